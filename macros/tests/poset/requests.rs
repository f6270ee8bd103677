//! `Requests` against a plain model, which reads the same declaration as text.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;

use downsets::{RequestError, Requestable, Requests};

type Names = BTreeSet<String>;

/// The requests for each point that has any.
type Counts = BTreeMap<String, u32>;

/// What each point asks for: terms such as `A`, `A | B` and `!A`, each as its alternatives.
struct Model(BTreeMap<String, Vec<Vec<String>>>);

impl Model {
    fn new(declaration: &str) -> Self {
        let text: String = declaration.split_whitespace().collect();
        let points = text.split(';').filter_map(|line| line.split_once(':'));
        let alternatives = |term: &str| term.split('|').map(String::from).collect();
        let rules = points.map(|(head, asked)| {
            let name = head.split('=').next().unwrap();
            (name.to_owned(), asked.split_terminator(',').map(alternatives).collect())
        });
        Self(rules.collect())
    }

    fn terms(&self, point: &str) -> &[Vec<String>] {
        self.0.get(point).map_or(&[], Vec::as_slice)
    }

    fn state(&self, counts: &Counts) -> Names {
        let (mut state, mut open) = (Names::new(), Vec::from_iter(counts.keys()));
        while let Some(point) = open.pop() {
            if state.insert(point.clone()) {
                let is_need = |term: &&Vec<String>| term.len() == 1 && !term[0].starts_with('!');
                open.extend(self.terms(point).iter().filter(is_need).flatten());
            }
        }
        state
    }

    fn allows(&self, state: &Names) -> bool {
        let holds = |name: &String| match name.strip_prefix('!') {
            Some(excluded) => !state.contains(excluded),
            None => state.contains(name),
        };
        state.iter().flat_map(|point| self.terms(point)).all(|term| term.iter().any(holds))
    }

    fn after(
        &self,
        mut counts: Counts,
        released: Option<String>,
        requested: Option<String>,
    ) -> Result<Counts, Outcome> {
        if let Some(name) = released {
            *counts.get_mut(&name).ok_or(Outcome::NotRequested)? -= 1;
            counts.retain(|_, count| *count > 0);
        }
        if let Some(name) = requested {
            *counts.entry(name).or_default() += 1;
        }
        if counts.values().any(|&count| count > 255) {
            return Err(Outcome::Full);
        }
        if self.allows(&self.state(&counts)) { Ok(counts) } else { Err(Outcome::BreaksRule) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Done,
    NotRequested,
    Full,
    BreaksRule,
}

fn names<S: IntoIterator<Item: ToString>>(state: S) -> Names {
    state.into_iter().map(|point| point.to_string()).collect()
}

/// Makes random changes, and returns the outcomes that it has met.
fn run<S: Requestable + IntoIterator<Item: ToString>>(declaration: &str) -> BTreeSet<Outcome> {
    let (mut rng, points) = (fastrand::Rng::with_seed(1), S::COUNTED_POINTS);
    let (mut requests, model) = (Requests::<S>::new(), Model::new(declaration));
    let (mut counts, mut outcomes) = (Counts::new(), BTreeSet::new());
    for turn in 0..3000 {
        // Mostly the counts stay near zero, where the state changes. At the end one fills up.
        let wanted = points.iter().copied().filter(|&point| requests.count(point) > 0);
        let wanted: Vec<S::Point> = wanted.collect();
        let [any, other] = [(); 2].map(|()| points[rng.usize(..points.len())]);
        let held = rng.choice(wanted.iter().copied()).unwrap_or(any);
        let (released, requested) = match rng.u8(..12) {
            0..8 if turn > 2400 => (None, Some(wanted.first().copied().unwrap_or(any))),
            0..5 if wanted.len() < points.len() / 2 && requests.count(any) < 2 => (None, Some(any)),
            0..8 => (Some(held), None),
            8 => (Some(any), None),
            9 => (Some(any), Some(other)),
            _ => (Some(held), Some(any)),
        };

        let before = requests.clone();
        let steps: Result<Vec<_>, _> = match (released, requested) {
            (Some(old), Some(new)) => requests.replace(old, new).map(Iterator::collect),
            (Some(old), None) => requests.release(old).map(Iterator::collect),
            (None, new) => requests.request(new.unwrap()).map(Iterator::collect),
        };
        let outcome = match steps {
            Ok(_) => Outcome::Done,
            Err(RequestError::NotRequested(point)) if Some(point) == released => {
                Outcome::NotRequested
            }
            Err(RequestError::TooManyRequests(point)) if Some(point) == requested => Outcome::Full,
            Err(RequestError::BreaksRule(_)) => Outcome::BreaksRule,
            Err(error) => panic!("{error} is about another point"),
        };
        outcomes.insert(outcome);
        let name = |point: S::Point| point.to_string();
        let expected = model.after(counts.clone(), released.map(name), requested.map(name));
        let place = format!("{before:?} - {released:?} + {requested:?}");
        assert_eq!(outcome, expected.as_ref().err().copied().unwrap_or(Outcome::Done), "{place}");
        let (Ok(steps), Ok(expected)) = (steps, expected) else {
            assert_eq!(requests, before);
            continue;
        };

        let (start, end) = (model.state(&counts), model.state(&expected));
        let mut now = start.clone();
        for &(point, state) in &steps {
            now = &now ^ &Names::from([name(point)]);
            assert!(now == names(state) && model.allows(&now), "{place}: {steps:?}");
        }
        assert!(now == end && names(requests.state()) == end, "{place}: {steps:?}");
        if model.allows(&(&start | &end)) {
            assert_eq!(steps.len(), (&start ^ &end).len(), "{place}: {steps:?}");
        }
        counts = expected;
        let wanted = points.iter().filter(|&&point| requests.count(point) > 0);
        assert_eq!(
            counts,
            wanted.map(|&point| (name(point), requests.count(point).into())).collect()
        );
    }
    outcomes
}

/// One test for each set of settings.
macro_rules! against_the_model {
    ($outcomes:literal outcomes of $points:tt $($test:ident: $Mask:ty, [$($setting:tt)*];)*) => {$(
        #[test]
        fn $test() {
            downsets::poset! { struct S: $Mask of P $points $($setting)* }
            let declaration = stringify!($points).trim_matches(['{', '}']);
            assert_eq!(run::<S>(declaration).len(), $outcomes);
            // A byte for each point, whatever the gaps.
            let bytes = size_of::<S>() + P::ALL.len();
            assert_eq!(size_of::<Requests<S>>(), bytes.next_multiple_of(align_of::<S>()));
        }
    )*};
}

against_the_model! {
    3 outcomes of { A: D; B: A, F; C; D: G; E: C, D; F; G; H: C; I: F, H; J }
    plain: u16, [];
    without_ranks: u16, [ranks = false, optimize = size];
}

against_the_model! {
    3 outcomes of { A = 127; B = 3: A; C = 64; D = 63: C; E = 0: B, D; F = 90: C }
    with_gaps: u128, [];
}

against_the_model! {
    3 outcomes of { A = (5, 7); B = (0, 3): A; C = (2, 0); D = (0, 4): C; E = (4, 1): B, D; F = (5, 0): C }
    in_registers: [u8; 6], [];
    in_registers_without_ranks: [u32; 40], [ranks = false];
}

against_the_model! {
    4 outcomes of {
        Uart: Mux, Bus; Mux: FromRc | FromPll; FromRc: Rc; FromPll: Pll, !FromRc;
        Pll: Rc | Xtal, !Doze; Rc; Xtal: Rail; Rail; Doze; Bus: Rc | Pll; Adc: Rail, Xtal | Bus
    }
    with_rules: u16, [];
    with_rules_without_ranks: u32, [ranks = false];
}

against_the_model! {
    4 outcomes of {
        Rc = (2, 15); Xtal = (0, 1): !Rc; Doze = (1, 8); Pll = (0, 4): Rc | Xtal, !Doze;
        Uart = (2, 0): Pll; Timer = (1, 9): Rc | Pll
    }
    with_rules_in_registers: [u16; 3], [];
}

#[test]
fn a_chip_of_200_domains_from_a_file() {
    downsets::include_poset!(struct Chip, "../firmware/chip.rules", ranks = false);
    let lines = include_str!("../../../firmware/chip.rules").lines();
    let declaration = Vec::from_iter(lines.filter(|line| !line.starts_with('#'))).join(";");
    assert_eq!(run::<Chip>(&declaration).len(), 3);
}

downsets::poset! { struct Clocks of Node { Rc; Xtal: !Rc; Pll: Rc | Xtal; Uart: Pll } }

#[test]
fn errors_name_their_cause() {
    let mut wants = Requests::<Clocks>::default();
    let message = |error: RequestError<Clocks>| error.to_string();
    assert_eq!(message(wants.release(Node::Rc).unwrap_err()), "`Rc` has no request to release");
    assert!(
        message(wants.request(Node::Uart).unwrap_err())
            .ends_with("`Pll` needs one of `Rc`, `Xtal`")
    );
    for _ in 0..255 {
        let _ = wants.request(Node::Rc).unwrap();
    }
    assert!(message(wants.request(Node::Rc).unwrap_err()).starts_with("`Rc` has 255 requests"));
    assert_eq!(wants.replace(Node::Rc, Node::Rc).unwrap().count(), 0);
    assert!(message(wants.replace(Node::Rc, Node::Xtal).unwrap_err()).contains("excludes"));
    assert_eq!(format!("{wants:?}"), "{Rc: 255}");
}

#[test]
fn steps_outlive_the_lock_of_a_static_and_may_go_unread() {
    static WANTS: Mutex<Requests<Clocks>> = Mutex::new(Requests::new());
    drop(WANTS.lock().unwrap().request(Node::Rc).unwrap());
    drop(WANTS.lock().unwrap().request(Node::Uart).unwrap());
    let steps = WANTS.lock().unwrap().replace(Node::Rc, Node::Xtal).unwrap();

    assert_eq!(WANTS.lock().unwrap().state().bits(), 0b1110);
    assert!(steps.map(|(_, state)| state.bits()).eq([0b0101, 0b0001, 0, 0b0010, 0b0110, 0b1110]));
}

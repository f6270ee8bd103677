//! Mutated input to any macro must give a result or an error, never a panic.
//!
//! `DOWNSETS_FUZZ_SECONDS` makes the test go on for that long.

use std::time::{Duration, Instant};

use fastrand::Rng;
use proc_macro2::TokenStream;

use crate::poset::checks::Kind;

const ROUNDS: u64 = 3000;

/// Tokens are separated by spaces, so that a mutation can take any one.
const SEEDS: [&str; 8] = [
    "downsets ; # [ used ] pub static T1 , T0 as Own ; static .. ; const fn sigma , sigma_terms ;",
    "downsets ; # [ doc = \"Power\" ] pub struct Power of Domain { Rail ; Clock : Rail ; \
     Radio : Clock ; Adc : Clock , Rail ; r#type ; } optimize = speed , order = compact",
    "downsets ; # [ cfg ( test ) ] pub ( crate ) struct Ж { A : B , C , ; # [ deprecated ] B ; C } , \
     max_work = 9000 , max_table_bytes = 0x40 ,",
    "downsets ; struct Plan of # [ derive ( Default ) ] Task , \"plan.csv\" , format = csv , \
     columns = \"2,1\" , reverse = true , merge_cycles = false , max_points = 7 , order = compact",
    "downsets ; # [ cfg_attr ( a , derive ( Clone , serde :: Deserialize , Pod , Own ) , serde ( crate = \"x\" ) ) ] \
     struct Gaps : u8 { A = 7 ; B = 0 : A ; C } derive = [ Hex , FromStr ]",
    "downsets ; struct Chip : [ u8 ; 2 ] { A = ( 1 , 7 ) ; B = 0 : ! A ; C : A | B , ! D ; D } \
     ranks = false , exclusive = [ [ B , D ] , [ ] ]",
    "downsets ; struct Load { A { n : 127 , m : - 3 } ; B : A { n : 0x80 } } \
     sum = [ n : u8 ] , min = [ m : i128 , k : usize ] , max = [ ]",
    "max_states = 9 , table ( used ) @ # [ inline ] pub const fn f ( mut s : S , ) -> [ u8 ; 2 ] \
     { self :: f ( s . f ( ) ) }",
];

const EXTRA_TOKENS: &str = "ALL Self self _ r#struct :: 'a -1 1e9 7u8 99999999999999999999999 \
                            b\"x\" c\"x\" () [] {} ! < > $ size declared max_input max_edges";

fn mutated(rng: &mut Rng, pool: &[&str]) -> String {
    let mut tokens: Vec<_> = SEEDS[rng.usize(..SEEDS.len())].split(' ').collect();
    for _ in 0..rng.usize(..4) {
        let (here, there) = (rng.usize(..tokens.len()), rng.usize(..tokens.len()));
        match rng.u8(..5) {
            0 => _ = tokens.remove(here),
            1 => tokens.swap(here, there),
            2 => tokens[here] = tokens[there],
            3 => tokens[here] = pool[rng.usize(..pool.len())],
            _ => tokens.insert(here, pool[rng.usize(..pool.len())]),
        }
    }
    tokens.join(" ")
}

#[test]
fn mutated_input_never_panics() {
    let seconds = std::env::var("DOWNSETS_FUZZ_SECONDS").map_or(0, |text| text.parse().unwrap());
    let end = Instant::now() + Duration::from_secs(seconds);
    let pool: Vec<_> = SEEDS.iter().chain([&EXTRA_TOKENS]).flat_map(|s| s.split(' ')).collect();
    let (mut accepted, mut refused) = (0, 0);
    for seed in (0..).take_while(|&seed| seed < ROUNDS || Instant::now() < end) {
        let text = mutated(&mut Rng::with_seed(seed), &pool);
        let outcome = std::panic::catch_unwind(|| {
            if let Some((options, item)) = text.split_once('@') {
                drop(crate::tabulate::expand(options.parse().ok()?, item.parse().ok()?));
            }
            let input: TokenStream = text.parse().ok()?;
            #[cfg(feature = "files")]
            drop(syn::parse::Parser::parse2(crate::poset::included::parse, input.clone()));
            drop(crate::q23::checked_request(input.clone()));
            let expansion = crate::poset::declared::compile(input).ok()?;
            let state = &expansion.header.state;
            let kind = Kind { has_ranks: seed % 2 == 0, has_rules: seed % 3 == 0 };
            drop(crate::poset::derives::guard(state, &state.name, kind));
            Some((expansion.variants.len(), expansion.compiled.names().len()))
        });
        match outcome.unwrap_or_else(|_| panic!("seed {seed} panicked on: {text}")) {
            Some((variants, points)) => {
                assert_eq!(variants, points, "{text}");
                accepted += 1;
            }
            None => refused += 1,
        }
    }
    println!("{accepted} inputs accepted, {refused} refused");
    assert!(accepted > ROUNDS / 10 && refused > ROUNDS / 10, "{accepted} and {refused}");
}

use downsets::q23::{self, DownSet};
use serde_json::{Value, json};

use crate::support::{self, failure, stdout};

const NU: [u32; 11] = [388, 290, 195, 70, 40, 30, 0, 10, 0, 0, 1];
/// For each j: c, a and γ.
const GAMMA: [&[(u32, u32, u32)]; 5] = [
    &[(0, 0, 5), (0, 1, 6), (0, 3, 4), (0, 6, 1)],
    &[(0, 0, 5), (0, 1, 6), (0, 3, 4), (0, 6, 1)],
    &[(0, 1, 5), (0, 2, 5), (0, 4, 2), (1, 0, 1), (1, 2, 2), (1, 5, 1)],
    &[(0, 3, 5), (0, 4, 3), (0, 6, 1), (1, 2, 3), (2, 2, 3), (3, 3, 1)],
    &[(0, 6, 5), (1, 5, 6), (3, 3, 4), (6, 0, 1)],
];
/// Each row without the zeros at its end.
const MU: [&[u32]; 16] = [
    &[165980, 152265, 86130, 43385, 17700, 7569, 2895, 1350, 420, 160, 90, 0, 20, 0, 0, 1],
    &[152265, 103500, 43080, 16320, 4410, 1560, 420, 180, 0, 15],
    &[86130, 43080, 13260, 3660, 585, 180, 60],
    &[43385, 16320, 3660, 800, 0, 60],
    &[17700, 4410, 585],
    &[7569, 1560, 180, 60, 0, 6],
    &[2895, 420, 60],
    &[1350, 180],
    &[420],
    &[160, 15],
    &[90],
    &[],
    &[20],
    &[],
    &[],
    &[1],
];

#[test]
fn nu_gamma_and_mu_are_the_papers() {
    let nu: Value = (0..).zip(NU).map(|(i, nu)| json!({ "i": i, "nu": nu })).collect();
    assert_eq!(support::json(&["table", "nu"]), nu);

    let entry =
        |j, &(c, a, gamma): &(u32, u32, u32)| json!({ "j": j, "c": c, "a": a, "gamma": gamma });
    let gamma: Value =
        (0..5).flat_map(|j| GAMMA[j].iter().map(move |cell| entry(j, cell))).collect();
    assert_eq!(support::json(&["table", "gamma"]), gamma);

    let entry = |i: usize, j: usize| json!({ "i": i, "j": j, "mu": MU[i].get(j).unwrap_or(&0) });
    let mu: Value = (0..256).map(|cell| entry(cell / 16, cell % 16)).collect();
    assert_eq!(support::json(&["table", "mu"]), mu);
}

#[test]
fn the_csv_of_down_sets_has_each_in_rank_order() {
    let mut expected = vec!["rank,mask,class,e,t,below,sigma".to_owned()];
    expected.extend(DownSet::all().enumerate().map(|(rank, n)| {
        format!("{rank},{},{},{},{},{},{}", n.mask(), n.class(), n.e(), n.t(), n.below(), n.sigma())
    }));
    assert_eq!(
        stdout(&["table", "downsets", "--format", "csv"]).lines().collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn t0_t1_classes_and_types_are_the_librarys() {
    let (t0, t1) = (support::json(&["table", "t0"]), support::json(&["table", "t1"]));
    for mask in 0..1024 {
        assert_eq!(t0[mask], json!({ "mask": mask, "t0": q23::T0[mask] }));
        assert_eq!(t1[mask], json!({ "mask": mask, "t1": q23::T1[mask] }));
    }
    let triangle = json!({
        "class": "1-300", "iota": 10, "delta": 7, "t": 0, "sigma": 76, "below": 9, "inner_sum": 42075, "mask": 1031,
    });
    assert_eq!(support::json(&["table", "classes"])[1], triangle);
    let last = json!({ "class": "10-0010", "isolated_count": 0, "sigma_sum": 6893 });
    assert_eq!(support::json(&["table", "types"])[90], last);
}

#[test]
fn no_csv_cell_is_a_spreadsheet_formula() {
    for name in ["classes", "types", "downsets", "t0", "t1", "nu", "gamma", "mu", "dedekind"] {
        let csv = stdout(&["table", name, "--format", "csv"]);
        for cell in csv.split([',', '\n']) {
            assert!(cell.chars().next().is_none_or(char::is_alphanumeric), "{name}: {cell}");
        }
    }
}

#[test]
fn text_is_aligned() {
    assert!(stdout(&["table", "nu"]).starts_with(" i   nu\n 0  388\n 1  290\n 2  195\n 3   70\n"));
}

#[test]
fn json_can_be_asked_for_either_way_but_not_against_csv() {
    assert_eq!(stdout(&["table", "nu", "--format", "json"]), stdout(&["--json", "table", "nu"]));
    assert!(
        failure(&["table", "nu", "--json", "--format", "csv"], 2).contains("different formats")
    );
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let mut child = support::command(&["table", "downsets"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

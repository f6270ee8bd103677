use downsets_compiler::read::Reader;

use crate::{assert_clean, assert_refuses, assert_warns};

const TERMS: &str = "format-version: 1.2
! A remark.
[Term]
id: X:1
alt_id: X:9
name: limb\\, any
[Typedef]
id: part_of
is_a: overlaps
[Term]
is_a: X:9 {source=\"a\"} ! limb
id: X:2
name: arm
[Term]
id: X:3
name: hand
def: \"is_a: X:1\" []
relationship: part_of X:2 ! arm
[Term]
id: X:4
is_a: X:1
is_obsolete: true
";

#[test]
fn a_term_needs_what_it_is_and_other_relations_on_request() {
    assert_clean(&Reader::new(), &[(TERMS, "X:1 | X:2<X:1 | X:3")]);
    let reader = Reader::new().relations("part_of").labels(true);
    assert_clean(&reader, &[(TERMS, "limb, any | arm<limb, any | hand<arm")]);
    assert_refuses(
        &Reader::new().relations("partof"),
        &[(TERMS, "no term has the relation `partof`; there are `is_a`, `part_of`")],
    );
}

#[test]
fn a_link_must_lead_to_a_current_term() {
    assert_warns(
        &Reader::new(),
        &[
            (&format!("{TERMS}[Term]\nid: X:5\nis_a: X:4"), "line 25: `X:4` is obsolete"),
            ("[Term]\nid: a\nis_a: b", "line 3: `b` has no `[Term]`"),
        ],
    );
    assert_refuses(
        &Reader::new(),
        &[
            ("[Term]\nname: a", "line 1: this term has no `id`"),
            ("[Term]\nid: a\nid: b", "line 3: this is a second `id`"),
            ("[Term]\nid: a\nis_a:", "line 3: expected an ID"),
            ("[Term]\nid: a\nis_", "line 3: expected `tag: value`"),
        ],
    );
}

#[test]
fn a_link_that_holds_only_under_a_condition_is_no_need() {
    let reader = Reader::new().relations("part_of");
    for link in ["is_a: a", "relationship: part_of a"] {
        for (modifiers, expected) in [
            (r#"{gci_relation="part_of", gci_filler="x"} ! a"#, "a | b"),
            (r#"{source="x", gci_filler="x", gci_relation="part_of"}"#, "a | b"),
            (r#"{minCardinality="0"}"#, "a | b"),
            (r#"{all_only="true"}"#, "a | b"),
            (r#"{all_only="true", all_some="true"}"#, "a | b<a"),
            (r#"{cardinality="2"}"#, "a | b<a"),
            (r#"! {gci_relation="part_of"}"#, "a | b<a"),
        ] {
            let text = format!(
                "[Term]\nid: a\n[Term]\nid: b\nrelationship: part_of b\n{link} {modifiers}"
            );
            assert_clean(&reader, &[(&text, expected)]);
        }
    }
}

//! Whether the first row is a header: each rule, and the words that may be added to a heading.

use downsets_compiler::read::{Format, Reader};

use crate::{assert_clean, assert_refuses, assert_warns};

#[test]
fn a_known_heading_may_have_a_word_or_a_number_added() {
    let backward = [
        "feature,implies",
        "Flag,Implies",
        "skill,required skill",
        "unit_code,prerequisite_unit_code",
        "techId,reqTechId",
        "task,hard dependencies",
        "name,req1",
        "child process,parent process",
    ];
    let forward = ["tech,unlocks", "flag,implied by", "from city,to city"];
    for (headers, expected) in [(&backward[..], "a<b | b | c<a"), (&forward, "a<c | b<a | c")] {
        for header in headers {
            for separator in [",", ";", "\t"] {
                for text in ["H\na,b\nc,a", "Our plan\n\nH\na,b\nc,a", "H\na,b\nH\nc,a"] {
                    let text = text.replace('H', header).replace(',', separator);
                    assert_clean(&Reader::new().format(Format::Csv), &[(&text, expected)]);
                }
            }
        }
    }
    assert_clean(
        &Reader::new(),
        &[
            ("sep=;\n# child;parent\na;b", "a<b | b"),
            ("# id,name,needs\na,x,", "a"),
            ("name,cost,req 1,req 2\na,5,,\nb,5,,\nc,7,a,b", "a | b | c<a&b"),
            (r#"[{"flag": "a", "implies": ["b"]}, {"flag": "b"}]"#, "a<b | b"),
        ],
    );
}

#[test]
fn names_that_hold_a_known_word_are_no_header() {
    assert_clean(
        &Reader::new(),
        &[
            (
                "parent1,child1\nparent2,child2\nparent2,child3",
                "parent1 | child1<parent1 | parent2 | child2<parent2 | child3<parent2",
            ),
            (
                "get deps,build\nbuild,test\nbuild,ship",
                "get deps | build<get deps | test<build | ship<build",
            ),
            (
                "design,requirements\ndesign,code\ncode,test",
                "design | requirements<design | code<design | test<code",
            ),
            ("# Tasks, with prerequisites\na,b", "a | b<a"),
            ("# build requirements\na b", "a | b<a"),
        ],
    );
}

#[test]
fn an_added_word_that_may_turn_the_direction_is_not_guessed_at() {
    for header in ["task,prerequisite of", "task,optional needs", "task,dependency count"] {
        let error = Reader::new().strict(true).read_str(&format!("{header}\na,b\nc,a"));
        assert_eq!(error.unwrap_err().setting(), Some("columns"), "{header}");
    }
}

#[test]
fn too_little_for_a_header_is_too_much_for_silence() {
    let (edge, comment) = ("are read as an edge, but may be a header", "but may be the header");
    assert_warns(
        &Reader::new(),
        &[
            ("feature,implies", edge),
            ("feature,implies\na,b", edge),
            ("requirements,design\ncode,test\ntest,ship", edge),
            ("feature implies\na b\nc d", edge),
            ("role,inherits\na,b\nc,d", edge),
            ("feature,enables\na,b\nc,d", edge),
            (r#"[["feature", "implies"], ["a", "b"]]"#, edge),
            ("# feature,implies\na,b\nc,a", comment),
            ("Plan\n# id,needs\na,\nb,a", comment),
            (r#"{"feature": ["a", "c"], "implies": ["b", "a"]}"#, "may be the columns of a table"),
        ],
    );
    let picked = Reader::new().columns("implies,feature");
    assert_clean(
        &picked,
        &[("# feature,implies\na,b", "a<b | b"), ("feature implies\na b", "a<b | b")],
    );
}

#[test]
fn an_absent_heading_is_reported_as_absent() {
    let absent = "no header has the columns `after` and `task`";
    assert_refuses(
        &Reader::new().columns("after,task"),
        &[
            ("task,needs\nb,a", absent),
            (r#"[{"task": "b", "needs": "a"}]"#, absent),
            (r#"{"task": ["b"], "needs": ["a"]}"#, absent),
            (
                r#"[{"group": 1, "tasks": [{"task": "b"}]}]"#,
                "the records within `tasks` are not read",
            ),
        ],
    );
}

#[test]
fn a_list_of_needs_sets_the_direction_though_none_of_them_has_a_row() {
    for header in ["feature,implies", "skill,required skill", "widget,needs"] {
        let text = format!("{header}\na,b\nc,b");
        crate::assert_reads(&Reader::new(), &[(&text, "a<b | b | c<b")]);
    }
}

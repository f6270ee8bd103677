//! The numbers and texts that a file gives its points.

use downsets_compiler::read::{Reader, Reading};

fn inspect(text: &str) -> Reading {
    Reader::new().inspect(text.as_bytes()).unwrap()
}

#[test]
fn cells_go_by_point_and_not_by_row() {
    for text in [
        "task,needs,Micro amps\nc,a;b,7\nb,,\na,,1_200",
        "task;needs;micro_amps\nc;a;7.0\nc;b;7.0\nb;;\na;;1.2e3",
        r#"[{"id": "c", "needs": ["a", "b"], "microamps": 7}, {"id": "b", "microamps": null},
            {"id": "a", "microamps": "0x4b0"}]"#,
        r#"{"c": {"needs": ["a", "b"], "microamps": 7}, "b": {}, "a": {"microamps": 1200}}"#,
        "child,parent,microamps\nc,a,7\nb,a,\na,,1200",
    ] {
        let reading = inspect(text);
        assert_eq!(reading.poset.names(), ["c", "a", "b"]);
        assert_eq!(
            reading.numbers::<u16>("microamps"),
            Ok(vec![Some(7), Some(1200), None]),
            "{text}"
        );
    }
    let by_row_number = inspect("Name,Predecessors,Owner\nsew,3,Ann\nwear,1,\ncut,,Bo");
    assert_eq!(by_row_number.texts("owner"), Ok(vec![Some("Ann".into()), Some("Bo".into()), None]));
    let json = inspect(r#"[{"id": "a", "needs": [], "tags": ["x", "y"], "on": true}]"#);
    assert_eq!(
        ["tags", "on"].map(|key| json.texts(key).unwrap().remove(0).unwrap()),
        ["x;y", "true"]
    );
}

#[test]
fn every_integer_type_has_its_whole_range() {
    let with = |cell: &str| inspect(&format!("task,needs,n\na,,{cell}"));
    assert_eq!(with(&u128::MAX.to_string()).numbers("n"), Ok(vec![Some(u128::MAX)]));
    assert_eq!(with(&i128::MIN.to_string()).numbers("n"), Ok(vec![Some(i128::MIN)]));
    assert_eq!(with("−128").numbers("n"), Ok(vec![Some(i8::MIN)]));
    assert!(with(&format!("-{}", u128::MAX)).numbers::<i128>("n").is_err());
}

#[test]
fn a_fault_is_reported_with_its_line() {
    for (text, message) in [
        ("task;needs;n\na;;1\nb;a;many", "line 3: expected a number, found `many`"),
        ("task;needs;n\na;;1,500", "line 2: expected a number, found `1,500`; write integers"),
        ("task;needs;n\na;;20\nb;a;2.000", "line 3: `2.000` could have decimals or thousands"),
        ("task;needs;n\na;;1.000\nb;a;25.000", "line 2: `1.000` could have decimals"),
        ("task;needs;n\na;;2000\nb;a;1.000", "line 3: `1.000` could have decimals"),
        ("task;needs;n\na;;1.5", "line 2: `1.5` is no value of the type `u8`"),
        ("task;needs;n\na;;256", "line 2: `256` is no value of the type `u8`"),
        ("task;needs;n\na;;-1", "line 2: `-1` is no value of the type `u8`"),
        ("task;needs;n\nc;a;1\nc;b;2", "line 3: `c` has a value under `n` on line 2 already"),
        ("task;needs;m\na;;1", "line 1: there is no column `n` among `task`, `needs`, `m`"),
        ("task;needs;n;n\na;;1;2", "line 1: several columns are headed `n`"),
        ("from,to,n\na,b,1\nb,c,2", "there is no column `n`: each row is an edge"),
        ("a -> b", "there is no column `n`: only tables"),
        (
            "[{\"id\": 1, \"needs\": []},\n{\"id\": 2, \"n\": true}]",
            "line 2: expected a number, found `true`",
        ),
    ] {
        let error = inspect(text).numbers::<u8>("n").unwrap_err().to_string();
        assert!(error.starts_with(message), "{text:?} gave {error}");
    }
}

#[test]
fn a_merged_cycle_takes_one_value_at_most() {
    let text = "task,needs,one,two\na,b,,1\nb,a,5,1\nc,b,6,1";
    let reading = Reader::new().merge_cycles(true).inspect(text.as_bytes()).unwrap();
    assert_eq!(reading.numbers("one"), Ok(vec![Some(5), Some(6)]));
    assert_eq!(reading.numbers::<u8>("two").unwrap_err().line(), Some(3));
}

#[test]
fn numbered_tasks_have_times() {
    let project = "jobs (incl. supersource/sink ): 3\nPRECEDENCE RELATIONS:\n1 1 1 2\n2 1 0\n3 1 0\n***\n\
                   REQUESTS/DURATIONS:\njobnr. mode duration R 1\n---\n1 1 4 9\n2 1 5 9\n3 1 6 9\n***\n";
    for text in [
        "<number of tasks>\n3\n<task times>\n2 5\n1 4\n3 6\n<precedence relations>\n1,2\n<end>",
        "3\n4\n5\n6\n1,2\n-1,-1\n",
        "3 1\n9\n4 1 1 2\n5 1 0\n6 1 0\n",
        project,
    ] {
        assert_eq!(inspect(text).numbers("time"), Ok(vec![Some(4), Some(5), Some(6)]), "{text}");
    }
    let with_modes = inspect(&project.replace("2 1 5 9\n", "2 1 5 9\n2 8 1\n"));
    assert_eq!(with_modes.numbers::<u8>("duration").unwrap_err().line(), Some(12));
}

#[test]
fn an_infinite_number_is_not_a_missing_one() {
    let days = |days: &str| {
        let text = format!(r#"[{{"id": "a", "needs": [], "days": {days}}}]"#);
        Reader::new().inspect(text.as_bytes()).unwrap().numbers::<i8>("days")
    };
    assert_eq!(days("NaN"), Ok(vec![None]));
    for infinity in ["Infinity", "-Infinity"] {
        let error = days(infinity).unwrap_err().to_string();
        assert!(error.contains(&format!("`{infinity}` is no value of the type")), "{error}");
    }
}

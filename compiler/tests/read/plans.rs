//! Tables of tasks as planners, trackers, R and pandas write them. Each has one consistent reading.

use downsets_compiler::read::Reader;

use crate::{assert_clean, assert_refuses, show};

#[test]
fn the_key_is_the_column_that_the_needs_refer_to() {
    assert_clean(
        &Reader::new(),
        &[
            ("WBS;Name;Predecessors\n1.1;cut;\n1.2;sew;1.1", "1.1 | 1.2<1.1"),
            ("Name,Code,Needs\ncut,C,\nsew,S,C", "C | S<C"),
            ("Stage,Depends on\ncut,\nsew,cut\niron,sew", "cut | sew<cut | iron<sew"),
            ("Task,Days,Predecessors\ncut,2,\nsew,1,3\npin,1,1", "cut | sew<pin | pin<cut"),
            ("Title,Predecessors\ncut,\nsew,1\niron,\"1,2\"", "cut | sew<cut | iron<cut&sew"),
            ("Task,Predecessors\nfit,\nsew,1\nfit,2", "fit (1) | sew<fit (1) | fit (3)<sew"),
            ("Nr,Task,Predecessors\n2,cut,\n3,sew,2\n1,iron,", "2 | 3<2 | 1"),
            ("task,needs\n2,1\n3,2", "2<1 | 1 | 3<2"),
            ("id,task,needs\n#1,cut,\n#2,sew,1", "#1 | #2<#1"),
        ],
    );
    let picked = Reader::new().columns("Predecessors,Task");
    assert_clean(&picked, &[("Task,Predecessors\ncut,\nsew,1", "cut | sew<cut")]);
}

#[test]
fn every_column_of_links_is_read() {
    let expected = "a | b | c<a&b";
    assert_clean(
        &Reader::new(),
        &[
            ("task,needs,needs 2\na,,\nb,,\nc,a,b", expected),
            ("Course\tPrereq1\tPrereq2\tCredits\na\t\t\t3\nb\t\t\t3\nc\ta\tb\t4", expected),
            ("task,dep,dep.1\na,,\nb,,\nc,a,b", expected),
            ("task,parent,depends on\na,,\nb,,\nc,,a;b", expected),
            ("task,predecessors,successors\na,,\nb,,c\nc,a,", expected),
            ("Code,Predecessors,Successors\na,,\nb,,c\nc,a,", expected),
            ("Summary,Issue key,Inward issue link (Blocks)\nx,a,\ny,b,\nz,c,a b", expected),
            (
                "Issue key,Outward issue link (Blocks),Outward issue link (Blocks),Outward issue link (Relates)\n\
                 a,b,c,\nb,,,c\nc,,,",
                "a | b<a | c<a",
            ),
        ],
    );
    assert_refuses(
        &Reader::new(),
        &[("task,needs,prerequisite\na,,\nb,a,\nc,,b", "(set `columns`)")],
    );
}

#[test]
fn only_a_finish_to_start_link_is_a_need() {
    for link in
        ["1FS", "1fs+2 days", "1FS + 1.5 wks", "1+3d", "1-FS=P2D", "1: FS 2", "1FS+50%", "1 (FS)"]
    {
        assert_clean(
            &Reader::new(),
            &[
                (&format!("ID,Name,Predecessors\n1,cut,\n2,sew,{link}"), "1 | 2<1"),
                (&format!("Name,Predecessors\ncut,\nsew,{link}"), "cut | sew<cut"),
            ],
        );
    }
    assert_clean(&Reader::new(), &[("task,needs\nC,x\nweb,CSS", "C<x | x | web<CSS | CSS")]);
    assert_clean(
        &Reader::new().columns("Vorgänger,Nr"),
        &[("Nr;Vorgänger\n1;\n2;1FS+2d", "1 | 2<1")],
    );
    assert_refuses(
        &Reader::new(),
        &[
            ("ID,Name,Predecessors\n1,cut,\n2,sew,1SS", "line 3: `1SS` is a start-to-start link"),
            ("Name,Predecessors\ncut,\nsew,1FF+1d", "line 3: `1FF+1d` is a finish-to-finish link"),
            ("task,needs\nA10,\nA20,A10: SF", "line 3: `A10: SF` is a start-to-finish link"),
            ("from,to,type\na,b,FS\nb,c,SS", "line 3: `SS` is a start-to-start link"),
            ("id,needs\n1,\n2,\n3,1FS 2", "line 4: `1FS 2` may be one name or several"),
        ],
    );
}

#[test]
fn a_choice_that_is_no_rule_is_refused() {
    for choice in ["a OR x", "a/b", "a || x", "\"a, or b\"", "(a or x) and c"] {
        let text = format!("id,course,prerequisites\n1,a,\n2,b,\n3,c,\n4,d,{choice}");
        assert_refuses(&Reader::new(), &[(&text, "line 5: "), (&text, "offers a choice of needs")]);
    }
}

#[test]
fn words_and_codes_for_no_needs() {
    for none in ["Nothing", "N.A.", "no prerequisites", "keine", "<NA>", "-1", "___", "нет"] {
        assert_clean(
            &Reader::new(),
            &[
                (&format!("task,needs\ncut,{none}\nsew,cut"), "cut | sew<cut"),
                (&format!("id,needs\n1,{none}\n2,1"), "1 | 2<1"),
                (&format!("child,parent\ncut,{none}\nsew,cut"), "cut | sew<cut"),
            ],
        );
    }
    assert_clean(
        &Reader::new(),
        &[
            ("\"from\",\"to\"\n\"a\",NA\n\"NA\",\"a\"\n\"b\",\"NA\"", "a<NA | NA<b | b"),
            ("child parent\na NA\nb a", "a | b<a"),
            ("task,needs\nnothing,\na,nothing", "nothing | a<nothing"),
            ("child,parent\n2,1.0\n3,2.0", "2<1 | 1 | 3<2"),
            ("from,to\n1.0,2.0", "1.0 | 2.0<1.0"),
            ("from,to\n1,1.0\n1.0,1.1", "1 | 1.0<1 | 1.1<1.0"),
            ("Activity,Predecessors\nA,-\nB,-\nC,BA", "A | B | C<A&B"),
        ],
    );
}

#[test]
fn a_line_that_starts_with_a_hash_is_weighed_against_the_rows() {
    assert_clean(
        &Reader::new(),
        &[
            ("id,task,needs\n#1,cut,\n# to do\n#2,sew,cut", "cut | sew<cut"),
            ("id,task,needs\n#a1,cut,\n#a2,sew,cut", "cut | sew<cut"),
            ("from,to\n#7,sew\nsew,iron", "#7 | sew<#7 | iron<sew"),
            ("#7 sew\nsew iron", "#7 | sew<#7 | iron<sew"),
            ("#7 -> sew\nsew -> iron", "#7 | sew<#7 | iron<sew"),
            ("from,to\ncut,sew\n#sew,iron", "cut | sew<cut"),
            ("1,2\n#3,4\n2,5", "1 | 2<1 | 5<2"),
            ("#1 thing to know\n#my plan\na b", "a | b<a"),
        ],
    );
}

#[test]
fn another_table_below_is_left_out() {
    let tasks = "ID,Name,Predecessors\n1,cut,\n2,sew,1\n";
    for below in [
        "\nID,Name,Phone\n7,Ada,",
        ",,\nResources,,\nID,Who,Rate\n7,Ada,1",
        "\nName,Type\nAda,work",
    ] {
        assert_clean(&Reader::new(), &[(&format!("{tasks}{below}"), "1 | 2<1")]);
    }
    assert_clean(
        &Reader::new(),
        &[("from,to\na,b\n\njob,service\nservice,c", "a | b<a | job | service<job | c<service")],
    );
}

/// The same random plan, with each choice of key, separator and spelling.
#[test]
fn a_plan_is_the_same_however_it_refers_to_its_rows() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..300 {
        let size = random.usize(3..12);
        let needs = |task: usize| (0..task).filter(|_| task == 1 || random.u8(..3) == 0).collect();
        let needs: Vec<Vec<usize>> = (0..size).map(needs).collect();
        let style = random.usize(..4);
        let key = |task: usize| {
            [
                format!("do {task}"),
                format!("T-{task}"),
                format!("#{}", task + 40),
                format!("do {task}"),
            ][style]
                .clone()
        };
        let lag = if style == 3 { ["", "FS+2d"][random.usize(..2)] } else { "" };
        let reference =
            |&task: &usize| if style == 3 { format!("{}{lag}", task + 1) } else { key(task) };
        let (none, joint) =
            (["", "-", "None", "Nothing"][random.usize(..4)], [";", ", ", "|"][random.usize(..3)]);
        let mut text = "Ref,Task,Days,Depends on\n".to_owned();
        let mut expected = Vec::new();
        for (task, needs) in needs.iter().enumerate() {
            let list = needs.iter().map(reference).collect::<Vec<_>>().join(joint);
            let code = if style == 1 || style == 2 { key(task) } else { format!("r{task}") };
            text +=
                &format!("{code},do {task},3,\"{}\"\n", if list.is_empty() { none } else { &list });
            let below = needs.iter().map(|&need| key(need)).collect::<Vec<_>>().join("&");
            expected.push(if below.is_empty() {
                key(task)
            } else {
                format!("{}<{below}", key(task))
            });
        }
        let poset = Reader::new()
            .strict(true)
            .read_str(&text)
            .unwrap_or_else(|error| panic!("{text}{error}"));
        assert_eq!(show(&poset), expected.join(" | "), "{text}");
    }
}

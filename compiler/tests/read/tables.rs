use downsets_compiler::read::{Format, Reader};

use crate::{assert_reads, assert_refuses, show};

#[test]
fn a_header_sets_the_direction_but_not_the_bit_order() {
    let forward = [
        "from,to",
        "Source,Target",
        "PARENT,CHILD",
        "before,after",
        "predecessor,successor",
        "src_id,dst_id",
        "From Node,To Node",
        "prerequisite,course",
        "task,successors",
        "# parent,child",
    ];
    let backward = [
        "to,from",
        "child,parent",
        "task,depends_on",
        "Task name,Depends On (ids)",
        "Activity,Immediate Predecessors",
        "id,parent_id",
        "target,prerequisites",
        "package,requires",
        "#child,parent",
    ];
    for (headers, expected) in [(&forward[..], "a | b<a"), (&backward, "a<b | b")] {
        for header in headers {
            for separator in [",", ";", "\t", "|", " , "] {
                let text = format!("{header}\na,b\n").replace(',', separator);
                assert_reads(&Reader::new(), &[(&text, expected)]);
            }
        }
    }
}

#[test]
fn tables_as_spreadsheets_save_them() {
    assert_reads(
        &Reader::new(),
        &[
            ("from,to\n", ""),
            ("e\u{301},e\u{300}", "e\u{301} | e\u{300}<e\u{301}"),
            ("a,b\nb,c\nd\n", "a | b<a | c<b | d"),
            ("Our plan\n\nfrom,to\na,b", "a | b<a"),
            ("Our plan,\n,\nfrom,to\na,b\n,\n", "a | b<a"),
            ("Plan, March 2030\nfrom;to\na;b", "a | b<a"),
            ("Project,Apollo\n\nfrom,to\na,b", "a | b<a"),
            ("b\ntask,needs\nb,a", "b<a | a"),
            ("sep=;\na,1;b", "a,1 | b<a,1"),
            ("\"from\",\"to\"\n \"a \"\"x\"\"\" , \" b\"", "a \"x\" | b<a \"x\""),
            (",source,target,weight\n0,a,b,1.5", "a | b<a"),
            ("id,source,target\n7,a,b", "a | b<a"),
            (",a,b,,\n,b,c,,", "a | b<a | c<b"),
            ("from,to\na,b\nFrom,To\nb,c", "a | b<a | c<b"),
            ("source,target\nsource,a", "source | a<source"),
            ("module,package\npackage,x", "module | package<module | x<package"),
            ("| task | needs |\n|---|---|\n| a | - |\n| b | a |", "a | b<a"),
            ("a,b # a remark\nb,Step # 3", "a | b<a | Step # 3<b"),
            ("#,Task,Predecessors\n1,Dig,\n2,Pour,1", "1 | 2<1"),
            ("id,title,depends_on\n# open\n#1,x,\n#2,y,#1", "#1 | #2<#1"),
            ("from,to,colour\n#c,d,#00ff00\na,b,#ff0000", "a | b<a"),
            ("task,note,needs\nb,\"two\nlines -> x\",a", "b<a | a"),
        ],
    );
}

#[test]
fn a_cell_lists_several_prerequisites_or_none() {
    for list in [
        "a;b",
        "a|b",
        "\"a, b\"",
        "a b",
        "\"a\nb\"",
        "a,b",
        "\"['a', 'b']\"",
        "a; b;",
        "a and b",
        "a & b",
        "a+b",
    ] {
        for none in ["", "-", "None", "n/a", "NA", "[]", "(none)", "nil", "∅"] {
            let text = format!("task,needs\nc,{list}\nb,{none}\na\n");
            assert_reads(&Reader::new(), &[(&text, "c<a&b | a | b")]);
        }
    }
    assert_reads(
        &Reader::new(),
        &[
            ("task,needs\nc,\"a,b\"", "c<a&b | a | b"),
            ("task,needs\nnone,\nb,none", "none | b<none"),
            (
                "task,needs\nPour base,\nwalls,Pour base; Buy bricks",
                "Pour base | walls<Pour base&Buy bricks | Buy bricks",
            ),
            ("name,needs\n\"Doe, J\",\nx,\"Doe, J; y\"", "Doe, J | x<Doe, J&y | y"),
            ("task,needs\nb,a\nc,a b", "b<a | a | c<b&a"),
            ("task,needs\nCS 1,\nCS 2,\nx,CS 1 and CS 2", "CS 1 | CS 2 | x<CS 1&CS 2"),
            ("task,needs\nc,\nx,c++", "c | x<c++ | c++"),
            ("id,parent_id\n1,\n2,1.0", "1 | 2<1"),
            ("none,read\nread,write", "none | read<none | write<read"),
            ("from,to\nnone,\nnone,read", "none | read<none"),
            ("from,to\na;b,c", "a | b | c<a&b"),
            ("from,to\na,b\n\"a,b\",c", "a | b<a | c<a&b"),
            ("from,to\n\"Doe, J\",c", "Doe, J | c<Doe, J"),
            ("from,to\na;b,\na;b,c", "a;b | c<a;b"),
            ("from,to\na,b\na b,c", "a | b<a | a b | c<a b"),
            ("parent,child\nNULL,a\na,NA", "a | NA<a"),
            ("parent,children\na,\"b,c\"", "a | b<a | c<a"),
        ],
    );
}

#[test]
fn dependencies_show_which_column_they_refer_to() {
    assert_reads(
        &Reader::new(),
        &[
            ("id,name,needs\n1,dig,\n2,pour,1", "1 | 2<1"),
            ("id,name,needs\n1,dig,\n2,pour,dig", "dig | pour<dig"),
            ("id,name,needs\n1,dig,", "1"),
        ],
    );
}

#[test]
fn columns_go_by_position_or_heading() {
    let columns = |columns| Reader::new().columns(columns);
    assert_reads(&columns("3,1"), &[("a\tis_a\tb\nb\tis_a\tc", "a<b | b<c | c")]);
    assert_reads(&columns("3,1"), &[("child,relation,parent\na,is_a,b", "a<b | b")]);
    assert_reads(&columns("3,1"), &[("job,needs,a\na,needs,b", "job<a | a<b | b")]);
    assert_reads(&columns("1,2"), &[("child,parent\na,b", "a | b<a")]);
    assert_reads(&columns("After, task"), &[("task,after\nb,\"a,c\"\na,\nc,", "b<a&c | a | c")]);
    assert_reads(
        &columns("vorgänger,1"),
        &[("Plan\nNr;Vorgänger\n1;\n2;1\n3;1 2", "1 | 2<1 | 3<1&2")],
    );
    for (choice, text, message) in [
        ("4,1", "a,b,c", "there is no column 4: the last is 3"),
        ("x,y", "u,v\na,b", "no header has the columns `x` and `y`; line 1 has `u`, `v`"),
        ("form,to", "from,to\na,b", "no header has the columns `form` and `to`"),
        ("x,y", "x,x,y\na,b,c", "several columns are headed `x`"),
        ("1,1", "a,b", "must differ"),
        ("0,1", "a,b", "expected two columns"),
        ("1", "a,b", "expected two columns"),
        ("1,2", "digraph {}", "the format `dot` has no columns"),
    ] {
        assert_refuses(&columns(choice), &[(text, message)]);
    }
}

#[test]
fn an_ambiguous_choice_of_columns_names_the_setting() {
    for text in [
        "a,is_a,b\n",
        "task,after\na,b",
        "task,predecessors,successors\na,b,c",
        "from,to,source,target\na,b,c,d",
        "id,name,needs\n1,a,x",
        "Vorher,Nachher\na,b\nb,c",
        "node1,node2\na,b\nb,c",
        "u,v\na,b\nb,c",
        "first,second\na,b\nb,c",
        "u,v\n1,2\n2,3\n3,4",
        "task,waits for\na,b\nb,c\nc,d",
    ] {
        let error = Reader::new().read_str(text).unwrap_err();
        assert_eq!((error.setting(), error.line()), (Some("columns"), Some(1)), "{text:?}");
    }
}

#[test]
fn doubtful_rows_are_refused_with_their_line() {
    assert_refuses(
        &Reader::new().format(Format::Csv),
        &[
            ("from,to\n\n\"a\nb\",\"c", "line 4: this quote is never closed"),
            ("from,to\n\"a\"x,b", "line 2: text follows a closing quote"),
            ("from,to\na,b,c", "line 2: this row has 3 cells, but the header has 2"),
            ("task,needs\n1,a,b\n2,b,c", "line 2: this row has 3 cells"),
            ("task,needs\nc,a\n,b", "line 3: this row has no name under `task`"),
            ("task,needs\nc,a b", "line 2: `a b` may be one name or several"),
            ("from,to\nx,a\n\"a,b\",c", "line 3: `a,b` may be one name or several"),
            ("task,needs\n1,0\n2,1", "line 2: `0` is none of the numbered rows"),
            ("task,needs\n1,\n2,7FS+3d", "line 3: `7FS+3d` is none of the numbered rows"),
            ("task,needs\nBase,\nwalls,base", "line 3: `base` has no row, but `Base` has"),
            ("task,needs\ncafé,\nx,cafe\u{301}", "has no row, but `café` has"),
            (
                "a,café\ncafe\u{301},b",
                "line 2: `cafe\u{301}` has its accent as a separate character",
            ),
            ("from,to\nnone,read", "line 2: `none` may be a name or no name"),
            (
                "task,needs\nA 1,\nB 1,\nx,A 1 or C 1",
                "line 4: `A 1 or C 1` offers a choice of needs",
            ),
            ("from,to\n#N/A,b", "line 2: `#N/A` is a spreadsheet error"),
            ("Our plan\na,b", "line 1: `Our plan` may be a point or a remark"),
            ("from,to\na,b\n(1 row)", "line 3: `(1 row)` may be a point or a remark"),
            ("task,days,needs\na,2,\nTotal,2,", "line 3: this looks like a row of sums"),
            ("a,b\nfrom,to\nc,d", "line 1: this looks like data"),
            ("a,b\n\nfrom,to\nb,d", "line 1: this looks like data"),
            ("parent,child\na,b\nchild,parent\nc,d", "line 3: this looks like a header"),
            ("a,b\nb;c\nc,d", "line 2: `b;c` may be a point or a remark"),
            ("a b\nb c", "is it an edge list? (set `format`)"),
        ],
    );
}

#[test]
fn any_quoted_name_with_a_row_of_its_own_comes_back() {
    let mut random = fastrand::Rng::with_seed(4180);
    let characters = ['x', 'Ж', '"', ',', ';', '|', '\t', '\n', ' ', '#', '\\', '-', '>'];
    for _ in 0..500 {
        let mut name = |end| {
            let inner: String = (0..4).filter_map(|_| random.choice(characters)).collect();
            format!("{end}{inner}{end}")
        };
        let (a, b) = (name('a'), name('b'));
        let [first, second] = [&a, &b].map(|name| format!("\"{}\"", name.replace('"', "\"\"")));
        let text = format!("task,needs\n{first},\n{second},{first}\n");
        assert_eq!(show(&Reader::new().read_str(&text).unwrap()), format!("{a} | {b}<{a}"));
    }
}

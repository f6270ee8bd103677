//! What people do in a spreadsheet and cannot in CSV: merge cells, format numbers, write formulas,
//! and put other sheets in front.

use downsets_compiler::read::Reader;

use crate::{outcome, show, zip};

/// Style 1 has two decimals, and style 2 three digits.
const STYLES: &str = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>\
                      <xf numFmtId='0'/><xf numFmtId='2'/><xf numFmtId='164'/></cellXfs></styleSheet>";
const PLAN: &str = "task,needs\ncut,\nsew,cut";

/// `7@2` is a number in style 2, `=7` a formula with that result, and `'7` text.
fn cell(place: &str, text: &str) -> String {
    let (number, style) = text.split_once('@').unwrap_or((text, "0"));
    match text.strip_prefix('=') {
        Some(result) => format!("<c r='{place}'><f>A1</f><v>{result}</v></c>"),
        None if number.parse::<f64>().is_ok() => {
            format!("<c r='{place}' s='{style}'><v>{number}</v></c>")
        }
        None => format!(
            "<c r='{place}' t='inlineStr'><is><t>{}</t></is></c>",
            text.trim_start_matches('\'')
        ),
    }
}

/// Rows as in CSV, and then ranges to merge, each after `\n+`.
fn sheet(text: &str) -> String {
    let mut parts = text.split("\n+");
    let row = |(number, line): (usize, &str)| {
        let cells =
            ('A'..).zip(line.split(',')).map(|(column, it)| cell(&format!("{column}{number}"), it));
        format!("<row r='{number}'>{}</row>", cells.collect::<String>())
    };
    let rows: String = (1..).zip(parts.next().unwrap().lines()).map(row).collect();
    let merges: String = parts.map(|range| format!("<mergeCell ref='{range}'/>")).collect();
    format!("<worksheet><sheetData>{rows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>")
}

/// The sheets are named `S0`, `S1` and so on.
fn xlsx(sheets: &[&str], settings: &str) -> Vec<u8> {
    let link =
        |id: &str, kind| format!("<Relationship Id='{id}' Type='x/{kind}' Target='{id}.xml'/>");
    let (mut book, mut links) = (settings.to_owned(), link("styles", "styles"));
    let mut parts = vec![("styles.xml".to_owned(), STYLES.to_owned())];
    for (index, text) in sheets.iter().enumerate() {
        book += &format!("<sheet name='S{index}' r:id='s{index}'/>");
        links += &link(&format!("s{index}"), "worksheet");
        parts.push((format!("s{index}.xml"), sheet(text)));
    }
    parts.push(("_rels/.rels".into(), link("book", "officeDocument")));
    parts.extend([("book.xml".into(), book), ("_rels/book.xml.rels".into(), links)]);
    zip::archive(&Vec::from_iter(parts.iter().map(|(path, text)| (&**path, text.as_bytes()))))
}

fn read(sheets: &[&str]) -> String {
    outcome(Reader::new().strict(true).read(&xlsx(sheets, "")[..]))
}

#[track_caller]
fn assert_says(found: String, part: &str) {
    assert!(found.contains(part), "{found}");
}

#[test]
fn a_merged_cell_counts_in_each_of_its_rows() {
    for (text, expected) in [
        ("task,needs\na,\nb,a\nc,\nd,\ne,\n+B3:B5", "a | b<a | c<a | d<a | e"),
        ("task,needs\na,\nb,\nc,a\n,b\n+A4:A5", "a | b | c<a&b"),
        ("a,b\n,c\n+A1:A2", "a | b<a | c<a"),
        // What a merge hides is still in the file.
        ("task,needs\na,\nb,a\nc,b\n+B3:B4", "a | b<a | c<a"),
        ("The plan,\ntask,needs\n,\na,\nb,a\n+A1:B1\n+A2:A3\n+B2:B3", "a | b<a"),
    ] {
        assert_eq!(read(&[text]), expected, "{text:?}");
    }
    let rows = "<table-row><table-cell number-rows-spanned='2'><p>a</p></table-cell><table-cell><p>b</p></table-cell></table-row>\
                <table-row><covered-table-cell/><table-cell><p>c</p></table-cell></table-row>";
    assert_eq!(outcome(Reader::new().read(&zip::ods(rows.as_bytes())[..])), "a | b<a | c<a");
}

#[test]
fn ids_that_only_a_format_tells_apart_get_a_warning() {
    for (rows, part) in [
        ("1.1,\n1.1@1,", "line 3: `1.1` and `1.10` are one number in two formats"),
        ("7@2,\n7,", "line 3: `007` and `7` are one number in two formats"),
        ("'1.1,\n'1.10,\nx,1.1@1", "line 4: `1.1` and `1.10` are one number"),
        ("7@2,\n'007,", "line 3: `7` and `007` are shown alike"),
    ] {
        assert_says(read(&[&format!("id,needs\n{rows}")]), part);
    }
    assert_eq!(read(&["id,needs,cost\n1@2,,1@1\n2@2,1@2,1"]), "1 | 2<1");
    assert_eq!(read(&["id,needs\n'1.1,\n'1.10,'1.1"]), "1.1 | 1.10<1.1");
}

#[test]
fn a_formula_that_was_never_worked_out_is_refused_where_it_is_read() {
    let pending = "<calcPr fullCalcOnLoad='1'/>";
    let inspect = |text, settings| Reader::new().strict(true).inspect(&xlsx(&[text], settings)[..]);
    let fault = "line 3: a formula in this row was never worked out";
    for (text, settings) in [
        ("id,needs\n1,\n2,=", ""),
        ("id,needs\n1,\n2,=0", pending),
        ("id,needs\n1,\n=0,1", pending),
        ("from,to\n1,2\n2,=0", pending),
    ] {
        assert_says(inspect(text, settings).unwrap_err().to_string(), fault);
    }
    let (text, days) = ("id,needs,days\n1,,=4\n2,=1,=0", Ok(vec![Some(4), Some(0)]));
    assert_eq!(inspect(text, "").unwrap().numbers::<u8>("days"), days);
    let plan = inspect(text, pending).unwrap();
    assert_eq!(show(&plan.poset), "1 | 2<1");
    assert_says(plan.numbers::<u8>("days").unwrap_err().to_string(), fault);
    assert_says(plan.texts("days").unwrap_err().to_string(), fault);
}

#[test]
fn a_header_may_start_with_a_hash() {
    for top in ["# ID,Needs", "#,Needs", "Our plan\n\n# Task,Depends on", "# note\n# flag,implies"]
    {
        assert_eq!(read(&[&format!("{top}\na,\n# c,a\nb,a")]), "a | b<a", "{top:?}");
    }
    let book = xlsx(&["# Nr,Vorher\na,\nb,a"], "");
    assert_eq!(outcome(Reader::new().columns("Vorher,Nr").read(&book[..])), "a | b<a");
}

#[test]
fn charts_and_cover_pages_are_passed_over() {
    for sheets in [
        &["", PLAN][..],
        &["Coat\n\nDraft", PLAN],
        &["Coat", "", "x,y", PLAN],
        &["Coat", "cut,sew"],
        &[PLAN, "task,needs\nx,y"],
        &["cut,sew", "x,y"],
    ] {
        assert_eq!(read(sheets), "cut | sew<cut", "{sheets:?}");
    }
    // These first sheets could be what is meant.
    for first in ["owner,ada", "cut\nsew", "owner,ada,2030", "name,description\nS1,the plan"] {
        assert_says(
            read(&[first, PLAN]),
            "the sheet `S0` is read, but `S1` looks more like the table",
        );
    }
    let book = xlsx(&["Coat", PLAN], "");
    assert_eq!(outcome(Reader::new().strict(true).sheet("1").read(&book[..])), "Coat");
}

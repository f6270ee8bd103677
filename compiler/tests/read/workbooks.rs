use downsets_compiler::read::Reader;

use crate::{NAMED, fixture, outcome, zip};

const HEADER: &str =
    "<row r='2'><c r='B2' t='s'><v>0</v></c><c t='inlineStr'><is><t>needs</t></is></c></row>";
const STRINGS: &str =
    "<si><r><t>ta</t></r><r><t>sk</t></r><rPh><t>guide</t></rPh></si><si><t>#a &amp; b</t></si>";

fn xlsx(reader: Reader, rows: &str) -> String {
    outcome(
        reader
            .strict(true)
            .read(&zip::xlsx(format!("{HEADER}{rows}").as_bytes(), STRINGS.as_bytes())[..]),
    )
}

fn ods(rows: &str) -> String {
    outcome(Reader::new().strict(true).read(&zip::ods(rows.as_bytes())[..]))
}

/// openpyxl and odfpy wrote these.
#[test]
fn a_sheet_is_a_table() {
    for name in ["house.xlsx", "house.ods"] {
        let bytes = std::fs::read(fixture(name)).unwrap();
        assert_eq!(outcome(Reader::new().strict(true).read_file(fixture(name))), NAMED);
        assert_eq!(outcome(Reader::new().read(&bytes[..])), NAMED);
        assert_eq!(outcome(Reader::new().sheet("Other").read(&bytes[..])), "x | y<x");
        assert!(
            (4..bytes.len())
                .step_by(50)
                .all(|length| Reader::new().read(&bytes[..length]).is_err())
        );
    }
}

#[test]
fn cells_are_read_as_the_sheet_shows_them() {
    let rows = "<row r='3'><c r='B3'><v>1.1000000000000001</v></c></row>\
                <row r='9'><c r='B9' t='s'><v>1</v></c><c r='C9'><f>B3</f><v>1.1</v></c><c r='XFD9'/></row>";
    assert_eq!(xlsx(Reader::new(), rows), "1.1 | #a & b<1.1");
    let rows = "<t:table-row><t:table-cell t:number-columns-repeated='2'/><t:table-cell><p>a<s/>b</p>\
                <annotation><p>note</p></annotation></t:table-cell><t:table-cell o:value='2.0'/>\
                <t:table-cell t:number-columns-repeated='16000'/></t:table-row>\
                <t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row>";
    assert_eq!(ods(rows), "a b | 2<a b");
}

#[test]
fn the_first_sheet_that_is_not_hidden_is_read_unless_one_is_picked() {
    assert_eq!(xlsx(Reader::new(), ""), "");
    for sheet in ["Notes", "notes", "1"] {
        assert_eq!(xlsx(Reader::new().sheet(sheet), ""), "8 | 9<8");
    }
    assert!(xlsx(Reader::new().sheet("3"), "").contains("no sheet `3` among [`Notes`, `Plan`]"));
    assert!(ods("").contains("the sheet `Plan` is empty"));
}

#[test]
fn faults_are_refused_with_their_row() {
    for (cell, message) in [
        ("<c r='C7'><f>B3</f></c>", "line 7: a formula in this row was never worked out"),
        ("<c r='C7' t='e'><v>#REF!</v></c>", "line 7: `#REF!` is a spreadsheet error"),
        ("<c r='C7' t='s'><v>2</v></c>", "line 7: this cell refers to no string"),
        ("<c r='A7'><v>2</v></c>", "line 7: the cells of this row are out of sequence"),
    ] {
        let found = xlsx(Reader::new(), &format!("<row r='7'><c r='B7'><v>1</v></c>{cell}</row>"));
        assert!(found.contains(message), "{found}");
    }
    let mut damaged = zip::ods(b"");
    damaged[50] ^= 1;
    assert!(outcome(Reader::new().read(&damaged[..])).contains("damaged"));
    assert!(
        outcome(Reader::new().read(&zip::archive(&[("a.csv", b"a,b")])[..]))
            .contains("no workbook")
    );
}

#[test]
fn the_limit_on_input_holds_for_what_is_unpacked_or_repeated() {
    let small = || Reader::new().max_input(20_000);
    assert!(xlsx(small(), &" ".repeat(20_000)).contains("too many bytes once it is unpacked"));
    assert!(
        xlsx(small(), &"<row><c r='XFD1'><v>1</v></c></row>".repeat(2))
            .contains("too many bytes of cells")
    );
    let long = format!("<si><t>{}</t></si>", "x".repeat(5000));
    let shared =
        zip::xlsx("<row><c t='s'><v>0</v></c></row>".repeat(5).as_bytes(), long.as_bytes());
    assert!(outcome(small().read(&shared[..])).contains("too many bytes of cells"));
    let repeated = "<table-row number-rows-repeated='999999999'><table-cell number-columns-repeated='999999999'><p>x</p></table-cell></table-row>";
    assert!(ods(repeated).contains("too many bytes of cells"));
}

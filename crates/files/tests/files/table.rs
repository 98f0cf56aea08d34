use bioscape_files::{Cell, Error, MAX_BYTES, Table, Wanted, headers, not_a_number, quoted};

use crate::{assert_refused, utf16};

pub const PLAIN: &str = "label,x,y,l\na,2.5,5,2\nb,-3.5,5e1,1.125\n";

fn table(bytes: &[u8], headers: &[&str], may_have_footer: bool) -> Result<Table, Error> {
    bioscape_files::table(bytes, Wanted { headers, is_unit: &|_, word| word == "sec", may_have_footer })
}

fn read(text: impl AsRef<[u8]>) -> Result<Vec<Vec<f64>>, Error> {
    let (names, mut rows) = (["l", "x", "y"], Vec::new());
    for row in table(text.as_ref(), &names, false)?.rows {
        let number = |(cell, name): (&Cell, &str)| match cell {
            Cell::Number(number) | Cell::Seconds(number) => Ok(*number),
            Cell::Word(word) => Err(not_a_number(word, &quoted(name)).at(row.line)),
        };
        rows.push(row.cells.iter().zip(names).map(number).collect::<Result<_, _>>()?);
    }
    Ok(rows)
}

#[test]
fn tables_as_spreadsheets_save_them() {
    let forms: [Vec<u8>; _] = [
        PLAIN.into(),
        PLAIN.trim_end().into(),
        format!("\u{feff}sep=;\n{}", PLAIN.replace(',', ";").replace('.', ",")).replace('\n', "\r\n").into(),
        utf16(&PLAIN.replace(',', "\t").replace('.', ",").replace('\n', "\r")),
        format!("\"Segmented, cells; x\n\n{},,,\n", PLAIN.replace("label,x,y,l", "Label, X , Y, L")).into(),
        b"\"x\",\"y\",\"l\",note\n\"2,5\", \"5\" ,2,\"5 \xb5m, \"\"or\nso\"\"\"\n\n\"-3,5\",50,\"1,125\""
            .into(),
        ",X,x,y,l,\n0,9,+2.5,5.,2,\n1,9,\u{2212}3.5,\u{a0}50,1.125,\n".into(),
    ];
    for form in forms {
        let values = read(&form).unwrap();
        assert_eq!(values, [[2.0, 2.5, 5.0], [1.125, -3.5, 50.0]], "{}", String::from_utf8_lossy(&form));
    }
    assert_eq!(table(b"l\n2,5\n", &["l"], false).unwrap().rows[0].cells, [Cell::Number(2.5)]);
    for row in ["1,250.5\t-1,002,000.0\t3", "1.250,5\t-1.002.000,0\t3", "1\u{a0}250,500\t-1 002 000\t3"] {
        assert_eq!(read(format!("x\ty\tl\n{row}")).unwrap()[0], [3.0, 1250.5, -1_002_000.0]);
    }
    assert_eq!(read("x;y;l\n1,125;2;3").unwrap()[0], [3.0, 1.125, 2.0]);
}

#[test]
fn measurements_may_have_gaps() {
    let text = b"Kill curve\nTime (h);cfu;od\n0;NA;0,5\n1;20\n";
    assert_eq!(headers(text, &["time"]).unwrap(), ["Time (h)", "cfu", "od"]);
    let rows = table(text, &["cfu", "od"], false).unwrap().rows;
    let gaps: Vec<_> = rows.iter().flat_map(|row| &row.cells).map(Cell::is_gap).collect();
    assert_eq!(gaps, [true, false, false, true]);
}

#[test]
fn a_plate_readers_block_is_found_between_its_title_and_its_footer() {
    let text = b"Reader,Model 2\n\nTime,T 600,A1\n0:00:00,37,0.1\n0:15:30,37,0.2\n\nResults\nMax V,1.2,1.3\n";
    let cells: Vec<_> =
        table(text, &["time", "A1"], true).unwrap().rows.into_iter().map(|row| row.cells).collect();
    assert_eq!(cells, [[Cell::Seconds(0.0), Cell::Number(0.1)], [Cell::Seconds(930.0), Cell::Number(0.2)]]);
}

#[test]
fn a_unit_stands_in_a_header_or_under_it() {
    let found =
        table(b"T,Length (um),n\nTime,Length,Count\nsec,,\n1,2,3\n", &["t", "length", "n"], false).unwrap();
    assert_eq!(found.units, [Some(("sec".into(), 3)), Some(("um".into(), 1)), None]);
    assert_eq!(found.rows.iter().map(|row| row.line).collect::<Vec<_>>(), [4]);
}

#[test]
fn a_bad_table_is_refused_at_its_line() {
    let cases = [
        (PLAIN.replace("1.125", "n/a"), Some(3), "`n/a` in column `l` is not a number"),
        (PLAIN.replace("1.125", "NaN").replace('\n', "\r"), Some(3), "not a finite number"),
        (PLAIN.replace("1.125", "1e999").replace("\na", "\n\"a\nb\""), Some(4), "not a finite number"),
        (PLAIN.replace(",1.125", ""), Some(3), "column `l` is empty"),
        (PLAIN.replace("2.5", "2,5"), Some(2), "has 5 cells, but the header has 4"),
        (PLAIN.replace("2.5", "\"1,250\""), Some(3), "one decimal mark"),
        (PLAIN.replace("2.5", "\"1,25.5\""), Some(2), "not a number"),
        ("x;y;l\n1.250,5;1.250;3".into(), Some(2), "one decimal mark"),
        (format!("{PLAIN}Total,-1,55,3.125"), Some(4), "labelled `Total`"),
        ("x\ty\tl\n1,250\t2\t3".into(), Some(2), "write `1.250` or `1250`"),
        (format!("Cells\n{}", PLAIN.replace(",l\n", ",length\n")), Some(2), "`label`, `x`, `y`, `length`"),
        ("Cells\na;b\n1,5;2,5\n".into(), Some(2), "no column `l`; its headers are `a`, `b`;"),
        (PLAIN.replace("label", "x"), Some(1), "2 columns `x`"),
        ("x,y,l\n,,\n".into(), Some(1), "no rows"),
        ("\n,".into(), Some(2), "no column"),
        (String::new(), None, "empty"),
        ("PK\x03\x04".into(), None, "save the table as CSV"),
        (",".repeat(30_000), Some(1), "limit"),
    ];
    for (text, line, words) in cases {
        assert_refused(read(text), line, words);
    }
    assert_refused(read(vec![0; MAX_BYTES + 1]), None, "limit of 256 MiB");
}

//! The formats for programs. Numbers have the fewest digits that read back as the same double.

use super::Layout;
use crate::job::{Record, Value};

const IN_MEMORY: &str = "writing to memory does not fail";

pub(super) fn csv_header(layout: &Layout) -> Vec<u8> {
    let names = layout.columns.iter().map(|column| Value::text(&column.name));
    csv(layout, &[Record::new(names.collect())])
}

pub(super) fn csv(layout: &Layout, records: &[Record]) -> Vec<u8> {
    // Copying digits right after they were written would stall the processor.
    const AT_A_TIME: usize = 16;
    const BYTES_IN_A_CELL: usize = 20;
    let (shown, mut rooms) = (layout.shown(), [(); AT_A_TIME].map(|()| zmij::Buffer::new()));
    let mut bytes = Vec::with_capacity(BYTES_IN_A_CELL * shown.len() * records.len());
    for record in records {
        let start = bytes.len();
        for indices in shown.chunks(AT_A_TIME) {
            let mut numbers = [""; AT_A_TIME];
            for ((&index, room), digits) in indices.iter().zip(&mut rooms).zip(&mut numbers) {
                if let Value::Number(number) = record.values[index] {
                    *digits = room.format_finite(number);
                }
            }
            for (&index, digits) in indices.iter().zip(numbers) {
                match &record.values[index] {
                    Value::Missing => {}
                    Value::Number(_) => bytes.extend(digits.as_bytes()),
                    Value::Count(count) => bytes.extend(count.to_string().as_bytes()),
                    Value::Truth(truth) => bytes.extend(truth.to_string().as_bytes()),
                    Value::Text(text)
                        if is_formula(text)
                            && !(layout.columns[index].is_kept && is_number(text)) =>
                    {
                        add_text(&mut bytes, &format!("'{text}"))
                    }
                    Value::Text(text) => add_text(&mut bytes, text),
                }
                bytes.push(b',');
            }
        }
        bytes.pop();
        // Readers pass over a blank line.
        if bytes.len() == start {
            bytes.extend(b"\"\"");
        }
        bytes.push(b'\n');
    }
    bytes
}

fn add_text(bytes: &mut Vec<u8>, text: &str) {
    if text.bytes().any(|it| matches!(it, b',' | b'"' | b'\r' | b'\n')) {
        bytes.extend(format!("\"{}\"", text.replace('"', "\"\"")).as_bytes());
    } else {
        bytes.extend(text.as_bytes());
    }
}

/// Whether a spreadsheet would evaluate the text.
fn is_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@'])
}

/// A negative number in a kept column is to stay one.
fn is_number(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_digit()) && text.replace(',', ".").parse::<f64>().is_ok()
}

/// Each object stands between `before` and `after`.
pub(super) fn json(layout: &Layout, records: &[Record], before: &str, after: &str) -> Vec<u8> {
    let (shown, mut digits, mut bytes) = (layout.shown(), zmij::Buffer::new(), Vec::new());
    let keys: Vec<_> = (shown.iter().enumerate())
        .map(|(place, &index)| {
            let name = serde_json::Value::from(layout.columns[index].name.as_str());
            format!("{}{name}:", if place == 0 { '{' } else { ',' })
        })
        .collect();
    for record in records {
        bytes.extend(before.as_bytes());
        for (key, &index) in keys.iter().zip(&shown) {
            bytes.extend(key.as_bytes());
            match &record.values[index] {
                Value::Missing => bytes.extend(b"null"),
                Value::Number(number) => bytes.extend(digits.format(*number).as_bytes()),
                Value::Count(count) => bytes.extend(count.to_string().as_bytes()),
                Value::Truth(truth) => bytes.extend(truth.to_string().as_bytes()),
                Value::Text(text) => serde_json::to_writer(&mut bytes, text).expect(IN_MEMORY),
            }
        }
        bytes.push(b'}');
        bytes.extend(after.as_bytes());
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::Column;

    #[test]
    fn rows_are_quoted_as_the_csv_crate_quotes_them() {
        let texts = ["", "a", "a,b", "\"", "a\"b\"", "a\nb", "a\r", " a ", "#", "'", "µ;\t"];
        let pairs = texts.iter().flat_map(|&a| texts.map(|b| vec![a, b]));
        for row in pairs.chain(texts.map(|it| vec![it])) {
            let layout = Layout { columns: vec![Column::text(""); row.len()], ..Layout::default() };
            let mut writer = csv::Writer::from_writer(Vec::new());
            writer.write_record(&row).unwrap();
            let record = Record::new(row.into_iter().map(Value::text).collect());
            assert_eq!(csv(&layout, &[record]), writer.into_inner().unwrap());
        }
    }
}

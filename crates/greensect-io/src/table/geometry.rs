//! A table with one geometry in each row.

use super::names::ID_NAMES;
use super::{Column, Row, Sheet, Sheets, Table, header, units_stated};
use crate::text::commented_out;
use crate::{ReadError, ReadOptions, Record, wkb, wkt};

/// The first geometry must lie within this many rows of the top.
const SEARCHED: usize = 1000;
/// A spreadsheet cuts a cell after this many characters.
const LONGEST_CELL: usize = 32_767;

const NAMES: [&str; 11] = [
    "wkt",
    "ewkt",
    "wkb",
    "wkt_geom",
    "geom",
    "the_geom",
    "geometry",
    "wkb_geometry",
    "st_astext",
    "st_asewkt",
    "geometrie",
];

pub(super) fn is_geometry(cell: &str) -> bool {
    wkt::starts_section(cell) || wkb::is_hex(cell)
}

/// Whether a cell of a line of text, whatever its separator, is a geometry.
pub(crate) fn has_geometry(line: &str) -> bool {
    let mut starts = line.match_indices([',', ';', '\t', '|']).map(|it| it.0 + 1).chain([0]);
    let is_hex = |cell: &str| wkb::is_hex(cell.trim_matches([' ', '"']));
    starts.any(|at| wkt::starts_section(&line[at..]))
        || line.split([',', ';', '\t', '|']).any(is_hex)
}

/// Whether a line of text is a header with a column of geometries.
pub(crate) fn names_geometry(line: &str) -> bool {
    line.len() < 4096 && !has_geometry(line) && line.split([',', ';', '\t', '|']).any(is_name)
}

fn is_name(heading: &str) -> bool {
    NAMES.contains(&Column::named(heading, "").key().as_str())
}

fn geometries(row: &Row) -> Vec<usize> {
    (0..row.cells.len())
        .filter(|&index| !row.is_comment() && is_geometry(&row.cells[index].text))
        .collect()
}

/// The records of the one sheet that has geometries, or `None` if no sheet has.
pub(crate) fn geometry_rows(
    sheets: &Sheets,
    options: &ReadOptions,
) -> Option<Result<Vec<Record>, ReadError>> {
    let has_any =
        |sheet: &Sheet| sheet.rows().take(SEARCHED).any(|row| !geometries(&row).is_empty());
    let read = |sheet: &Sheet| {
        let mut layout = Layout::of(sheet, options)?;
        let mut records: Vec<_> = sheet.rows().filter_map(|row| layout.add(&row)).collect();
        records.extend(layout.last());
        if records.is_empty() { Err(no_rows()) } else { Ok(records) }
    };
    let is_named = |sheet: &Sheet| {
        sheet.headed().is_some_and(|it| it.columns().iter().any(|it| is_name(&it.heading)))
    };
    (options.wkt_column.is_some() || sheets.any(has_any) || sheets.any(is_named))
        .then(|| sheets.only(read, |_, other| has_any(other)))
}

pub(super) fn no_rows() -> ReadError {
    ReadError::new("there is no row below the header", "export the table again, with its rows")
}

/// What the columns of a table hold.
pub(super) struct Layout {
    /// The last line of the header.
    head: u64,
    width: Option<usize>,
    geometry: (usize, Column),
    unit: Option<String>,
    /// Of a unit that is merely mentioned.
    doubts: Vec<String>,
    unit_column: Option<usize>,
    id: Option<usize>,
    kept: Vec<usize>,
    /// The last record, which is yet to be told of the comments after it.
    held: Option<Record>,
    /// The lines of the comments that look like records, since the last that was handed on.
    commented: Vec<u64>,
}

impl Layout {
    pub(super) fn of(sheet: &Sheet, options: &ReadOptions) -> Result<Self, ReadError> {
        let rows: Vec<_> = sheet.rows().take(SEARCHED).filter(|row| !row.is_rule()).collect();
        let first = rows.iter().position(|row| !geometries(row).is_empty());
        let mut found: Vec<_> = rows.iter().flat_map(geometries).collect();
        found.sort_unstable();
        found.dedup();
        let guessed =
            || table(sheet, &rows[..first.unwrap_or(rows.len())], first.map(|at| &rows[at]));
        let table = sheet.headed().unwrap_or_else(guessed);
        let columns = table.columns();
        let named: Vec<_> =
            (0..columns.len()).filter(|&it| is_name(&columns[it].heading)).collect();
        // A row that slipped by a column must not make the whole table ambiguous.
        let in_first = first.map(|at| geometries(&rows[at])).unwrap_or_default();
        let geometry = match (&options.wkt_column, &in_first[..], &named[..]) {
            (Some(wanted), ..) => table.find(wanted, "--wkt-column")?,
            (None, [] | [_], &[only]) if found.is_empty() || found.contains(&only) => only,
            (None, &[only], _) => only,
            (None, [], _) => {
                return Err(table.undecided("no column holds a geometry", &[], "--wkt-column"));
            }
            _ => {
                return Err(table.undecided(
                    "several columns hold geometries",
                    &found,
                    "--wkt-column",
                ));
            }
        };
        let called = |name: &str| columns.iter().position(|it| it.key() == name);
        let unnamed =
            || (table.head == 0 && geometry > 0 && columns[0].heading.is_empty()).then_some(0);
        let id = options.id_column.as_ref().map(|it| table.find(it, "--id-column")).transpose()?;
        let column = columns.get(geometry).cloned().unwrap_or_default();
        let is_heading =
            |row: &Row| row.line == table.head || row.text(geometry) == Some(&column.heading);
        let (above, mut doubts) = (table.preamble().filter(|it| !is_heading(it)), Vec::new());
        Ok(Self {
            head: table.head,
            width: (table.head > 0).then_some(columns.len()),
            unit: column
                .unit
                .clone()
                .or_else(|| units_stated(above, &mut doubts).map(|[it, _]| it)),
            doubts,
            geometry: (geometry, column),
            unit_column: called("unit").or_else(|| called("units")),
            id: id.or_else(|| ID_NAMES.into_iter().find_map(called)).or_else(unnamed),
            kept: options
                .keep
                .iter()
                .map(|it| table.find(it, "--keep"))
                .collect::<Result<_, _>>()?,
            held: None,
            commented: Vec::new(),
        })
    }

    /// Takes the next row. If that is a record, it hands on the one before.
    pub(super) fn add(&mut self, row: &Row) -> Option<Record> {
        let Some(record) = self.record(row) else {
            let could_be_an_id = row.text(0).is_some_and(|it| !it.starts_with("# "));
            if row.is_comment() && could_be_an_id && row.text(self.geometry.0).is_some_and(is_whole)
            {
                self.commented.push(row.line);
            }
            return None;
        };
        let before = self.last();
        self.held = Some(record);
        before
    }

    /// Hands on the last record so far.
    pub(super) fn last(&mut self) -> Option<Record> {
        let mut record = self.held.take()?;
        record.warnings.extend(commented_out(&std::mem::take(&mut self.commented)));
        Some(record)
    }

    /// `None` for a row that is no record.
    fn record(&self, row: &Row) -> Option<Record> {
        let (index, column) = &self.geometry;
        let cell = row.text(*index).filter(|_| !row.is_void(*index)).filter(|it| *it != "\\N");
        let is_count = !row.is_data
            && row.cells.len() == 1
            && row.text(0).is_some_and(|it| it.starts_with('(') && it.contains(" row"));
        if row.line <= self.head
            || row.is_comment()
            || row.is_rule()
            || is_count
            || cell == Some(&column.heading)
        {
            return None;
        }
        let own = self.unit_column.filter(|&it| !row.is_void(it)).and_then(|it| row.text(it));
        let stated = own.or(self.unit.as_deref()).unwrap_or_default().to_owned();
        let doubts = if stated.is_empty() { self.doubts.clone() } else { Vec::new() };
        let mut record = match cell.map(str::to_owned) {
            Some(text)
                if self.width.is_none_or(|width| {
                    (width..row.cells.len()).all(|it| row.text(it).is_none())
                }) || !is_whole(&text) =>
            {
                Record::new(text.len(), move |reading, inherited| {
                    reading.in_stated_unit(&stated, inherited, |reading, unit| {
                        reading.cell(&text, unit).map_err(|error| cut_off(error, &text))
                    })
                })
            }
            Some(_) => Record::failed(ReadError::new(
                "the row has more cells than the header",
                "put text that holds the separator in quotes",
            )),
            None => Record::failed(ReadError::new(
                "the row has no geometry",
                "give it one, or remove the row",
            )),
        };
        record.warnings = doubts;
        record.kept = self.kept.iter().map(|&it| row.text(it).map(str::to_owned)).collect();
        Some(record.named(self.id.and_then(|it| row.text(it)).map(str::to_owned), Some(row.line)))
    }
}

pub(super) fn is_whole(cell: &str) -> bool {
    is_geometry(cell) && cell.matches('(').count() == cell.matches(')').count()
}

fn cut_off(error: ReadError, text: &str) -> ReadError {
    if (LONGEST_CELL - 8..=LONGEST_CELL).contains(&text.len()) {
        return ReadError::new(
            format!("the cell was cut off at a spreadsheet's limit of {LONGEST_CELL} characters"),
            "export the table as CSV, without passing it through a spreadsheet",
        );
    }
    error
}

/// The header is the row `above` the first geometry that names its column, or else the fullest.
fn table<'a>(sheet: &'a Sheet, above: &[Row], first: Option<&Row>) -> Table<'a> {
    let names = |row: &Row| header::cells(sheet, row, 0);
    let merit = |row: &&Row| {
        let names = names(row);
        let filled = names.iter().filter(|it| !it.is_empty()).count();
        (names.iter().any(|it| is_name(it)), !row.is_comment(), filled)
    };
    let width = first.map_or(0, |row| row.cells.len());
    let fits = |row: &&Row| merit(row).0 || (!row.is_comment() && 2 * merit(row).2 >= width.min(4));
    // A first row whose geometry is misspelt is to get its error.
    let is_misspelt = |cell: &String| {
        cell.contains("((") || wkt::starts_shape(cell.as_bytes()) && cell.contains('=')
    };
    let could_name = |row: &&Row| merit(row).0 || !names(row).iter().any(is_misspelt);
    match above.iter().rev().filter(fits).filter(could_name).max_by_key(merit) {
        Some(row) => header::below(sheet, row, above.iter().find(|it| it.line > row.line)),
        None => Table::new(sheet, vec![Column::default(); width], 0),
    }
}

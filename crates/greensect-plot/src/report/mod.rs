//! One HTML file that needs nothing else.

use std::fmt::Write;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use crate::Picture;
use crate::text::escaped;

/// The most bytes of one table's rows.
const LONGEST_TABLE: usize = 5_000_000;
/// Further rows are hidden until they are asked for, so that the page opens at once.
const ROWS_SHOWN: usize = 500;

/// A row of a table.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Row {
    pub cells: Vec<String>,
    pub has_failed: bool,
    pub has_warning: bool,
}

/// Rows under headings.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// What it is of.
    pub title: String,
    /// Each column's name and unit, and whether it holds numbers.
    pub columns: Vec<(String, String, bool)>,
    /// In the order of the input.
    pub rows: Vec<Row>,
    /// Whether it can be sorted and filtered, with failures and warnings on top.
    pub is_list: bool,
}

/// The page as far as it is written.
pub struct Report(String);

impl Report {
    /// Starts with a title and a line below it.
    pub fn new(title: &str, lead: &str) -> Self {
        let (title, lead, style) = (escaped(title), escaped(lead), include_str!("report.css"));
        Self(format!(
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<h1>{title}</h1>
<p>{lead}</p>
"#
        ))
    }

    /// Elements for a page of another's making, such as a notebook.
    pub fn fragment(pictures: &[Picture], table: Table, note: Option<&str>) -> String {
        let mut page = Self(String::new());
        if !pictures.is_empty() {
            // A page has one set of ids, which its other pictures must not take over.
            let svg = Picture::stacked(pictures).svg();
            let own = BuildHasherDefault::<DefaultHasher>::default().hash_one(&svg);
            page.0 = svg
                .replacen("<svg ", r#"<svg style="max-width:100%;height:auto" "#, 1)
                .replace(r#" id=""#, &format!(r#" id="g{own:x}"#))
                .replace(r##"="url(#"##, &format!(r##"="url(#g{own:x}"##));
        }
        page.rows(table);
        page.0 + &note.map_or_else(String::new, |it| format!("<p>{}</p>\n", escaped(it)))
    }

    /// Adds a picture.
    pub fn picture(&mut self, picture: &Picture) {
        let _ = writeln!(
            self.0,
            "<figure>{}</figure>",
            picture.svg().replacen(r#" xmlns="http://www.w3.org/2000/svg""#, "", 1)
        );
    }

    /// Adds some items under a heading, unless there are none.
    pub fn list(&mut self, heading: &str, items: &[impl AsRef<str>]) {
        let items: String =
            items.iter().map(|it| format!("<li>{}</li>\n", escaped(it.as_ref()))).collect();
        if !items.is_empty() {
            let _ = writeln!(self.0, "<h2>{}</h2>\n<ul>\n{items}</ul>", escaped(heading));
        }
    }

    /// Adds a table, and tells how many of its rows had no room.
    pub fn table(&mut self, mut table: Table) -> usize {
        let page = &mut self.0;
        let _ = writeln!(
            page,
            "<section class=\"{}\">\n<h2>{}</h2>",
            if table.is_list { "list" } else { "plain" },
            escaped(&table.title)
        );
        if table.is_list {
            table.rows.sort_by_key(|it| (!it.has_failed, !it.has_warning));
            *page += "<p><input type=\"search\" placeholder=\"Filter the rows\" aria-label=\"Filter the rows\"> <span role=\"status\"></span> <button class=\"all\" hidden>Show all</button></p>\n";
        }
        let lacking = self.rows(table);
        self.0 += "</section>\n";
        lacking
    }

    fn rows(&mut self, table: Table) -> usize {
        let page = &mut self.0;
        *page += "<div><table>\n<thead><tr>";
        for (name, unit, is_numeric) in &table.columns {
            let heading = format!("{}<small>{}</small>", escaped(name), escaped(unit));
            let heading =
                if table.is_list { format!("<button>{heading}</button>") } else { heading };
            let _ = write!(
                page,
                "<th scope=\"col\"{}>{heading}</th>",
                if *is_numeric { " class=\"n\"" } else { "" }
            );
        }
        *page += "</tr></thead>\n<tbody>\n";
        let (end, mut written) = (page.len() + LONGEST_TABLE, 0);
        for row in &table.rows {
            if page.len() > end {
                break;
            }
            let class = if row.has_failed {
                " class=\"failed\""
            } else if row.has_warning {
                " class=\"warned\""
            } else {
                ""
            };
            let _ = write!(
                page,
                "<tr{class}{}>",
                if table.is_list && written >= ROWS_SHOWN { " hidden" } else { "" }
            );
            for (cell, column) in row.cells.iter().zip(&table.columns) {
                let _ =
                    write!(page, "<td{}>{}", if column.2 { " class=n" } else { "" }, escaped(cell));
            }
            page.push('\n');
            written += 1;
        }
        *page += "</tbody></table></div>\n";
        table.rows.len() - written
    }

    /// The whole file.
    pub fn finish(self) -> String {
        format!(
            "{}<script>\nconst ROWS_SHOWN = {ROWS_SHOWN};\n{}</script>\n</body>\n</html>\n",
            self.0,
            include_str!("report.js")
        )
    }
}

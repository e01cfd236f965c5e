//! A report as it is put together: one page, and a file for each of its tables and figures.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use maud::{Markup, html};

use super::latex;
use super::sheet::Sheet;
use crate::files::write_whole;
use crate::plot::{Drawing, page};
use crate::tables::Format;

/// Names the report's other files, so that the next report in the folder leaves none of them behind.
const LISTING: &str = ".lowcast-report";

/// One picture of a figure.
pub struct Panel {
    pub name: String,
    pub drawing: Drawing,
    /// What it draws, unless a table has that.
    pub points: Option<Sheet>,
}

#[derive(Default)]
pub struct Document {
    headings: Vec<String>,
    body: Vec<Markup>,
    files: Vec<(String, Vec<u8>)>,
    tables: Vec<String>,
    figures: usize,
}

impl Document {
    pub fn heading(&mut self, text: &str) {
        self.headings.push(text.to_owned());
        self.body.push(html! { h2 id=(slug(text)) { (text) } });
    }

    pub fn has_heading(&self, text: &str) -> bool {
        self.headings.iter().any(|heading| heading == text)
    }

    pub fn add(&mut self, markup: Markup) {
        self.body.push(markup);
    }

    /// A table without rows is left out. `name` names its files.
    pub fn table(&mut self, name: &str, caption: &str, sheet: Sheet) -> Result<()> {
        if sheet.rows.is_empty() {
            return Ok(());
        }
        let (name, sheet) = (self.free_name("tables", name), sheet.without_empty_columns());
        let [csv, tex] = ["csv", "tex"].map(|ending| format!("tables/{name}.{ending}"));
        self.body.push(html! {
            div.sheet {
                p.caption {
                    b { "Table " (self.tables.len() + 1) ". " } (caption)
                    span.files { " " a href=(csv) { "CSV" } " · " a href=(tex) { "LaTeX" } }
                }
                (sheet.html())
            }
        });
        self.files.push((tex, latex::table(&name, caption, &sheet).into_bytes()));
        self.tables.push(name);
        self.add_csv(csv, &sheet)
    }

    pub fn figure(&mut self, caption: &str, panels: Vec<Panel>) -> Result<()> {
        if panels.is_empty() {
            return Ok(());
        }
        let mut links = Vec::new();
        for Panel { name, drawing, points } in &panels {
            let name = self.free_name("figures", name);
            let svg = format!("figures/{name}.svg");
            links.push(html! { " " a href=(svg) { (name) ".svg" } });
            self.files.push((svg, drawing.file().into_bytes()));
            if let Some(points) = points {
                self.add_csv(format!("figures/{name}.csv"), points)?;
            }
        }
        self.figures += 1;
        self.body.push(html! {
            figure.panels {
                div { @for panel in &panels { (panel.drawing.inline()) } }
                figcaption {
                    b { "Figure " (self.figures) ". " } (caption)
                    span.files { @for link in links { (link) } }
                }
            }
        });
        Ok(())
    }

    fn add_csv(&mut self, file: String, sheet: &Sheet) -> Result<()> {
        let mut bytes = Vec::new();
        sheet.table().write(Format::Csv, &mut bytes)?;
        self.files.push((file, bytes));
        Ok(())
    }

    fn free_name(&self, folder: &str, name: &str) -> String {
        let (first, mut name, mut number) = (slug(name), slug(name), 1);
        while self.files.iter().any(|(file, _)| file.starts_with(&format!("{folder}/{name}."))) {
            number += 1;
            name = format!("{first}-{number}");
        }
        name
    }

    pub fn write(mut self, folder: &Path, title: &str) -> Result<()> {
        let tables = Vec::from_iter(self.tables.iter().map(String::as_str));
        self.files.push(("tables/all.tex".into(), latex::document(&tables).into_bytes()));
        let body = html! {
            nav { @for heading in &self.headings { a href={ "#" (slug(heading)) } { (heading) } } }
            @for markup in &self.body { (markup) }
        };
        remove_earlier_report(folder)?;
        let listing: String = self.files.iter().map(|(file, _)| format!("{file}\n")).collect();
        write_whole(&folder.join(LISTING), listing.as_bytes())?;
        self.files.iter().try_for_each(|(file, bytes)| write_whole(&folder.join(file), bytes))?;
        write_whole(&folder.join("report.html"), page(title, &body).as_bytes())
    }
}

/// An earlier report's table would pass for one of this report's.
fn remove_earlier_report(folder: &Path) -> Result<()> {
    let is_ours = |file: &&str| {
        let parts =
            file.split_once('/').and_then(|(within, name)| Some((within, name.split_once('.')?)));
        matches!(parts, Some(("tables" | "figures", (name, "csv" | "tex" | "svg"))) if name == slug(name))
    };
    let listing = fs::read_to_string(folder.join(LISTING)).unwrap_or_default();
    let paths = listing.lines().filter(is_ours).map(|file| folder.join(file));
    paths.filter(|path| path.exists()).try_for_each(|path| {
        fs::remove_file(&path).with_context(|| format!("cannot replace {}", path.display()))
    })
}

/// A name that is safe for a file, a link and a LaTeX label.
fn slug(text: &str) -> String {
    let words = text.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
    let slug = Vec::from_iter(words.filter(|word| !word.is_empty())).join("-").to_lowercase();
    slug[..slug.len().min(80)].trim_end_matches('-').to_owned()
}

//! A table as LaTeX that needs only `booktabs` and `graphicx`.

use super::sheet::Sheet;

/// A float cannot break across pages, so a longer table is continued in another.
const MOST_ROWS: usize = 36;
/// A column with a longer text is set as a paragraph.
const LONGEST_LINE: usize = 44;

/// A document that holds the tables of these names, from files beside it.
pub fn document(names: &[&str]) -> String {
    let inputs: String = names.iter().map(|name| format!("\\input{{{name}}}\n")).collect();
    format!(
        "\\documentclass{{article}}\n\\usepackage[T1]{{fontenc}}\n\\usepackage[margin=2cm]{{geometry}}\n\
         \\usepackage{{booktabs,graphicx}}\n\\begin{{document}}\n{inputs}\\end{{document}}\n"
    )
}

pub fn table(name: &str, caption: &str, sheet: &Sheet) -> String {
    let alignment = |column: usize| {
        let is_long =
            sheet.rows.iter().any(|row| row[column].text().chars().count() > LONGEST_LINE);
        match sheet.is_text(column) {
            true if is_long => "p{0.4\\linewidth}",
            true => "l",
            false => "r",
        }
    };
    let columns: String = (0..sheet.head.len()).map(alignment).collect();
    let line = |cells: &[String]| {
        Vec::from_iter(cells.iter().map(|cell| escaped(cell))).join(" & ") + " \\\\\n"
    };
    let mut text =
        "% Needs \\usepackage[T1]{fontenc} and \\usepackage{booktabs,graphicx}.\n".to_owned();
    for (place, rows) in sheet.rows.chunks(MOST_ROWS).enumerate() {
        text += "\\begin{table}[htbp]\n\\centering\\small\n";
        text += &match place {
            0 => format!("\\caption{{{}}}\n\\label{{tab:{name}}}\n", escaped(caption)),
            _ => "\\addtocounter{table}{-1}\n\\caption[]{Continued.}\n".to_owned(),
        };
        text += "\\smallskip\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n";
        text += &format!(
            "\\begin{{tabular}}{{{columns}}}\n\\toprule\n{}\\midrule\n",
            line(&sheet.head)
        );
        let rows = Sheet::texts(rows);
        let has_groups = rows.iter().any(|row| row[0].is_empty());
        for (place, row) in rows.iter().enumerate() {
            if has_groups && place > 0 && !row[0].is_empty() {
                text += "\\addlinespace\n";
            }
            text += &line(row);
        }
        text += "\\bottomrule\n\\end{tabular}}\n\\end{table}\n";
    }
    text
}

/// Text that stays text, whatever it holds.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        match letter {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => escaped.extend(['\\', letter]),
            // After the end of a row or a rule, these would be read as its options.
            '[' | ']' | '*' | '(' if escaped.is_empty() => escaped.extend(['{', letter, '}']),
            // A pair of these would be set as one sign.
            '-' | ',' | '\'' if escaped.ends_with(letter) => escaped.extend(['{', '}', letter]),
            '\\' => escaped += "\\textbackslash{}",
            '~' => escaped += "\\textasciitilde{}",
            '^' => escaped += "\\textasciicircum{}",
            '<' => escaped += "\\textless{}",
            '>' => escaped += "\\textgreater{}",
            '|' => escaped += "\\textbar{}",
            '"' => escaped += "\\textquotedbl{}",
            '`' => escaped += "\\textasciigrave{}",
            '−' => escaped += "$-$",
            '≤' => escaped += "$\\leq$",
            '≥' => escaped += "$\\geq$",
            _ if letter.is_control() || letter.is_whitespace() => escaped.push(' '),
            _ if is_known_to_pdflatex(letter) => escaped.push(letter),
            // LuaLaTeX and XeLaTeX take any letter, where pdfLaTeX would stop with an error.
            _ => {
                let number = u32::from(letter);
                escaped +=
                    &format!("{{\\ifdefined\\Umathchar {letter}\\else[U+{number:04X}]\\fi}}");
            }
        }
    }
    escaped
}

fn is_known_to_pdflatex(letter: char) -> bool {
    letter <= '\u{17e}' && !"ĦħĸĿŀŉŦŧ".contains(letter) || "–—‘’“”…".contains(letter)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_become_a_command() {
        assert_eq!(escaped(r"\input{a_b} 5%&"), r"\textbackslash{}input\{a\_b\} 5\%\&");
        assert_eq!(escaped("[1]\n\n^^5c--"), r"{[}1]  \textasciicircum{}\textasciicircum{}5c-{}-");
        assert_eq!(escaped("Łódź 沪"), r"Łódź {\ifdefined\Umathchar 沪\else[U+6CAA]\fi}");
    }

    #[test]
    fn a_long_table_is_continued_with_its_head_and_its_group() {
        let mut sheet = Sheet::new(["Task", "People"]);
        (0..=MOST_ROWS).for_each(|row| sheet.push(["low".into(), row.into()]));
        let text = table("t", "Caption", &sheet);
        assert_eq!([r"Task & People \\", "low &"].map(|own| text.matches(own).count()), [2, 2]);
        assert!(text.contains(r"low & 36 \\") && text.matches(r"\label").count() == 1);
    }
}

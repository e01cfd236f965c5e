//! Makes `Language` from the folders of `locales/`, so that a new language needs no code.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The package gives its errors in these without a download, so the browser's module holds them.
const ALWAYS_BUILT_IN: [&str; 2] = ["en", "es"];

fn main() -> Result<(), Box<dyn Error>> {
    let is_browser = env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32";
    let output = PathBuf::from(env::var("OUT_DIR")?);
    let mut folders = sorted_entries(Path::new("locales"))?;
    folders.retain(|folder| folder.is_dir());
    folders.sort_by_key(|folder| !ALWAYS_BUILT_IN.iter().any(|code| folder.ends_with(code)));
    println!("cargo::rerun-if-changed=locales");

    let (mut variants, mut all, mut sources) = (String::new(), String::new(), String::new());
    for folder in &folders {
        let code = folder.file_name().unwrap_or_default().to_string_lossy();
        let name = english_name(folder)?;
        let default = if code == "en" { "#[default] " } else { "" };
        writeln!(variants, "/// `{code}`\n{default}#[serde(rename = {code:?})] {name},")?;
        write!(all, "Self::{name},")?;
        let parts: &[&str] = match (is_browser, ALWAYS_BUILT_IN.contains(&&*code)) {
            (false, _) => &["crate", "shared", "command"],
            (true, true) => &["crate"],
            (true, false) => &[],
        };
        writeln!(sources, "({code:?}, {:?}),", messages(folder, parts)?)?;
    }
    let count = folders.len();
    let code = format!(
        "/// A language that Lowcast writes in: one for each folder of `locales/`.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(target_arch = \"wasm32\", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum Language {{ {variants} }}
        impl Language {{
            /// Every language, English first.
            pub const ALL: &[Self] = &[{all}];
        }}
        static BUILT_IN: [(&str, &str); {count}] = [{sources}];"
    );
    Ok(fs::write(output.join("languages.rs"), code)?)
}

fn sorted_entries(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    paths.sort();
    Ok(paths)
}

fn english_name(folder: &Path) -> Result<String, Box<dyn Error>> {
    let path = folder.join("crate/language.ftl");
    let text = fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))?;
    let name = text.lines().find_map(|line| line.strip_prefix("language-name-in-english = "));
    let name = name.ok_or_else(|| format!("{} has no language-name-in-english", path.display()))?;
    Ok(name.chars().filter(char::is_ascii_alphabetic).collect())
}

/// The files of those parts as one, without their comments.
fn messages(folder: &Path, parts: &[&str]) -> std::io::Result<String> {
    let mut joined = String::new();
    for part in parts.iter().map(|part| folder.join(part)).filter(|part| part.is_dir()) {
        for file in sorted_entries(&part)? {
            for line in fs::read_to_string(file)?.lines().filter(|line| !line.starts_with('#')) {
                joined.extend([line, "\n"]);
            }
        }
    }
    Ok(joined)
}

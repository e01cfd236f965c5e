//! The crate's modules stand on floors: each uses none above it, and there is no circle among them.
//! docs/architecture.md explains the floors.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// From the ground up.
const FLOORS: [&str; 7] = [
    "annotate catalogue error glucose language moment note overlap record search span",
    "import labels nets sample wavelet windows",
    "model scoring summary",
    "forecast patterns",
    "alerts live",
    "engine follow report",
    "js",
];
const FORECAST_FLOORS: [&str; 5] = ["question", "facts", "models", "past", "present"];

/// For each module, the others that its source names.
type Uses = BTreeMap<String, BTreeSet<String>>;

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// The code of a file, without its comments.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    Vec::from_iter(text.lines().filter(|line| !line.trim_start().starts_with("//"))).join("\n")
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// The names that come straight after `prefix`: `a` and `c` of `PREFIX{a::b, c}`.
fn names_after<'a>(prefix: &str, code: &'a str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for path in code.split(prefix).skip(1) {
        names.push(first_word(path));
        let mut depth = 0;
        for (at, mark) in path.char_indices().take_while(|_| path.starts_with('{')) {
            depth += i32::from(mark == '{') - i32::from(mark == '}');
            match (mark, depth) {
                ('{' | ',', 1) => names.push(first_word(&path[at + 1..])),
                (_, 0) => break,
                _ => {}
            }
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

/// What a file or folder takes from an ancestor, which is both `prefix` and so many `super`s away.
fn taken(path: &Path, prefix: &str, supers: usize) -> Vec<String> {
    if path.is_dir() {
        let deeper = |own: &Path| usize::from(!own.ends_with("mod.rs"));
        return entries(path).flat_map(|own| taken(&own, prefix, supers + deeper(&own))).collect();
    }
    if path.extension().is_none_or(|end| end != "rs") {
        return Vec::new();
    }
    let code = code(path).replace("crate::internal::", "crate::");
    let names = [names_after(prefix, &code), names_after(&"super::".repeat(supers), &code)];
    names.concat().into_iter().map(str::to_owned).collect()
}

/// Among the modules that `root` declares. A name that it exports counts for its module.
fn uses(root: &str, prefix: &str) -> Uses {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(root);
    let name = |path: &Path| path.file_stem().unwrap().to_str().unwrap().to_owned();
    let paths = Vec::from_iter(entries(root.parent().unwrap()).filter(|path| *path != root));
    let mut homes = BTreeMap::new();
    let root_code = code(&root);
    for export in root_code.split("\npub use ").skip(1) {
        let (module, names) = export.split(';').next().unwrap().split_once("::").unwrap();
        let names = names.split([':', '{', ',', ' ']).map(first_word);
        homes.extend(names.map(|name| (name.to_owned(), module.to_owned())));
    }
    homes.retain(|_, module| module != "crate");
    homes.extend(paths.iter().map(|path| (name(path), name(path))));
    let mut uses = Uses::new();
    for path in &paths {
        let names = taken(path, prefix, 1);
        let used = names.iter().filter_map(|own| homes.get(own)).filter(|own| **own != name(path));
        uses.entry(name(path)).or_default().extend(used.cloned());
    }
    uses
}

fn faults(uses: &Uses, floors: &[&str]) -> Vec<String> {
    let floor = |module: &str| floors.iter().position(|own| own.split(' ').any(|it| it == module));
    let mut faults = Vec::new();
    for (module, used) in uses {
        let Some(own) = floor(module) else {
            faults.push(format!("{module} has no floor in tests/floors.rs"));
            continue;
        };
        let above = used.iter().filter(|other| floor(other) > Some(own));
        faults.extend(above.map(|other| format!("{module} uses {other}, which is above it")));
        let (mut reached, mut next) = (BTreeSet::new(), Vec::from_iter(used));
        while let Some(other) = next.pop() {
            if reached.insert(other) {
                next.extend(&uses[other]);
            }
        }
        if reached.contains(module) {
            faults.push(format!("{module} is in a circle"));
        }
    }
    faults
}

#[test]
fn the_crates_modules_keep_to_their_floors() {
    let uses = uses("src/lib.rs", "crate::");
    assert!(uses["engine"].contains("forecast") && uses["engine"].contains("record"));
    assert_eq!(faults(&uses, &FLOORS), [""; 0]);
}

#[test]
fn the_folders_of_forecast_keep_to_theirs() {
    let uses = uses("src/forecast/mod.rs", "crate::forecast::");
    assert!(uses["present"].contains("models"));
    assert_eq!(faults(&uses, &FORECAST_FLOORS), [""; 0]);
}

#[test]
fn a_use_from_above_a_circle_and_a_module_without_a_floor_are_found() {
    let module = |(name, code): (&str, &str)| {
        (name.to_owned(), names_after("crate::", code).into_iter().map(str::to_owned).collect())
    };
    let modules = [
        ("a", "use crate::{b::{x, y}, top::z};"),
        ("b", "fn f() { crate::c::g() }"),
        ("c", "use crate::{\n    a,\n};"),
        ("new", ""),
        ("top", ""),
    ];
    let expected = [
        "a uses top, which is above it",
        "a is in a circle",
        "b is in a circle",
        "c is in a circle",
        "new has no floor in tests/floors.rs",
    ];
    assert_eq!(faults(&Uses::from(modules.map(module)), &["a b c", "top"]), expected);
}

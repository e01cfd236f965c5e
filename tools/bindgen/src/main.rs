//! Turns a compiled wasm module into an ES module with types. wasm-bindgen's own command must
//! match the library's version exactly; this one does so through the lock file.

mod layout;
mod parts;
mod reach;

use std::collections::HashSet;
use std::error::Error;
use std::fs;
use std::path::Path;

use wasm_bindgen_cli_support::Bindgen;
use wasmparser::KnownCustom;

use layout::Layout;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Declared for the glue's own use, and so no part of the package's interface.
const INTERNAL: [&str; 3] = ["InitInput", "InitOutput", "SyncInitInput"];

fn main() -> Outcome<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [module, folder, name, parts_folder @ ..] = arguments.as_slice() else {
        return Err("usage: lowcast-bindgen MODULE.wasm FOLDER NAME [PARTS_FOLDER]".into());
    };
    let (module, folder) = (fs::read(module)?, Path::new(folder));
    let linked = Layout::of(&module)?;
    let is_the_linkers =
        |custom: &KnownCustom| matches!(custom, KnownCustom::Linking(_) | KnownCustom::Reloc(_));
    Bindgen::new()
        .input_bytes(name, linked.without(&module, is_the_linkers))
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .demangle(false)
        .remove_producers_section(true)
        .generate(folder)?;

    let path = folder.join(format!("{name}_bg.wasm"));
    let named = fs::read(&path)?;
    let bound = Layout::of(&named)?;
    // For a profile with the functions' names in it.
    let whole = match std::env::var_os("LOWCAST_KEEP_NAMES") {
        Some(_) => named.clone(),
        None => bound.without(&named, |custom| matches!(custom, KnownCustom::Name(_))),
    };
    fs::write(path, &whole)?;
    if let [parts_folder] = parts_folder {
        parts::check_names(&bound)?;
        // A function that could not be found and blanked would run on without its data.
        let found: HashSet<&str> = bound.functions.iter().map(|function| function.name).collect();
        let later =
            reach::unreached(&linked, |name| found.contains(name) && parts::is_later(name))?;
        fs::create_dir_all(parts_folder)?;
        for (part, bytes) in ["first", "rest"].iter().zip(parts::split(&whole, &bound, &later)) {
            fs::write(Path::new(parts_folder).join(format!("{name}-{part}.wasm")), bytes)?;
        }
    }
    write_types(folder, name)
}

fn write_types(folder: &Path, name: &str) -> Outcome<()> {
    let path = folder.join(format!("{name}.d.ts"));
    let declarations = fs::read_to_string(&path)?;
    // Classes are declared with `Symbol.dispose`, which a user's own settings may not know.
    fs::write(path, format!("/// <reference lib=\"esnext.disposable\" />\n{declarations}"))?;
    let types = data_types(&declarations).join(", ");
    fs::write(
        folder.join("types.d.ts"),
        format!("export type {{ {types} }} from \"./{name}.js\";\n"),
    )?;
    Ok(())
}

fn data_types(declarations: &str) -> Vec<&str> {
    (declarations.lines())
        .filter_map(|line| {
            line.strip_prefix("export interface ").or(line.strip_prefix("export type "))
        })
        .filter_map(|rest| rest.split([' ', '<']).next())
        .filter(|name| !INTERNAL.contains(name))
        .collect()
}

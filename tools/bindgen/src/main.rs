//! Turns a compiled wasm module into an ES module with types. wasm-bindgen's own command must
//! match the library's version exactly; this one does so through the lock file.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use wasm_bindgen_cli_support::Bindgen;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Declared for the glue's own use, and so no part of the package's interface.
const INTERNAL: [&str; 3] = ["InitInput", "InitOutput", "SyncInitInput"];

fn main() -> Outcome<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let [module, folder, name] = arguments.as_slice() else {
        return Err("usage: lowcast-bindgen MODULE.wasm FOLDER NAME".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        // A profiler needs the functions' names.
        .remove_name_section(env::var_os("LOWCAST_KEEP_NAMES").is_none())
        .remove_producers_section(true)
        .generate(folder)?;
    write_types(Path::new(folder), name)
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

//! Python's own symbols are found when the module is loaded. maturin tells macOS's linker so, and this
//! tells it in a plain `cargo build` of the workspace.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "macos") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-undefined,dynamic_lookup");
    }
}

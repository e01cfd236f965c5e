//! The JavaScript boundary, which pkg/ wraps. It keeps no state: a record crosses as its snapshot
//! and a model as its file. The WebGPU module has only what runs a network.

#[cfg(feature = "cpu")]
mod analysis;
#[cfg(feature = "cpu")]
mod files;
mod forecast;
#[cfg(feature = "cpu")]
mod kernels;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{Error, ErrorKind, Language, Result};

/// What is thrown, for pkg/ to make an exception of.
#[derive(Serialize, Tsify)]
struct Failure {
    kind: ErrorKind,
    en: String,
    es: String,
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let text = |language| error.message(language).to_owned();
        let (en, es) = (text(Language::English), text(Language::Spanish));
        serde_wasm_bindgen::to_value(&Failure { kind: error.kind(), en, es })
            .unwrap_or_else(Self::from)
    }
}

fn to_js<T: Tsify + Serialize>(value: &T) -> Result<Ts<T>>
where
    T::JsType: JsCast,
{
    serde_wasm_bindgen::to_value(value)
        .map(Ts::new_unchecked)
        .map_err(|error| Error::new(ErrorKind::Device, error.to_string()))
}

/// Settings cross as JSON, because reading an object's fields would pass over a misspelt one.
fn settings<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json)
        .map_err(|error| Error::new(ErrorKind::InvalidSetting, format!("invalid setting: {error}")))
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

/// A panic would otherwise show as no more than "unreachable".
#[wasm_bindgen(start)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
}

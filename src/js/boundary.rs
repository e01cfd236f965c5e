//! How values, settings and errors cross to and from JavaScript.

use js_sys::{Object, Reflect};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::catalogue::Message;
use crate::{Error, ErrorKind, Language, Result};

/// What is thrown, for pkg/ to make an exception of: `kind`, and the sentence under each language's
/// code. English stands in for a language that is not loaded.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let failure = Object::new();
        let kind = serde_wasm_bindgen::to_value(&error.kind()).unwrap_or_else(Self::from);
        let sentences = Language::ALL.iter().map(|&each| (each.code(), error.message(each).into()));
        for (key, value) in sentences.chain([("kind", kind)]) {
            // A plain new object takes any property.
            let _ = Reflect::set(&failure, &key.into(), &value);
        }
        failure.into()
    }
}

/// The cause is in a library's words, so it goes to the console and not to the person.
pub(super) fn device_failure(cause: impl ToString) -> Error {
    log_warning(&cause.to_string());
    Error::of(ErrorKind::Device, Message::new("package-error-device"))
}

#[cfg(feature = "cpu")]
pub(super) fn to_js<T: tsify::Tsify + serde::Serialize>(value: &T) -> Result<tsify::Ts<T>>
where
    T::JsType: JsCast,
{
    serde_wasm_bindgen::to_value(value).map(tsify::Ts::new_unchecked).map_err(device_failure)
}

/// Settings cross as JSON, because reading an object's fields would pass over a misspelt one.
pub(super) fn settings<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|cause| {
        let message = Message::new("package-error-setting").with("detail", cause.to_string());
        Error::of(ErrorKind::InvalidSetting, message)
    })
}

/// A wrong text is refused first, since a language takes its messages only once.
#[cfg(feature = "cpu")]
#[wasm_bindgen]
pub fn load_language(language: &str, text: &str) -> Result<()> {
    let language: Language = settings(language)?;
    let own_name = format!("language-name-in-english = {language:?}");
    if !text.lines().any(|line| line.replace([' ', '\r'], "") == own_name.replace(' ', "")) {
        let message = Message::new("package-error-language").with("language", language.code());
        return Err(Error::of(ErrorKind::InvalidSetting, message));
    }
    if language.bundle().is_none() {
        language.load(text);
    }
    Ok(())
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
    #[wasm_bindgen(js_namespace = console, js_name = warn)]
    fn log_warning(message: &str);
}

/// A panic would otherwise show as no more than "unreachable".
#[wasm_bindgen(start)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
}

//! The languages, and the Fluent messages of each.

use std::sync::OnceLock;

use fluent_bundle::FluentResource;
use fluent_bundle::concurrent::FluentBundle;

include!(concat!(env!("OUT_DIR"), "/languages.rs"));

pub(crate) type Bundle = FluentBundle<FluentResource>;

static BUNDLES: [OnceLock<Bundle>; Language::ALL.len()] =
    [const { OnceLock::new() }; Language::ALL.len()];

impl Language {
    /// The language's code, which is also its folder's name.
    ///
    /// ```
    /// assert_eq!(lowcast::Language::Spanish.code(), "es");
    /// ```
    pub fn code(self) -> &'static str {
        BUILT_IN[self as usize].0
    }

    /// The language with that code, if Lowcast has it.
    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|language| language.code() == code)
    }

    /// `None` in a browser, for a language that has not been downloaded.
    pub(crate) fn bundle(self) -> Option<&'static Bundle> {
        match BUILT_IN[self as usize].1 {
            "" => BUNDLES[self as usize].get(),
            source => Some(self.load(source)),
        }
    }

    /// Takes `source` as this language's messages, unless it has them already.
    pub(crate) fn load(self, source: &str) -> &'static Bundle {
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = Bundle::new_concurrent(self.code().parse().into_iter().collect());
            bundle.set_use_isolating(false);
            // A message that does not parse is left out, and English then stands in for it.
            let resource = FluentResource::try_new(source.to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
            bundle
        })
    }
}

//! The flags of the commands that give a period's figures: whose targets, and in what words.

use lowcast::Language;
use lowcast::glucose::{Unit, mg_dl_of};
use lowcast::internal::catalogue::Message;
use lowcast::summary::TargetSet;

use crate::input::UnitArg;

#[derive(clap::Args)]
pub struct ReaderArgs {
    /// Unit of the text [default: the file's]. JSON is always in mg/dL
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    show_unit: Option<UnitArg>,
    /// The language of the sentences
    #[arg(long, default_value = "en", value_parser = super::language::by_code())]
    pub language: Language,
    /// adults, older (or at high risk), pregnancy, or your own range, as 80-160 or 4.4-8.9
    #[arg(long, value_name = "SET", default_value = "adults")]
    targets: String,
}

impl ReaderArgs {
    pub fn unit(&self, of_file: Unit) -> Unit {
        self.show_unit.map_or(of_file, Unit::from)
    }

    pub fn targets(&self) -> anyhow::Result<TargetSet> {
        target_set(&self.targets).ok_or_else(|| {
            let message = Message::new("report-error-targets").with("name", self.targets.as_str());
            anyhow::anyhow!(message.text(self.language))
        })
    }

    pub fn worded(&self, error: &lowcast::Error) -> anyhow::Error {
        anyhow::anyhow!("{}", error.message(self.language))
    }
}

/// No range in mg/dL reaches down to this, and none in mmol/L up to it.
const HIGHEST_MMOL_L: f64 = 30.0;

fn target_set(name: &str) -> Option<TargetSet> {
    Some(match name {
        "adults" => TargetSet::Adults,
        "older" => TargetSet::Older,
        "pregnancy" => TargetSet::Pregnancy,
        range => {
            let (low, high) = range.split_once('-')?;
            let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
            let (low, high) = (number(low)?, number(high)?);
            let mg_dl = |value| if high < HIGHEST_MMOL_L { mg_dl_of(value) } else { value };
            let [low_mg_dl, high_mg_dl] = [low, high].map(|value| mg_dl(value).round() as u16);
            TargetSet::Own { low_mg_dl, high_mg_dl }
        }
    })
}

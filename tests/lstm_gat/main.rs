//! The LSTM and the graph attention network, against `tools/reference/lstm_gat.py`.

mod networks;
mod visibility;

use serde::de::DeserializeOwned;

fn fixture<T: DeserializeOwned>(name: &str) -> Vec<T> {
    let mut all: serde_json::Value =
        serde_json::from_str(include_str!("../fixtures/lstm_gat.json")).unwrap();
    let cases: Vec<T> = serde_json::from_value(all[name].take()).unwrap();
    assert!(!cases.is_empty());
    cases
}

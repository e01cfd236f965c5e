//! Which items of TRIPOD+AI (Collins et al. 2024) the report helps with, and which it cannot.

use anyhow::Result;
use maud::html;

use super::document::Document;
use super::evidence::Evidence;
use super::sheet::Sheet;
use super::{calibration, curve, design, discrimination, missing, operating, people, subgroups};

const ITEMS: [(&str, &str, &[&str]); 9] = [
    ("8a", "The outcome and its horizon", &[design::HEADING]),
    ("11", "Missing data", &[missing::HEADING]),
    ("12a, 12c", "How the data were divided, and the internal validation", &[design::HEADING]),
    ("12e", "Measures and plots, and how models are compared", &[design::HEADING]),
    ("15", "The model's output, and its thresholds", &[operating::HEADING]),
    ("20a, 20b", "The flow of participants, and their characteristics", &[people::HEADING]),
    ("21", "People and events in the evaluation", &[people::HEADING]),
    (
        "23a",
        "Performance, with intervals",
        &[discrimination::HEADING, calibration::HEADING, operating::HEADING, curve::HEADING],
    ),
    ("23a, 23b", "Subgroups, and differences between clusters", &[subgroups::HEADING]),
];

pub fn add(document: &mut Document, _: &Evidence) -> Result<()> {
    let mut sheet = Sheet::new(["Item", "Subject", "Section"]);
    for (item, subject, sections) in ITEMS {
        let sections =
            Vec::from_iter(sections.iter().copied().filter(|own| document.has_heading(own)));
        let sections =
            if sections.is_empty() { "Not in this report".into() } else { sections.join("; ") };
        sheet.push([item.into(), subject.into(), sections.into()]);
    }
    document.heading("TRIPOD+AI");
    document.add(html! {
        p {
            "The other items are the authors' to write. Among them are the data's sources, dates, setting \
             and eligibility (5, 6), the predictors (9), the sample's size (10), how the model was built and \
             tuned (12b, 12c, 13), fairness (14), how the development data differ from these (16, 20c), \
             ethics and open science (17 to 19), and the model itself (22)."
        }
    });
    let caption = "Where this report has material for the checklist of TRIPOD+AI (doi:10.1136/bmj-2023-078378).";
    document.table("tripod-ai", caption, sheet)
}

//! Which model serves which task.

use burn::tensor::Device;

use super::adjustment::Adjustment;
use super::memo::Memo;
use crate::Result;
use crate::forecast::facts::chance::Forecast;
use crate::forecast::facts::verdict::Verdict;
use crate::model::{Card, Ensemble, Model};

/// A set of verified models, one for each task.
pub struct Forecaster {
    pub(crate) models: Vec<ModelInUse>,
    device: Device,
    pub(crate) last_nights: Memo<Forecast>,
    pub(crate) own_verdicts: Memo<Verdict>,
}

pub(crate) struct ModelInUse {
    /// With its fit to a person, which `ensemble` knows nothing of.
    pub model: Model,
    pub ensemble: Ensemble,
    /// The places among the model's outcomes of the tasks that it still serves.
    pub served: Vec<usize>,
    pub serves_curve: bool,
    pub is_shipped: bool,
}

impl Forecaster {
    /// The shipped models, on the CPU.
    #[cfg(feature = "cpu")]
    pub fn new() -> Result<Self> {
        Self::shipped_on(Device::flex())
    }

    pub(crate) fn shipped_on(device: Device) -> Result<Self> {
        let (last_nights, own_verdicts) = (Memo::new(), Memo::new());
        let mut forecaster = Self { models: Vec::new(), device, last_nights, own_verdicts };
        Model::shipped()?.into_iter().try_for_each(|model| forecaster.put_in_use(model, true))?;
        Ok(forecaster)
    }

    /// Lets a model take over its tasks and any curve, after verifying that its weights fit its network. A fitted
    /// copy of a model in use only adjusts that one.
    pub fn add_model(&mut self, model: Model) -> Result<()> {
        if Adjustment::of(&model).is_some_and(|adjustment| self.adjust(&adjustment)) {
            return Ok(());
        }
        self.put_in_use(model, false)
    }

    /// Applies a fit to the model that it was made for. Where that one is no longer in use, nothing
    /// changes and the answer is false: offer to fit again.
    #[must_use]
    pub fn adjust(&mut self, adjustment: &Adjustment) -> bool {
        self.forget_answers();
        self.models.iter_mut().any(|used| adjustment.apply_to(&mut used.model))
    }

    /// The cards of the models in use.
    pub fn cards(&self) -> Vec<&Card> {
        self.models.iter().map(|used| used.model.card()).collect()
    }

    fn put_in_use(&mut self, model: Model, is_shipped: bool) -> Result<()> {
        let ensemble = Ensemble::new(&model, &self.device)?;
        let served = (0..model.header.spec.target.outcomes.len()).collect();
        let serves_curve = model.header.spec.target.curve;
        let new = ModelInUse { model, ensemble, served, serves_curve, is_shipped };
        let taken: Vec<String> = new.served.iter().map(|&place| new.task(place)).collect();
        let mut position = self.models.len();
        for (index, earlier) in self.models.iter_mut().enumerate().rev() {
            earlier.serves_curve &= !serves_curve;
            let mut kept = earlier.served.clone();
            kept.retain(|&place| !taken.contains(&earlier.task(place)));
            if kept.len() < earlier.served.len() {
                (earlier.served, position) = (kept, index);
            }
        }
        self.models.insert(position, new);
        self.models.retain(|used| used.serves_curve || !used.served.is_empty());
        self.forget_answers();
        Ok(())
    }

    fn forget_answers(&mut self) {
        (self.last_nights, self.own_verdicts) = (Memo::new(), Memo::new());
    }
}

impl ModelInUse {
    pub fn task(&self, place: usize) -> String {
        let target = &self.model.header.spec.target;
        target.task(target.outcomes[place])
    }
}

//! What becomes of fluids where their pipes meet.

use std::sync::Arc;

use super::{Fluid, Model, blend};
use crate::base::status::{Error, Result};

impl Fluid {
    /// What a pipe has of its own if it only carries what arrives, or its source is shut.
    pub(crate) fn nothing() -> Fluid {
        Fluid::new(Model::Blend(Arc::new([])))
    }

    pub(crate) fn is_nothing(&self) -> bool {
        matches!(&self.model, Model::Blend(parts) if parts.is_empty())
    }

    pub(crate) fn has_temperature(&self) -> bool {
        self.pressures().is_some_and(|covered| {
            self.enthalpy().is_some() || matches!(self.temperature(*covered.end()), Ok(Some(_)))
        })
    }

    /// Given properties with the temperature that they hold at, K, which bears only on mixing.
    pub(crate) fn given_at_temperature(mut self, temperature: Option<f64>) -> Fluid {
        if let Model::Given(given) = &mut self.model {
            given.temperature = temperature;
        }
        self
    }

    /// K, if its properties are given and every stream in it has one.
    #[cfg(feature = "cli")]
    pub(crate) fn given_temperature(&self) -> Option<f64> {
        if let Model::Given(given) = &self.model { given.temperature } else { None }
    }

    /// The same fluid with its enthalpy settled, and with the trap or valve of `own`, if that has one.
    pub(crate) fn settled(mut self, own: &Fluid) -> Fluid {
        if let Model::Thermal(thermal) = &mut self.model {
            thermal.is_let_down = own.source_pressure().is_some();
            thermal.given_at = own.source_pressure().unwrap_or(f64::NAN);
        }
        self
    }

    /// The two as one: by enthalpy where they have one, and otherwise phase by phase.
    pub(crate) fn joined(self, other: &Fluid) -> Result<Fluid> {
        if self.is_nothing() || other.is_nothing() {
            return Ok(if other.is_nothing() { self } else { other.clone() });
        } else if let Some(merged) = self.merged(other) {
            return Ok(merged);
        } else if self.enthalpy().or(other.enthalpy()).is_some() {
            return Err(Error::Unmixable);
        }
        let mut parts = self.parts();
        for part in other.parts() {
            match parts.iter().enumerate().find_map(|(at, own)| Some((at, own.merged(&part)?))) {
                Some((at, merged)) => parts[at] = merged,
                None => parts.push(part),
            }
        }
        Ok(self.with_water_of(other, Model::Blend(parts.into())))
    }

    fn parts(&self) -> Vec<Fluid> {
        match &self.model {
            Model::Blend(parts) => parts.iter().map(|part| part.scaled(self.factor)).collect(),
            _ => vec![self.clone()],
        }
    }

    /// Where one model can stand for both, so that a long header costs no more than a short one.
    fn merged(&self, other: &Fluid) -> Option<Fluid> {
        let factors = [self.factor, other.factor];
        let model = match (&self.model, &other.model) {
            (Model::Given(a), Model::Given(b)) => Model::Given(a.joined(b, factors)),
            (Model::Thermal(a), Model::Thermal(b)) => Model::Thermal(a.joined(b, factors)?),
            (Model::Flashes(a, of_a), Model::Flashes(b, of_b)) if Arc::ptr_eq(a, b) => {
                Model::Flashes(a.clone(), factors[0] * of_a + factors[1] * of_b)
            }
            _ => return None,
        };
        Some(self.with_water_of(other, model))
    }

    /// Of two mixing degrees, the greater holds.
    fn with_water_of(&self, other: &Fluid, model: Model) -> Fluid {
        let waters = [self, other].into_iter().filter_map(|one| {
            one.water.map(|(water, mixing)| (blend::times(water, one.factor), mixing))
        });
        let water = waters.reduce(|a, b| {
            (blend::phases(a.0, b.0), if b.1.degree > a.1.degree { b.1 } else { a.1 })
        });
        Fluid { water, ..Fluid::new(model) }
    }
}

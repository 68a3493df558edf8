//! What a network's solution says of one of its lines.

use std::sync::Arc;

use crate::base::finding::Finding;
use crate::network::thermosiphon::Circulation;
use crate::{Case, NominalSize};

#[derive(Clone, Debug, Default)]
pub struct Placed {
    /// If it was chosen, and why.
    pub size: Option<(NominalSize, Finding)>,
    /// Of every scenario.
    pub findings: Vec<Finding>,
    /// Whether every fluid of the network has an enthalpy, and whether their mixture has a temperature.
    pub has_enthalpy: bool,
    pub has_temperature: bool,
    pub scenarios: Vec<InScenario>,
}

#[derive(Clone, Debug)]
pub struct InScenario {
    pub name: String,
    /// The position of the line's own case that stands for it.
    pub planned: usize,
    pub state: State,
    /// Whether the line's own source flows.
    pub is_open: bool,
    /// The most pressure that its inlet may have, Pa absolute.
    pub limit: Option<f64>,
    pub findings: Vec<Finding>,
    pub(crate) circulation: Option<Arc<Circulation>>,
    /// Of a cautious loop: what it carries at the best estimate.
    pub best: Option<Box<Case>>,
}

#[derive(Clone, Debug)]
pub enum State {
    /// What it carries, from the pressure at its outlet.
    Flowing(Box<Case>),
    /// At this pressure, Pa absolute.
    Still(f64),
    Stopped(Finding),
}

impl InScenario {
    pub(super) fn new(name: &str, planned: usize, state: State) -> InScenario {
        InScenario {
            name: name.into(),
            planned,
            state,
            is_open: false,
            limit: None,
            findings: Vec::new(),
            circulation: None,
            best: None,
        }
    }
}

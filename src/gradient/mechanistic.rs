//! The friction of the mechanistic model, which [`crate::holdup::mechanistic`] finds with its holdup.

use super::{GradientMethod, Model};
use crate::base::method::About;
use crate::holdup::mechanistic;
use crate::pattern::barnea::BARNEA;

pub(crate) static MECHANISTIC: GradientMethod = GradientMethod {
    about: About { id: 20, title: "Mechanistic model", ..*mechanistic::MECHANISTIC.about() },
    model: Model::ForceBalance(mechanistic::loss),
    map: Some(&BARNEA),
};

//! The recommended gradient: that of [`crate::mechanism::blend`].

use super::{GradientMethod, Model};
use crate::base::method::About;
use crate::holdup;
use crate::mechanism::blend;

pub(crate) static AUTO: GradientMethod = GradientMethod {
    about: About { title: "Auto", ..*holdup::auto::AUTO.about() },
    model: Model::ForceBalance(blend::loss),
    map: None,
};

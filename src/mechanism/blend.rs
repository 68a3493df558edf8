//! The recommended holdup and friction: a smooth blend of two physical models.
//!
//! **Separated flow** is a stratified layer in level pipe and an annular film in vertical pipe,
//! weighted by `cos^2` and `sin^2` of the angle. A rising pipe is solved as if level, which leaves
//! one root; whether the gas can really carry the liquid up is asked apart.
//!
//! **Mixed flow** (slug, churn, bubble) has the drift-flux holdup, and the wall friction of the
//! liquid's Reynolds number acting on the no-slip density.
//!
//! The flow is mixed to the degree that any of these holds:
//! 1. slugs would hold less liquid than the layer (minimum slip), and waves on the layer grow;
//! 2. the layer's weight along the pipe exceeds its wall friction, so that it runs back;
//! 3. the gas is too slow to lift a drop.
//!
//! Each is a ratio that turns at about 1, and is eased in over a factor of two or four so that
//! nothing jumps. Those widths are our choice; no constant was fitted.
//! A layer or film that nearly fills the pipe also gives way to mixed flow.

use super::film::Film;
use super::slug::{drift_flux_holdup, wall_friction};
use super::stratified::{Layer, Surface, instability};
use super::{Loss, buoyancy, lifting_ratio};
use crate::base::status::Result;
use crate::base::units::Quantity;
use crate::base::working::Working;
use crate::flow::Flow;

/// 0 up to `from`, 1 from `to`, and a smooth step between them on a log scale.
fn eased(ratio: f64, from: f64, to: f64) -> f64 {
    if ratio <= from || ratio >= to {
        return if ratio <= from { 0.0 } else { 1.0 };
    }
    let along = (ratio / from).ln() / (to / from).ln();
    along * along * (3.0 - 2.0 * along)
}

fn between(first: f64, second: f64, share_of_second: f64) -> f64 {
    first * (1.0 - share_of_second) + second * share_of_second
}

fn mix(first: Loss, second: Loss, share_of_second: f64) -> Loss {
    Loss {
        friction: between(first.friction, second.friction, share_of_second),
        holdup: between(first.holdup, second.holdup, share_of_second).min(1.0),
    }
}

pub(crate) fn loss(flow: &Flow, working: &mut Working) -> Result<Loss> {
    let mixed = Loss {
        friction: wall_friction(flow, flow.no_slip_density()),
        holdup: drift_flux_holdup(flow),
    };
    let (separated, mixed_share) = match eased(1.0 / lifting_ratio(flow), 0.7, 1.4) {
        1.0 => (mixed, 1.0),
        too_slow => separated(flow, mixed, working)
            .map(|(loss, share)| (loss, between(share, 1.0, too_slow)))?,
    };
    working.number("H_mix", "Holdup if mixed", mixed.holdup);
    working.step("dP_mix", "Friction if mixed", Quantity::Gradient, mixed.friction);
    working.number("w_mix", "Weight of the mixed model", mixed_share);
    working.remark(match mixed_share {
        ..0.01 => "Here auto used the separated model alone.",
        0.99.. => "Here auto used the mixed (drift-flux) model alone.",
        _ => "Here auto blended the separated and mixed models, with the weight w_mix.",
    });
    Ok(mix(separated, mixed, mixed_share))
}

/// A falling pipe near full has several balanced levels, like a culvert, and would jump between them.
/// So mixed flow takes over between these holdups, short of where that begins.
const FILLING_LAYER: (f64, f64) = (0.55, 0.7);
/// From where Barnea's film bridges the pipe, to the least holdup of a slug.
const FILLING_FILM: (f64, f64) = (0.24, 0.48);

/// Separated flow, and the degree to which it cannot last for the first two reasons.
fn separated(flow: &Flow, mixed: Loss, working: &mut Working) -> Result<(Loss, f64)> {
    let (steepness, downhill) = (flow.slope * flow.slope, flow.slope.min(0.0));
    let weight = buoyancy(flow) * flow.slope.max(0.0);
    let (mut loss, mut backflow, mut waves) = (mixed, 0.0, 1.0);
    if steepness < 1.0 {
        let layer = Layer::solve(flow, downhill, Surface::GrowingWaves)?;
        let full = eased(layer.section.holdup, FILLING_LAYER.0, FILLING_LAYER.1);
        loss = mix(Loss { friction: layer.friction(), holdup: layer.section.holdup }, mixed, full);
        working.number("H_str", "Holdup if stratified", loss.holdup);
        working.step("dP_str", "Friction if stratified", Quantity::Gradient, loss.friction);
        backflow = layer.section.holdup * weight / layer.liquid_friction;
        // Taitel and Dukler's limit is known to come late for viscous liquids and dense gas.
        waves = eased(instability(flow, &layer.section), 0.5, 1.0).max(full);
    }
    if steepness > 0.0 {
        let film = Film::solve(flow, downhill)?;
        let full = eased(film.holdup, FILLING_FILM.0, FILLING_FILM.1);
        let annular = mix(Loss { friction: film.friction, holdup: film.holdup }, mixed, full);
        working.number("E", "Entrained fraction", film.entrained);
        working.number("H_ann", "Holdup if annular", annular.holdup);
        working.step("dP_ann", "Friction if annular", Quantity::Gradient, annular.friction);
        loss =
            mix(loss, annular, working.number("w_ann", "Weight of the annular model", steepness));
        backflow = between(backflow, film.film_holdup * weight / film.friction, steepness);
    }
    let slugs_last = eased(loss.holdup / mixed.holdup, 0.7, 1.4);
    Ok((loss, between(slugs_last * waves, 1.0, eased(backflow, 0.5, 2.0))))
}

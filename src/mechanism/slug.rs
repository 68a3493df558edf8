//! Intermittent and bubble flow: the drift of long and small bubbles, and the slug unit cell.

use super::geometry::Section;
use super::stratified::{Layer, Surface};
use super::{
    Loss, Split, bubble_rise_velocity, buoyancy, fanning, level_share, shear, thinnest_balanced,
};
use crate::base::numeric::root;
use crate::base::status::{Error, Result};
use crate::base::units::Quantity;
use crate::base::working::Working;
use crate::flow::Flow;

/// The Reynolds number of liquid that moves at the mixture's velocity.
pub(crate) fn slug_reynolds(flow: &Flow) -> f64 {
    flow.reynolds(flow.liquid.density * flow.mixture_velocity(), flow.liquid.viscosity)
}

/// The friction of a full pipe of `density` at the mixture's velocity, with liquid on the wall, Pa/m.
pub(crate) fn wall_friction(flow: &Flow, density: f64) -> f64 {
    let factor = fanning(slug_reynolds(flow), flow.roughness / flow.diameter);
    4.0 / flow.diameter * shear(factor, density, flow.mixture_velocity())
}

/// The velocity of a long bubble, m/s: Bendiksen's, as Xiao (1990) and Zhang (2003) use it.
///
/// `v_t = C0 v_m + (0.54 cos(angle) + 0.35 sin(angle)) sqrt(g D (rho_l - rho_g)/rho_l)`
///
/// C0 falls from 2 to 1.2 between Re 2000 and 3000. Two limits come from Ishii: `C0 - 1` shrinks by
/// `1 - sqrt(rho_g/rho_l)` in dense gas, and the upward drift stops growing at a bore of 30 capillary
/// lengths, beyond which such a bubble breaks up. The gas is never taken as slower than the mixture.
pub(crate) fn long_bubble_velocity(flow: &Flow) -> f64 {
    let laminar_share = ((3000.0 - slug_reynolds(flow)) / 1000.0).clamp(0.0, 1.0);
    let profile =
        1.0 + (0.2 + 0.8 * laminar_share) * (1.0 - (flow.gas.density / flow.liquid.density).sqrt());
    let widest_bubble = 30.0 * (flow.surface_tension / buoyancy(flow)).sqrt();
    let scale = |diameter: f64| (buoyancy(flow) * diameter / flow.liquid.density).sqrt();
    let drift = 0.54 * level_share(flow) * scale(flow.diameter)
        + 0.35 * flow.slope * scale(flow.diameter.min(widest_bubble));
    (profile * flow.mixture_velocity() + drift).max(flow.mixture_velocity())
}

/// The holdup if all the gas travels in long bubbles.
pub(crate) fn drift_flux_holdup(flow: &Flow) -> f64 {
    let bubble = long_bubble_velocity(flow);
    (flow.vsl + (bubble - flow.mixture_velocity())) / bubble
}

/// The velocity of small bubbles in liquid of this holdup: `1.2 v_m + v_0 sqrt(H) sin(angle)`.
fn small_bubble_velocity(flow: &Flow, holdup: f64) -> f64 {
    1.2 * flow.mixture_velocity() + bubble_rise_velocity(flow) * holdup.sqrt() * flow.slope
}

/// Bubbly flow, by drift flux (Ansari et al. 1994).
pub(crate) fn bubbly(flow: &Flow, working: &mut Working) -> Result<Loss> {
    // The map allows this pattern only up to a void of 0.25, so the root lies well inside.
    let holdup =
        root(|holdup| (1.0 - holdup) * small_bubble_velocity(flow, holdup) - flow.vsg, 0.5, 1.0)?;
    working.step(
        "v_b",
        "Velocity of small bubbles",
        Quantity::Velocity,
        small_bubble_velocity(flow, holdup),
    );
    Ok(Loss { friction: wall_friction(flow, flow.density_at(holdup)), holdup })
}

/// A slug and the long bubble behind it, with an even film under the bubble (Xiao 1990).
///
/// The slug's holdup is Gregory's, `1 / (1 + (v_m / 8.66 m/s)^1.39)`, at least 0.48. The film is flat
/// at every slope, and its depth is the least that balances the forces on it.
pub(crate) fn unit_cell(flow: &Flow, working: &mut Working) -> Result<Loss> {
    let mixture = flow.mixture_velocity();
    let front = working.step(
        "v_t",
        "Velocity of the long bubble",
        Quantity::Velocity,
        long_bubble_velocity(flow),
    );
    let gregory = (1.0 / (1.0 + (mixture / 8.66).powf(1.39))).max(0.48);
    let small_bubbles = small_bubble_velocity(flow, gregory).max(mixture).min(front);
    // A slug cannot hold more gas than there is.
    let slug_holdup =
        working.number("H_s", "Holdup of the slug", gregory.max(1.0 - flow.vsg / small_bubbles));
    let slug_friction = wall_friction(flow, flow.density_at(slug_holdup));
    let holdup = slug_holdup - (flow.vsg - small_bubbles * (1.0 - gregory)).max(0.0) / front;
    if holdup >= slug_holdup {
        working.remark("The slugs hold all the gas, so there are no long bubbles.");
        return Ok(Loss { friction: slug_friction, holdup });
    }

    // What the slug sheds through its tail, as a superficial velocity.
    let shed = front * slug_holdup - (mixture - small_bubbles * (1.0 - slug_holdup));
    let film_at = |wall: Split| {
        let section = Section::wetting(wall);
        let liquid_flux = front * section.holdup - shed;
        Layer::at(
            flow,
            section,
            liquid_flux / section.holdup,
            (mixture - liquid_flux) / section.void,
            Surface::SmallWaves,
        )
    };
    let unit_wall = Section::holding(holdup.min(1.0 - 1e-12))?.wet_wall / std::f64::consts::PI;
    let within_unit =
        |share: Split| Split { part: share.part * unit_wall, rest: 1.0 - share.part * unit_wall };
    let film =
        match thinnest_balanced(|share| film_at(within_unit(share)).imbalance(flow, flow.slope)) {
            Ok(share) => film_at(within_unit(share)),
            // The film would be deeper than the whole cell's holdup, so the slugs have no length.
            Err(Error::NoConvergence) => film_at(within_unit(Split { part: 1.0, rest: 0.0 })),
            Err(error) => return Err(error),
        };
    let film_holdup = working.number("H_f", "Holdup under the bubble", film.section.holdup);
    let section = film.section;
    for (symbol, name, phase, velocity, diameters) in [
        (
            "Re_f",
            "Reynolds number of the film",
            flow.liquid,
            film.liquid_velocity,
            section.liquid_hydraulic_diameter(),
        ),
        (
            "Re_b",
            "Reynolds number of the bubble",
            flow.gas,
            film.gas_velocity,
            section.gas_hydraulic_diameter(),
        ),
    ] {
        working.number(
            symbol,
            name,
            flow.reynolds(phase.density * velocity.abs() * diameters, phase.viscosity),
        );
    }
    let slug_share = ((holdup - film_holdup) / (slug_holdup - film_holdup)).clamp(0.0, 1.0);
    working.number("L_s/L_u", "Share of the length that is slug", slug_share);
    let friction = slug_share * slug_friction + (1.0 - slug_share) * film.friction();
    let text = "The falling film would make the net friction negative; it was taken as zero.";
    Ok(Loss { friction: working.bound(friction, 0.0, f64::INFINITY, text), holdup })
}

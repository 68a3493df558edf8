//! The three-layer stratified model: Hewitt, Pan and Khor's equations 2 to 9.
//!
//! Each layer's balance is `-A dP/dz = tau S + (drag below) - (drag above) + rho g A sin(angle)`.
//! The paper is for level pipe; the last term is ours, as in Taitel, Barnea and Brill (1995).
//! The oil's hydraulic diameter is the paper's modified one, `4 A_o / (S_o + S_ow)`.
//!
//! For each total level the water's level is found at which oil and water need the same gradient.
//! The total level is then moved until the gas does too. Of several roots, the thinnest is taken.

use std::f64::consts::PI;

use super::friction_factors::INTERFACE_FANNING;
use super::stratum::Stratum;
use crate::base::closures::Closures;
use crate::base::method::{About, Needs};
use crate::base::numeric::finite;
use crate::base::range::Limit;
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::GRAVITY;
use crate::base::working::Working;
use crate::flow::{Flow, Phase};
use crate::mechanism::geometry::Section;
use crate::mechanism::stratified::warn_of_a_trace_of_gas;
use crate::mechanism::{
    Split, balanced, count_balances, imbalance, polished, shear, thinnest_balanced,
};
use crate::pattern::{Pattern, PatternMap};

pub(crate) const ABOUT: About = About {
    id: 22,
    name: "three-layer",
    title: "Three layers",
    source: "Hewitt, Pan and Khor, ISMF (1997), eqs. 2 to 9",
    equation: "A force balance on flat layers of gas, oil and water; Blasius and Andritsos-Hanratty unless other closures are named, and 0.014 between the liquids",
    range: &[Limit::LEVEL],
    needs: Needs::Nothing,
    confirmed: true,
};

/// Gas over oil over water, in balance. A liquid that does not flow has no layer.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layers {
    /// The top of the water, in diameters above the bottom of the pipe.
    pub water_level: f64,
    /// The top of all the liquid, likewise.
    pub liquid_level: f64,
    /// The share of the pipe that water fills.
    pub water_holdup: f64,
    /// The share that oil fills.
    pub oil_holdup: f64,
    /// The share that gas fills.
    pub gas_holdup: f64,
    /// Pa/m
    pub friction: f64,
    /// Of the pipe's contents, kg/m3.
    pub density: f64,
}

/// The forces on a layer, for each cubic metre of it, that its pressure gradient must overcome:
/// the wall, the layer below, the layer above, and its weight.
type Forces = [f64; 4];

/// The layers at trial levels.
struct Trial {
    layers: Layers,
    gas: Forces,
    top: Forces,
    /// The same as `top` if there is one liquid.
    bottom: Forces,
}

fn excess([a, b, c, d]: Forces, [e, f, g, h]: Forces) -> f64 {
    imbalance([a, b, c, d - h, -e, -f, -g])
}

struct Model<'a> {
    flow: &'a Flow,
    closures: Closures,
    /// Each with its superficial velocity.
    oil: (Phase, f64),
    water: (Phase, f64),
}

impl Model<'_> {
    /// `wet` divides the wall between liquid and gas, and `under_water` divides the wet part.
    fn trial(&self, wet: Split, under_water: Split) -> Trial {
        let (flow, all) = (self.flow, Section::wetting(wet));
        let low = Section::wetting(Split {
            part: wet.part * under_water.part,
            rest: wet.rest + wet.part * under_water.rest,
        });
        let oil_share =
            if all.holdup < 0.5 { all.holdup - low.holdup } else { low.void - all.void };
        let oil_share = if self.oil.1 > 0.0 { oil_share.max(1e-17 * all.holdup) } else { 0.0 };
        let gas = Stratum::new(flow.gas, flow.vsg, all.void, all.dry_wall, all.chord);
        let water = Stratum::new(self.water.0, self.water.1, low.holdup, low.wet_wall, 0.0);
        let oil = Stratum::new(
            self.oil.0,
            self.oil.1,
            oil_share,
            all.wet_wall * under_water.rest,
            low.chord,
        );

        let per_volume = 4.0 / (PI * flow.diameter);
        let on_wall = |one: &Stratum, factor: f64| {
            shear(factor, one.phase.density, one.velocity) * one.wall * per_volume
        };
        let forces = |one: &Stratum, wall: f64, below: f64, above: f64| {
            [
                wall / one.share,
                below / one.share,
                -above / one.share,
                one.phase.density * GRAVITY * flow.slope,
            ]
        };
        let top = if self.oil.1 > 0.0 { &oil } else { &water };
        let gas_drag =
            self.closures.surface_shear(flow, &gas, top, all.depth) * all.chord * per_volume;
        let gas_wall = on_wall(&gas, self.closures.gas_wall(flow, &gas));
        let top_wall = on_wall(top, self.closures.liquid_wall(flow, top));
        let (mut top_forces, mut water_wall) = (forces(top, top_wall, 0.0, gas_drag), 0.0);
        let mut bottom = top_forces;
        if self.has_two_liquids() {
            let slip = oil.velocity - water.velocity;
            let oil_drag =
                shear(INTERFACE_FANNING, oil.phase.density, slip) * low.chord * per_volume;
            water_wall = on_wall(&water, self.closures.liquid_wall(flow, &water));
            top_forces = forces(top, top_wall, oil_drag, gas_drag);
            bottom = forces(&water, water_wall, 0.0, oil_drag);
        }
        let layers = Layers {
            water_level: low.depth,
            liquid_level: all.depth,
            water_holdup: low.holdup,
            oil_holdup: oil_share,
            gas_holdup: all.void,
            friction: gas_wall + top_wall + water_wall,
            density: [gas, oil, water].iter().map(|one| one.share * one.phase.density).sum(),
        };
        Trial { layers, gas: forces(&gas, gas_wall, gas_drag, 0.0), top: top_forces, bottom }
    }

    fn has_two_liquids(&self) -> bool {
        self.oil.1 > 0.0 && self.water.1 > 0.0
    }

    fn root(&self, imbalance: impl Fn(Split) -> f64) -> Result<Split> {
        let root = if self.flow.slope == 0.0 {
            balanced(&imbalance)
        } else {
            thinnest_balanced(&imbalance)
        };
        Ok(polished(root?, imbalance))
    }

    fn water_miss(&self, wet: Split, under_water: Split) -> f64 {
        let trial = self.trial(wet, under_water);
        excess(trial.bottom, trial.top)
    }

    /// The layers at this total level, with the liquids in balance with each other.
    fn settled(&self, wet: Split) -> Result<Trial> {
        let under_water = match (self.has_two_liquids(), self.water.1 > 0.0) {
            (true, _) => self.root(|under_water| self.water_miss(wet, under_water))?,
            (_, true) => Split { part: 1.0, rest: 0.0 },
            (_, false) => Split { part: 0.0, rest: 1.0 },
        };
        Ok(self.trial(wet, under_water))
    }

    fn gas_miss(&self, wet: Split) -> f64 {
        // The thicker liquid's forces are known to more digits.
        let thicker = |trial: &Trial| {
            if trial.layers.oil_holdup > trial.layers.water_holdup {
                trial.top
            } else {
                trial.bottom
            }
        };
        self.settled(wet).map_or(f64::NAN, |trial| excess(thicker(&trial), trial.gas))
    }
}

impl Layers {
    /// Solves the model for a flow with gas and at least one liquid. It is an error if no levels
    /// balance, and a warning if several do.
    pub fn solve(flow: &Flow, closures: Closures, working: &mut Working) -> Result<Layers> {
        flow.require_two_phase()?;
        flow.introduce(working);
        admit(flow, working)?;
        let (oil, water) =
            flow.parts.map_or((flow.liquid, Phase::default()), |parts| (parts.oil, parts.water));
        let whole = oil.volume_flow() + water.volume_flow();
        let [oil, water] =
            [oil, water].map(|phase| (phase, flow.vsl * (phase.volume_flow() / whole)));
        let model = Model { flow, closures, oil, water };
        if model.has_two_liquids() && oil.0.density >= water.0.density {
            return Err(Error::OilNotLighter);
        }

        let wet = model.root(|wet| model.gas_miss(wet)).or(Err(Error::NoConvergence))?;
        let Trial { layers, top, bottom, .. } = model.settled(wet)?;
        // Where the water's level jumps from one root to another, the search ends on the jump.
        let water_miss = if model.has_two_liquids() { excess(bottom, top) } else { 0.0 };
        if !(model.gas_miss(wet).abs() < 1e-6 && water_miss.abs() < 1e-4) {
            return Err(Error::NoConvergence);
        }
        finite(layers.friction + layers.density)?;
        let has_several = || {
            count_balances(|wet| model.gas_miss(wet)) > 1
                || (model.has_two_liquids()
                    && count_balances(|share| model.water_miss(wet, share)) > 1)
        };
        if working.is_read() && flow.slope != 0.0 && has_several() {
            working.warn(
                Warnings::NEAR_BOUNDARY,
                "Several levels balance the layers. The thinnest was taken; the line may hold far more liquid.",
            );
        }
        closures.warn(1.0 - layers.gas_holdup, working);
        working.number("h_w/D", "Level of the water", layers.water_level);
        working.number("h_l/D", "Level of all liquid", layers.liquid_level);
        working.number("H_w", "Water holdup", layers.water_holdup);
        working.number("H_o", "Oil holdup", layers.oil_holdup);
        Ok(layers)
    }
}

/// Warns of a flow that is outside the model's range, or is not stratified.
fn admit(flow: &Flow, working: &mut Working) -> Result<()> {
    ABOUT.admit(flow, working)?;
    warn_of_a_trace_of_gas(flow, working);
    if working.is_read() {
        let map = if flow.surface_tension > 0.0 {
            PatternMap::auto()
        } else {
            &crate::pattern::taitel_dukler::TAITEL_DUKLER
        };
        if !matches!(
            map.pattern(flow, &mut Working::unread()),
            Ok(Pattern::Stratified | Pattern::Wave)
        ) {
            working.warn(
                Warnings::OUT_OF_RANGE,
                "The three-layer model is for stratified flow, which the map does not give here.",
            );
        }
    }
    Ok(())
}

//! The recommended map: Barnea's, with four changes, each a published test or closure.
//!
//! - The stratified layer has a wavy surface, with a Fanning factor of 0.0142 (Xiao 1990).
//! - Waves that grow make slugs only if slugs would hold less liquid than the layer (minimum slip).
//! - Rising flow is annular if the gas can lift a drop (Turner), in place of her film-stability test.
//!   On a slope it must also be fast enough to leave stratified flow in level pipe, or to lift one in a riser.
//! - In downflow, bubbles that the liquid carries down are tested for before a falling film.

use super::barnea::{
    FilmBalance, intermittent, is_bubbly, is_dispersed_bubble, is_torn, stable_layer, stratified,
};
use super::{Pattern, PatternMap};
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::mechanism::lifting_ratio;
use crate::mechanism::slug::drift_flux_holdup;
use crate::mechanism::stratified::{Layer, Surface, is_stable};

pub(crate) static AUTO: PatternMap = PatternMap {
    about: About {
        id: 0,
        name: "auto",
        title: "Barnea's map, revised",
        source: "Barnea (1987), with closures from Xiao (1990) and Taitel, Barnea and Dukler (1980)",
        equation: "Barnea's tests, with a wavy surface, a minimum-slip test for slugs, and Turner's velocity for annular upflow",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    classify,
};

fn classify(flow: &Flow, _: &mut Working) -> Result<Pattern> {
    if is_dispersed_bubble(flow) || (flow.slope < 0.0 && is_bubbly(flow)) {
        return Ok(Pattern::Bubble);
    }
    // Level or falling, one layer serves two tests.
    let is_level_or_falling = flow.slope <= 0.0 && flow.slope > -1.0;
    let resting = is_level_or_falling
        .then(|| Layer::solve(flow, flow.slope, Surface::SmallWaves))
        .transpose()?;
    let stable = match resting {
        Some(layer) => is_stable(flow, &layer.section).then_some(layer),
        None => stable_layer(flow, Surface::SmallWaves)?,
    };
    if let Some(layer) = stable.filter(|layer| !is_torn(flow, layer)) {
        return Ok(stratified(flow, &layer));
    }
    if carries_a_film(flow)? && FilmBalance::new(flow).has_thin_film()? {
        return Ok(Pattern::Annular);
    }
    if resting.is_some_and(|layer| {
        layer.section.holdup < drift_flux_holdup(flow) && !is_torn(flow, &layer)
    }) {
        return Ok(Pattern::Wave);
    }
    Ok(if is_bubbly(flow) { Pattern::Bubble } else { intermittent(flow) })
}

fn carries_a_film(flow: &Flow) -> Result<bool> {
    if flow.slope <= 0.0 || lifting_ratio(&Flow { slope: 1.0, ..*flow }) > 1.0 {
        return Ok(true);
    }
    // A layer that is lost only because it runs back down a slight slope makes slugs.
    Ok(lifting_ratio(flow) > 1.0 && stable_layer(&flow.levelled(), Surface::SmallWaves)?.is_none())
}

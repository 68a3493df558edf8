//! Solving a network of a list that is a thermosiphon's loop.

use std::sync::Arc;

use super::network::Study;
use super::network_wording as wording;
use super::placed::{InScenario, State};
use crate::base::finding::{Code, Finding, Read};
use crate::network::thermosiphon::{Stretch, Thermosiphon};
use crate::network::tree::Flaw;
use crate::{Basis, Case, Error, Working};

impl Study<'_> {
    pub fn circulate(&self, scenario: usize) -> Read<Vec<InScenario>> {
        let (name, pipes): (_, Vec<usize>) = (
            &self.scenarios[scenario].name,
            self.layout.tree.order.iter().rev().copied().collect(),
        );
        if let Some(&pipe) =
            pipes.iter().find(|&&pipe| !self.case(pipe, scenario).1 && self.planned[pipe].len() > 1)
        {
            return Err(self.names.of_unlisted(pipe, name, "the line"));
        }
        let member = |pipe| self.ready(pipe, scenario).member.as_ref().expect("it is in a network");
        let (liquid, pressure) = (self.own_case(pipes[0], scenario)?.fluid, self.outlet(scenario)?);
        let on = |basis| {
            let stretch = |&pipe: &usize| {
                let ready = self.ready(pipe, scenario);
                Stretch {
                    segments: self.segments(ready, None),
                    tubes: member(pipe).tubes,
                    case: Case { basis, ..ready.case.clone() },
                }
            };
            Thermosiphon {
                liquid: liquid.clone(),
                pressure,
                level: member(pipes[0]).level.unwrap_or_default(),
                stretches: pipes.iter().map(stretch).collect(),
            }
        };
        let is_cautious =
            pipes.iter().any(|&pipe| self.ready(pipe, scenario).case.basis == Basis::Cautious);
        let thermosiphon = on(if is_cautious { Basis::Cautious } else { Basis::BestEstimate });
        let best = is_cautious
            .then(|| on(Basis::BestEstimate).solve(&mut Working::unread()).ok())
            .flatten();
        let own = |pipe, state| InScenario::new(name, self.case(pipe, scenario).0, state);
        let mut working = Working::with_notes();
        let circulation = match thermosiphon.solve(&mut working) {
            Ok(circulation) => Arc::new(circulation),
            Err(Flaw { error: error @ Error::NoCirculation, .. }) => {
                return Ok((0..pipes.len())
                    .map(|pipe| {
                        own(
                            pipe,
                            State::Stopped(Finding::worded(Code::CannotCarry, error.message())),
                        )
                    })
                    .collect());
            }
            Err(flaw) => {
                return Err(self.names.refusal(&Flaw {
                    pipes: flaw.pipes.iter().map(|&at| pipes[at]).collect(),
                    ..flaw
                }));
            }
        };
        let mut found: Vec<(usize, InScenario)> = Vec::new();
        for (at, (&pipe, case)) in pipes.iter().zip(&circulation.cases).enumerate() {
            let findings = wording::of_circulation(
                &circulation,
                member(pipe).tubes,
                &working,
                &self.names.list.units,
            );
            found.push((
                pipe,
                InScenario {
                    findings,
                    circulation: Some(circulation.clone()),
                    best: best.as_ref().map(|best| Box::new(best.cases[at].clone())),
                    ..own(pipe, State::Flowing(Box::new(case.clone())))
                },
            ));
        }
        found.sort_by_key(|found| found.0);
        Ok(found.into_iter().map(|found| found.1).collect())
    }
}

//! The worksheet functions for a tree of pipes, and for a thermosiphon.

use super::argument::Argument::{self, *};
use super::call::{Call, Fault, Read, Reply, refuse, text_of};
use super::fluid_arguments::{model, table};
use super::line_arguments::{criteria, numbers, options, schedule, unrouted};
use super::lines::verdict;
use super::value::{Cell, Value};
use crate::base::status::describe;
use crate::flat::arrays;
use crate::flat::fluids::SUBSTANCE;
use crate::flat::networks::{self, BOILING_ROW, Given, SOURCE_ROW, Solved};
use crate::{Family, Quantity, Substance, Warnings};

/// The rows of an argument that has so many columns and rows.
fn rows<'a>(
    call: &Call<'a>,
    argument: Argument,
    columns: usize,
    count: usize,
) -> Read<std::slice::Chunks<'a, Cell>> {
    let cells = call.cells(argument)?;
    let width = if let Value::Block { columns, .. } = call.value(argument) { *columns } else { 1 };
    if width != columns || cells.len() != columns * count {
        return Err(refuse(format!(
            "{} must have {columns} column(s) and {count} row(s).",
            argument.name()
        )));
    }
    Ok(cells.chunks(columns))
}

/// A pipe whose flows are 0 needs nothing else.
fn fluids(call: &Call, count: usize) -> Read<(i32, Vec<Vec<f64>>)> {
    let (model, layout) = model(call)?;
    let table = table(call, model)?;
    if table.len().saturating_mul(count) > 1 << 22 {
        return Err(refuse("table is too long for so many pipes; use the linesize command."));
    }
    let fluid = |cells: &[Cell]| {
        let named = || cells.iter().zip(&layout);
        let is_shut = named().all(|(cell, (_, quantity))| {
            !crate::flat::fluids::is_flow(*quantity) || *cell == Cell::Number(0.0)
        });
        let values = named().map(|(cell, (name, quantity))| {
            if is_shut {
                Ok(0.0)
            } else {
                call.in_si(cell, &format!("The fluid's {name}"), *quantity)
            }
        });
        values.chain(table.iter().copied().map(Ok)).collect()
    };
    Ok((model, rows(call, Fluid, layout.len(), count)?.map(fluid).collect::<Read<_>>()?))
}

pub(super) fn network(call: &mut Call) -> Reply {
    let (pipes, options) = (unrouted(call)?, options(call)?);
    let scenarios = (call.cells(Fluid)?.len() / model(call)?.1.len() / pipes.len()).max(1);
    let (model, fluids) = fluids(call, scenarios * pipes.len())?;
    let node = |cell: &Cell| {
        Some(text_of(cell, Nodes)?.to_lowercase())
            .filter(|name| !name.is_empty())
            .ok_or_else(|| refuse("A cell of nodes is blank; name the node."))
    };
    let source = |cells: &[Cell]| {
        let value = |at: usize| match &cells[at] {
            Cell::Blank => Ok(0.0),
            cell if SOURCE_ROW[at].1 == Quantity::Temperature && call.is_zero_degrees(cell) => {
                Err(refuse(
                    "A source's temperature of 0 could mean none; leave it blank, or type 0.01.",
                ))
            }
            cell => {
                call.in_si(cell, &format!("The source's {}", SOURCE_ROW[at].0), SOURCE_ROW[at].1)
            }
        };
        Ok([value(0)?, value(1)?, value(2)?, value(3)?])
    };
    let given = Given {
        method: call.method(Family::Gradient)?,
        options,
        model,
        fluids,
        pressures: numbers(
            call,
            OutletPressure,
            call.cells(OutletPressure).map(|_| scenarios)?,
            0.0,
        )?,
        ends: rows(call, Nodes, 2, pipes.len())?
            .map(|ends| Ok([node(&ends[0])?, node(&ends[1])?]))
            .collect::<Read<_>>()?,
        sources: if call.has(Sources) {
            rows(call, Sources, SOURCE_ROW.len(), pipes.len())?.map(source).collect::<Read<_>>()?
        } else {
            vec![[0.0; 4]; pipes.len()]
        },
        pipes: pipes
            .into_iter()
            .map(|pipe| arrays::routed(options, vec![pipe]))
            .collect::<crate::Result<_>>()?,
        criteria: criteria(call)?,
        schedule: schedule(call)?,
    };
    let solved = given
        .solve(call.working)
        .map_err(|flaw| Fault { reason: networks::described(&flaw), ..flaw.error.into() })?;
    let row = |pipe: &Solved| -> Read<Vec<Cell>> {
        let size = if pipe.nps > 0.0 { Cell::Number(pipe.nps) } else { Cell::Text("given".into()) };
        let inlets = pipe
            .inlets
            .iter()
            .map(|inlet| call.cell(*inlet, Quantity::Pressure))
            .collect::<Read<Vec<_>>>()?;
        let words = [
            verdict(pipe.broken.iter().fold(0, |all, broken| all | broken)),
            if pipe.warnings == Warnings::NONE {
                String::new()
            } else {
                describe(pipe.warnings.bits())
            },
        ];
        Ok([
            vec![size, call.cell(pipe.bore, Quantity::Diameter)?],
            inlets,
            vec![Cell::Number(pipe.governing as f64 + 1.0)],
            words.map(Cell::Text).into(),
        ]
        .concat())
    };
    Ok(Value::Block {
        columns: scenarios + 5,
        cells: solved.iter().map(row).collect::<Read<Vec<_>>>()?.concat(),
    })
}

pub(super) fn thermosiphon(call: &mut Call) -> Reply {
    let (substance, properties) = match call.cells(Liquid)? {
        [Cell::Text(name)] => {
            let number = Substance::all().position(|one| Some(one) == Substance::by_name(name));
            (
                number
                    .ok_or_else(|| refuse("liquid is not one of the named fluids in the manual."))?
                    as i32
                    * SUBSTANCE,
                Vec::new(),
            )
        }
        cells if cells.len() == BOILING_ROW.len() => {
            let values = cells.iter().zip(BOILING_ROW).map(|(cell, (name, quantity))| {
                call.in_si(cell, &format!("The liquid's {name}"), *quantity)
            });
            (0, values.collect::<Read<_>>()?)
        }
        _ => return Err(refuse("liquid must be a fluid's name, or six cells.")),
    };
    let (pressure, options, pipes) = (call.number(Pressure)?, options(call)?, unrouted(call)?);
    let liquid = arrays::case_of(
        call.method(Family::Gradient)?,
        options,
        networks::boiling(substance, &properties, pressure)?,
        pressure,
    )?;
    let heating = numbers(call, Tubes, pipes.len(), 1.0)?
        .into_iter()
        .zip(numbers(call, Duty, pipes.len(), 0.0)?)
        .map(<[f64; 2]>::from);
    let found = networks::thermosiphon(
        liquid,
        call.number(Level)?,
        pipes.into_iter().zip(heating).collect(),
        options,
        call.working,
    )?;
    call.with_message(
        call.cells_of(found, [Quantity::MassFlow, Quantity::Number, Quantity::PressureDrop])?,
    )
}

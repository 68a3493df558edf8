//! From a call's cells to a fluid's model and its table.

use super::argument::Argument::{Model, Table};
use super::call::{Call, Read, refuse, text_of};
use super::value::{Cell, Value};
use crate::base::spelling::name_key;
use crate::flat::fluids::{
    FLASH_ROW, FLASH_TABLE, FLUID_MODELS, OF_SUBSTANCES, SUBSTANCE, TAB_FILE,
};
use crate::{PvtTable, Quantity, Substance};

/// Its number, and the name and quantity of each cell of its fluid.
pub(super) fn model(call: &Call) -> Read<(i32, Vec<(&'static str, Quantity)>)> {
    let key = name_key(&call.text_or(Model, "given")?);
    let named = FLUID_MODELS.iter().find_map(|(name, number, layout)| {
        // A substance alone is wet, as steam is.
        let rest = if *name == "STEAM" { &key } else { key.strip_suffix(&name_key(name))? };
        let substance = if rest.is_empty() {
            Some(Substance::WATER)
        } else {
            Substance::by_name(rest).filter(|_| OF_SUBSTANCES.contains(number))
        };
        Some((
            number + SUBSTANCE * Substance::all().position(|one| Some(one) == substance)? as i32,
            layout.concat(),
        ))
    });
    named
        .filter(|_| !key.is_empty())
        .ok_or_else(|| refuse("model is not one of the fluid models in the manual."))
}

/// The doubles that follow the fluid's own.
pub(super) fn table(call: &Call, model: i32) -> Read<Vec<f64>> {
    match model {
        FLASH_TABLE => flashes(call),
        TAB_FILE => {
            let lines = call
                .cells(Table)?
                .iter()
                .map(|cell| text_of(cell, Table))
                .collect::<Read<Vec<String>>>()?;
            let table = PvtTable::read_labelled(&lines.join("\n"), "")
                .map_err(|fault| refuse(format!("In table: {fault}")))?;
            Ok(table.points().concat())
        }
        _ if call.has(Table) => {
            Err(refuse("table goes only with the model \"flash table\" or \"tab file\"."))
        }
        _ => Ok(Vec::new()),
    }
}

/// A blank property is one that the row lacks, and is refused later if its phase is there.
fn flashes(call: &Call) -> Read<Vec<f64>> {
    let (cells, width) = match (call.cells(Table)?, call.value(Table)) {
        (cells, Value::Block { columns: columns @ (7 | 8), .. }) => (cells, *columns),
        _ => {
            return Err(refuse(
                "table must have seven columns, or eight with the temperature, and no header.",
            ));
        }
    };
    if cells.chunks(width).all(|row| row.get(7).is_some_and(|cell| call.is_zero_degrees(cell))) {
        return Err(refuse(
            "The table's temperatures are all 0; if they are not known, leave them blank.",
        ));
    }
    let value = |row: &[Cell], at: usize| match row.get(at) {
        None | Some(Cell::Blank) if at > 1 => Ok(0.0),
        cell => call.in_si(
            cell.unwrap_or(&Cell::Blank),
            &format!("The table's {}", FLASH_ROW[at].0),
            FLASH_ROW[at].1,
        ),
    };
    cells.chunks(width).flat_map(|row| (0..FLASH_ROW.len()).map(move |at| value(row, at))).collect()
}

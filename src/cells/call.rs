//! One call of a worksheet function: reading its arguments, its units, and what it has to say.

use super::argument::{Argument, PASSED_ON};
use super::value::{Cell, Mark, Value};
use crate::base::numeric::finite;
use crate::base::status::describe;
use crate::{Error, Family, Quantity, UnitSystem, Warnings, Working};

/// Why a call has no result.
#[derive(Debug)]
pub(super) struct Fault {
    pub mark: Mark,
    pub reason: String,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Fault {
        Fault { mark: Mark::Num, reason: error.message().into() }
    }
}

pub(super) fn refuse(reason: impl Into<String>) -> Fault {
    Fault { mark: Mark::Value, reason: reason.into() }
}

pub(super) type Read<T> = Result<T, Fault>;
pub(super) type Reply = Read<Value>;

pub(super) struct Call<'a> {
    arguments: &'static [Argument],
    given: &'a [Value],
    pub units: UnitSystem,
    pub working: &'a mut Working,
    /// What it has to say beside its warnings.
    pub remarks: Vec<String>,
}

impl<'a> Call<'a> {
    pub fn new(given: &'a [Value], working: &'a mut Working) -> Call<'a> {
        Call { arguments: &[], given, units: UnitSystem::Si, working, remarks: Vec::new() }
    }

    pub fn start(&mut self, name: &str, arguments: &'static [Argument]) -> Read<()> {
        self.arguments = arguments;
        if self.given.iter().skip(arguments.len()).any(|extra| *extra != Value::LeftOut) {
            return Err(refuse(format!("{name} takes at most {} arguments.", arguments.len())));
        }
        let is_unreadable =
            |own: &&Argument| own.help() != PASSED_ON && *self.value(**own) == Value::Unreadable;
        if let Some(argument) = arguments.iter().find(is_unreadable) {
            return Err(refuse(format!(
                "{} must be one block of cells, not a whole column.",
                argument.name()
            )));
        }
        if self.has(Argument::Units) {
            self.units = match self.text(Argument::Units)?.to_lowercase().as_str() {
                "si" => UnitSystem::Si,
                "metric" => UnitSystem::Metric,
                "us" => UnitSystem::Us,
                "kgf" => UnitSystem::Kgf,
                _ => return Err(refuse("units must be \"SI\", \"metric\", \"kgf\" or \"US\".")),
            };
        }
        Ok(())
    }

    /// One that the function does not take counts as left out.
    pub fn value(&self, argument: Argument) -> &'a Value {
        let at = self.arguments.iter().position(|own| *own == argument);
        at.and_then(|at| self.given.get(at)).unwrap_or(&Value::LeftOut)
    }

    pub fn has(&self, argument: Argument) -> bool {
        *self.value(argument) != Value::LeftOut
    }

    pub fn after_the_first(&self) -> &'a [Value] {
        self.given.get(1..).unwrap_or_default()
    }

    /// The cells of an argument that must be given.
    pub fn cells(&self, argument: Argument) -> Read<&'a [Cell]> {
        match self.value(argument).cells() {
            [] => Err(refuse(format!("{} was left out; give it.", argument.name()))),
            cells => Ok(cells),
        }
    }

    /// A cell's number, in SI. Every number comes through here, so a blank or text is never zero.
    pub fn in_si(&self, cell: &Cell, label: &str, quantity: Quantity) -> Read<f64> {
        let fault = match cell {
            Cell::Number(number) => return Ok(self.units.unit(quantity).to_si(*number)),
            Cell::Blank => "is blank; enter a number",
            Cell::Text(_) => "is text; enter a number",
            Cell::Error(_) => "is an error value; give a number",
            Cell::Other => "must be one plain number, not a date, TRUE or FALSE, or several cells",
        };
        Err(refuse(format!("{label} {fault}.")))
    }

    /// Whether a cell holds a 0 that would be a temperature here, where in SI it means none.
    pub fn is_zero_degrees(&self, cell: &Cell) -> bool {
        *cell == Cell::Number(0.0) && self.units != UnitSystem::Si
    }

    pub fn number(&self, argument: Argument) -> Read<f64> {
        let cell = if let [one] = self.cells(argument)? { one } else { &Cell::Other };
        self.in_si(cell, argument.name(), argument.quantity())
    }

    /// With a default, in SI, for an argument that is left out.
    pub fn number_or(&self, argument: Argument, default: f64) -> Read<f64> {
        if self.has(argument) { self.number(argument) } else { Ok(default) }
    }

    /// Text, or a number as text. It is empty if the argument is blank or left out.
    pub fn text(&self, argument: Argument) -> Read<String> {
        match self.value(argument).cells() {
            [] => Ok(String::new()),
            [one] => text_of(one, argument),
            _ => text_of(&Cell::Other, argument),
        }
    }

    pub fn text_or(&self, argument: Argument, default: &str) -> Read<String> {
        Ok(Some(self.text(argument)?).filter(|text| !text.is_empty()).unwrap_or(default.into()))
    }

    /// The one of `choices` that the argument names; the first if it names none.
    pub fn choice<T: Copy>(&self, argument: Argument, choices: &[(&str, T)]) -> Read<T> {
        chosen(&self.text_or(argument, choices[0].0)?, argument.name(), choices)
    }

    /// The id of the method that is named.
    pub fn method(&self, family: Family) -> Read<i32> {
        method_named(family, &self.text_or(Argument::Method, "auto")?)
    }

    /// An SI value as a cell in the call's units.
    pub fn cell(&self, si: f64, quantity: Quantity) -> Read<Cell> {
        Ok(Cell::Number(finite(self.units.unit(quantity).express(si))?))
    }

    pub fn one(&self, si: f64, quantity: Quantity) -> Reply {
        self.cell(si, quantity).map(Value::One)
    }

    pub fn cells_of<const N: usize>(
        &self,
        si: [f64; N],
        quantities: [Quantity; N],
    ) -> Read<Vec<Cell>> {
        si.into_iter().zip(quantities).map(|(si, quantity)| self.cell(si, quantity)).collect()
    }

    /// A row that ends with the call's message.
    pub fn with_message(&self, cells: Vec<Cell>) -> Reply {
        Ok(Value::row(cells.into_iter().chain([Cell::Text(self.message())])))
    }

    /// An SI value with its unit, for a sentence.
    pub fn shown(&self, si: f64, quantity: Quantity) -> String {
        format!("{:.1} {}", self.units.unit(quantity).express(si), self.units.symbol(quantity))
    }

    pub fn message(&self) -> String {
        let warnings = self.working.warnings();
        let warned = (warnings != Warnings::NONE).then(|| describe(warnings.bits()));
        warned.into_iter().chain(self.remarks.iter().cloned()).collect::<Vec<_>>().join(" ")
    }
}

pub(super) fn text_of(cell: &Cell, argument: Argument) -> Read<String> {
    match cell {
        Cell::Blank => Ok(String::new()),
        Cell::Number(number) => Ok(number.to_string()),
        Cell::Text(text) => Ok(text.trim().into()),
        Cell::Error(_) | Cell::Other => {
            Err(refuse(format!("{} must be one piece of text.", argument.name())))
        }
    }
}

pub(super) fn chosen<T: Copy>(text: &str, label: &str, choices: &[(&str, T)]) -> Read<T> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    found.map(|choice| choice.1).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
        refuse(format!("{label} must be one of: {}.", names.join(", ")))
    })
}

pub(super) fn method_named(family: Family, name: &str) -> Read<i32> {
    let unknown = |_| {
        refuse(format!("\"{name:.60}\" is not a {} method; TpMethods lists them.", family.name()))
    };
    Ok(family.find(name).map_err(unknown)?.id)
}

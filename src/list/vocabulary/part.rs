//! The phases of a stream, as lists and simulators name them.

use super::field::Field;
use super::words::Words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The whole stream, whatever its phases.
    Whole,
    /// The whole stream, said to have two phases.
    Mixture,
    Gas,
    Liquid,
    /// Named as one of two: `Liquid 1` or `Light liquid`.
    FirstLiquid,
    /// Both liquids together.
    AllLiquid,
    /// The second liquid.
    Water,
}

impl Part {
    /// The part that a text names, if it says nothing else.
    pub fn named(text: &str) -> Option<Part> {
        let mut words = Words::of(Some(text).filter(|text| text.len() < 40)?);
        ["property", "data", "only", "stream", "flow"]
            .into_iter()
            .for_each(|word| _ = words.take(word));
        Some(match words.key().as_str() {
            "mixture" if !text.to_lowercase().contains("overall") => Part::Mixture,
            "mixture" | "total" | "bulk" | "mixture substream" => Part::Whole,
            "two" | "2" | "2p" | "2ph" | "tp" | "m" | "multi" | "multiphase" | "l v" | "g l"
            | "lv" | "vl" | "gas liquid" => Part::Mixture,
            "g" | "v" | "gas" | "steam" => Part::Gas,
            "l" | "liquid" => Part::Liquid,
            "first liquid" | "oil" | "condensate" | "l1" => Part::FirstLiquid,
            "all liquid" => Part::AllLiquid,
            "water" | "l2" => Part::Water,
            _ => return None,
        })
    }

    pub fn is_whole(self) -> bool {
        matches!(self, Part::Whole | Part::Mixture)
    }

    /// What a column gives in a row that describes only this part, if it gives anything.
    pub fn field(self, field: Field) -> Option<Field> {
        use Field::*;
        let [flow, density, viscosity, molar_mass] = match self {
            _ if field == Phase => return None,
            Part::Whole | Part::Mixture => return Some(field),
            Part::Gas => [GasFlow, GasDensity, GasViscosity, MolarMass],
            Part::Liquid | Part::FirstLiquid => {
                [LiquidFlow, LiquidDensity, LiquidViscosity, LiquidMolarMass]
            }
            Part::AllLiquid => {
                [AllLiquidFlow, AllLiquidDensity, AllLiquidViscosity, LiquidMolarMass]
            }
            Part::Water => [WaterFlow, WaterDensity, WaterViscosity, WaterMolarMass],
        };
        let is_gas = self == Part::Gas;
        match field {
            TotalFlow => Some(flow),
            Density => Some(density),
            Viscosity => Some(viscosity),
            MixtureMolarMass => Some(molar_mass),
            LiquidFlow if !is_gas => Some(flow),
            LiquidDensity if !is_gas => Some(density),
            LiquidViscosity if !is_gas => Some(viscosity),
            SurfaceTension if self == Part::Water => Some(WaterTension),
            // HYSYS repeats these in every phase, where they mean that phase's own.
            GasFlow | Compressibility | UnclearFraction | VapourFraction if !is_gas => None,
            LiquidFlow | LiquidFraction if is_gas => None,
            _ => Some(field),
        }
    }
}

//! Every argument of a worksheet function: its name, what it measures, and its help.

use crate::Quantity;

macro_rules! arguments {
    ($($variant:ident: $name:literal, $quantity:ident, $help:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Argument { $($variant,)* }

        impl Argument {
            pub const ALL: &[Argument] = &[$(Argument::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Argument::$variant => $name,)* }
            }

            /// What the function wizard says. Excel takes at most 255 characters.
            pub fn help(self) -> &'static str {
                match self { $(Argument::$variant => $help,)* }
            }

            pub(super) fn quantity(self) -> Quantity {
                match self { $(Argument::$variant => Quantity::$quantity,)* }
            }
        }
    };
}

/// The help of the arguments that `TpMessage` hands to another function.
pub const PASSED_ON: &str = "That function's arguments, in its own order.";

arguments! {
    LiquidFlow: "liquidFlow", MassFlow, "Liquid mass flow: kg/s, kg/h or lb/h.";
    GasFlow: "gasFlow", MassFlow, "Gas mass flow: kg/s, kg/h or lb/h.";
    LiquidDensity: "liquidDensity", Density, "Liquid density: kg/m3 or lb/ft3.";
    GasDensity: "gasDensity", Density, "Gas density: kg/m3 or lb/ft3.";
    LiquidViscosity: "liquidViscosity", Viscosity, "Liquid viscosity: Pa s in SI, otherwise cP.";
    GasViscosity: "gasViscosity", Viscosity, "Gas viscosity: Pa s in SI, otherwise cP.";
    SurfaceTension: "surfaceTension", SurfaceTension, "Surface tension: N/m in SI, otherwise mN/m (dyn/cm).";
    Bore: "bore", Diameter, "Inside diameter: m, mm or in.";
    Method: "method", Number, "A name from TpMethods; auto if left out.";
    Roughness: "roughness", Diameter, "Absolute roughness: m, mm or in. Commercial steel if left out.";
    Angle: "angle", Angle, "Degrees above horizontal; level if left out.";
    Pressure: "pressure", Pressure, "Absolute pressure: Pa, bara, kgf/cm2a or psia. Not known if 0 or left out.";
    Units: "units", Number, "SI if left out; or metric, kgf or US. It applies to the arguments and the result.";
    X: "x", Number, "The Martinelli parameter X.";
    Regime: "regime", Number, "tt (if left out), vt, tv or vv: turbulent or viscous, liquid first.";
    Phase: "phase", Number, "gas (if left out) or liquid.";
    Pattern: "pattern", Number, "A pattern's name, as TpPattern gives it.";
    LiquidMassFlux: "liquidMassFlux", MassFlux, "Liquid flow over the pipe's area: kg/(m2 s), or lb/(ft2 h) in US units.";
    Reynolds: "reynolds", Number, "The Reynolds number.";
    RelativeRoughness: "relativeRoughness", Number, "Roughness over bore.";
    Equation: "equation", Number, "Colebrook (if left out), Chen, Koo or Habib.";
    Length: "length", Length, "Length of pipe: m or ft. For a line, one cell for each segment.";
    RunLength: "runLength", Number, "short (if left out) for process piping, or long for a long level run.";
    ErosionC: "erosionC", Number, "API RP 14E's C, in its US units. If left out, rho v2 = 15,000 Pa.";
    Family: "family", Number, "gradient (if left out), holdup or pattern.";
    Nps: "nps", Number, "Nominal size in inches, such as 1.5.";
    Dn: "dn", Number, "Nominal diameter, such as 40.";
    Schedule: "schedule", Number, "Such as 40, XS or 10S. TpLineSize takes STD if it is left out.";
    Material: "material", Number, "Such as carbon steel or stainless steel.";
    Fittings: "fittings", Number, "Such as: 4 LR elbow, 1 gate valve. For a line, one cell for each segment, which may also hold a reducer, and Cv=46, orifice 60 mm or valve dP=2 bar at its end.";
    Fluid: "fluid", Number, "Seven cells: the liquid's and gas's flow, density and viscosity in turn, then surface tension. Other models take other cells.";
    Rise: "rise", Length, "Outlet height less inlet height: m or ft. One cell for each segment.";
    Options: "options", Number, "Any of: outlet (the pressure is the outlet's), flanigan, recovery (downhill), all-sizes, riser-first, riser-last, slope, sonic, crane, chisholm-bends, cautious, holdup=name, map=name, and the three-layer closures in the manual.";
    OilViscosity: "oilViscosity", Viscosity, "Oil viscosity: Pa s or cP.";
    WaterViscosity: "waterViscosity", Viscosity, "Water viscosity: Pa s or cP.";
    Model: "model", Number, "given (if left out), two point, three phase, steam, trap, subcooled trap, superheated, subcooled, black oil, flash table or tab file; or a pure fluid, as in propane or propane trap. The manual lists their cells.";
    Criteria: "criteria", Number, "Nine cells, 0 where not wanted: drop, gradient, rho v2, erosion C, least and most velocity, Mach, no slug (1), annular at half flow (1). The defaults if left out. 20 add a review; then least temperature (or blank); then most inlet pressure.";
    Wall: "wall", Diameter, "Wall thickness: m, mm or in. Insulation and the likelihood of failure need it.";
    Figure: "figure", Number, "A name from the manual, such as Cv, Orifice bore, Exit pressure or Liquid inventory.";
    InletPressure: "inletPressure", Pressure, "Absolute pressure at the inlet: Pa, bara, kgf/cm2a or psia.";
    OutletPressure: "outletPressure", Pressure, "Absolute pressure beyond the outlet.";
    AllowedDrop: "allowedDrop", PressureDrop, "Allowed total drop: Pa, bar, kgf/cm2 or psi.";
    Quantity: "quantity", Number, "Such as mass flow, diameter, pressure, pressure drop, gradient or velocity.";
    Table: "table", Number, "For a flash table, eight columns: pressure, vapour mass fraction, liquid and gas density, liquid and gas viscosity, surface tension and temperature. For a tab file, its lines in one column.";
    Heat: "heat", Number, "Ambient temperature and U on the bore; or nine cells, adding insulation thickness and conductivity, wind, outside film, burial depth, soil conductivity and heat loss, with 0 for those not used. One row, or one for each segment.";
    Nodes: "nodes", Number, "Two columns, with a row for each pipe: the names of the nodes that it runs from and to.";
    Sources: "sources", Number, "Four columns, with a row for each pipe, blank where they do not apply: maximum inlet pressure, rated flow, the pressure that its fluid is given at if not the outlet's, and its temperature for mixing.";
    Liquid: "liquid", Number, "A pure fluid's name; or six cells at the boiling point: liquid and gas density, liquid and gas viscosity, surface tension, and latent heat (J/kg, kJ/kg, kcal/kg or Btu/lb).";
    Level: "level", Length, "Height of the liquid in the column above the start of the first segment: m or ft.";
    Tubes: "tubes", Number, "For each segment, how many tubes it stands for; 1 for a pipe.";
    Duty: "duty", Power, "For each segment, the heat that it gains in all: W, kW, kcal/h or Btu/h; 0 for a pipe.";
    Name: "name", Number, "The name of a function, in quotes. The VBA add-in also takes a cell that holds one.";
    Argument1: "argument1", Number, PASSED_ON;
    Argument2: "argument2", Number, PASSED_ON;
    Argument3: "argument3", Number, PASSED_ON;
    Argument4: "argument4", Number, PASSED_ON;
    Argument5: "argument5", Number, PASSED_ON;
    Argument6: "argument6", Number, PASSED_ON;
    Argument7: "argument7", Number, PASSED_ON;
    Argument8: "argument8", Number, PASSED_ON;
    Argument9: "argument9", Number, PASSED_ON;
    Argument10: "argument10", Number, PASSED_ON;
    Argument11: "argument11", Number, PASSED_ON;
    Argument12: "argument12", Number, PASSED_ON;
    Argument13: "argument13", Number, PASSED_ON;
    Argument14: "argument14", Number, PASSED_ON;
    Argument15: "argument15", Number, PASSED_ON;
    Argument16: "argument16", Number, PASSED_ON;
    Argument17: "argument17", Number, PASSED_ON;
    Argument18: "argument18", Number, PASSED_ON;
}

//! Everything that a line list can say: each field's standard header, kind and other names.

use crate::base::units::Quantity::{self, *};

/// How a field's cells are read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Text,
    /// A nominal size, however it is typed.
    Size,
    /// A number in a unit of one of these quantities.
    Measure(&'static [Quantity]),
}

const TEXT: Kind = Kind::Text;
const NUMBER: Kind = Kind::Measure(&[Number]);
const FLOW: Kind = Kind::Measure(&[MassFlow, VolumeFlow]);
const DENSITY: Kind = Kind::Measure(&[Density]);
const VISCOSITY: Kind = Kind::Measure(&[Viscosity]);
const TENSION: Kind = Kind::Measure(&[SurfaceTension]);
const PRESSURE: Kind = Kind::Measure(&[Pressure]);
const VELOCITY: Kind = Kind::Measure(&[Velocity]);

macro_rules! fields {
    ($($variant:ident: $header:literal, $kind:expr, $names:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Field { $($variant,)* }

        impl Field {
            pub const ALL: &[Field] = &[$(Field::$variant,)*];

            /// The standard header, which never changes.
            pub fn header(self) -> &'static str {
                match self { $(Field::$variant => $header,)* }
            }

            pub fn kind(self) -> Kind {
                match self { $(Field::$variant => $kind,)* }
            }

            /// Sets of words that name the field, best first and parted by `|`. They come in any
            /// order, are spelt as `header::canonical` leaves them, and a `?` makes one optional.
            pub fn names(self) -> &'static str {
                match self { $(Field::$variant => $names,)* }
            }
        }
    };
}

fields! {
    Line: "Line", TEXT, "line complete ?number | line | line number | line tag ?number | line id | line name | line designation | tag ?number | pipe number | pipe tag";
    Case: "Case", TEXT, "case ?name | scenario | flow case";
    Segment: "Segment", TEXT, "segment ?number";
    Service: "Service", TEXT, "service | service fluid | service line";
    Stream: "Stream", TEXT, "stream ?number | stream name | stream id";
    PipeClass: "Pipe class", TEXT, "class ?pipe ?line | spec ?pipe ?line ?material";
    LiquidFlow: "Liquid flow", FLOW, "liquid flow ?mass ?volume ?actual | oil flow ?mass ?volume ?actual | condensate flow ?mass";
    GasFlow: "Gas flow", FLOW, "gas flow ?mass ?volume ?actual | steam flow ?mass";
    LiquidDensity: "Liquid density", DENSITY, "liquid density ?mass ?actual | oil density";
    GasDensity: "Gas density", DENSITY, "gas density ?mass ?actual";
    LiquidViscosity: "Liquid viscosity", VISCOSITY, "liquid viscosity ?dynamic | oil viscosity";
    GasViscosity: "Gas viscosity", VISCOSITY, "gas viscosity ?dynamic";
    SurfaceTension: "Surface tension", TENSION, "surface tension ?liquid | sigma | interfacial tension";
    TotalFlow: "Total flow", FLOW, "flow ?total ?mass ?volume ?actual ?mixture";
    VapourFraction: "Vapour mass fraction", NUMBER, "gas mass fraction | gas mass | quality ?gas ?mass ?steam";
    UnclearFraction: "Vapour fraction", NUMBER, "gas fraction ?mole";
    Phase: "Phase", TEXT, "phase ?fluid | state ?fluid";
    Density: "Density", DENSITY, "density ?mass ?fluid";
    Viscosity: "Viscosity", VISCOSITY, "viscosity ?dynamic ?fluid";
    MolarMass: "Gas molecular weight", Kind::Measure(&[MolarMass]), "gas mw | gas mole mass";
    MixtureMolarMass: "Molecular weight", Kind::Measure(&[MolarMass]), "mw | mole mass";
    Compressibility: "Z", NUMBER, "z ?gas ?factor ?compressibility | compressibility ?gas ?factor";
    Temperature: "Temperature", Kind::Measure(&[Temperature]), "temperature ?inlet ?gas ?fluid | temperature normal";
    InletPressure: "Inlet pressure", PRESSURE, "pressure ?inlet | pressure normal";
    OutletPressure: "Outlet pressure", PRESSURE, "pressure outlet";
    SecondPressure: "Second pressure", PRESSURE, "second pressure";
    SecondLiquidFlow: "Liquid flow at second pressure", FLOW, "liquid flow second pressure";
    SecondGasFlow: "Gas flow at second pressure", FLOW, "gas flow second pressure";
    SecondLiquidDensity: "Liquid density at second pressure", DENSITY, "liquid density second pressure";
    SecondGasDensity: "Gas density at second pressure", DENSITY, "gas density second pressure";
    SecondLiquidViscosity: "Liquid viscosity at second pressure", VISCOSITY, "liquid viscosity second pressure";
    SecondGasViscosity: "Gas viscosity at second pressure", VISCOSITY, "gas viscosity second pressure";
    SecondSurfaceTension: "Surface tension at second pressure", TENSION, "surface tension second pressure";
    WaterFlow: "Water flow", FLOW, "water flow ?mass ?volume ?actual";
    WaterDensity: "Water density", DENSITY, "water density ?mass ?actual";
    WaterViscosity: "Water viscosity", VISCOSITY, "water viscosity ?dynamic";
    MixingDegree: "Mixing degree", NUMBER, "mixing degree";
    Inversion: "Inversion point", NUMBER, "inversion ?point ?water ?cut";
    PropertyModel: "Property model", TEXT, "property model | fluid model";
    TrapPressure: "Trap pressure", PRESSURE, "trap pressure ?inlet ?before";
    TrapTemperature: "Trap temperature", Kind::Measure(&[Temperature]), "trap temperature ?inlet ?before";
    StockTankFlow: "Stock-tank oil flow", Kind::Measure(&[StockTankFlow, VolumeFlow, MassFlow]), "stock tank oil ?flow | oil flow";
    GasOilRatio: "Gas-oil ratio", Kind::Measure(&[GasOilRatio]), "gas oil ratio ?producing | gor ?producing";
    WaterCut: "Water cut", NUMBER, "water cut | watercut | bsw";
    ApiGravity: "API gravity", NUMBER, "api gravity ?oil | oil api | api";
    GasGravity: "Gas gravity", NUMBER, "gas gravity ?specific | gas sg";
    Bore: "Bore", Kind::Measure(&[Diameter]), "bore ?pipe | inside diameter ?pipe | id ?pipe | d i";
    UnclearDiameter: "Diameter", Kind::Measure(&[Diameter]), "diameter ?pipe ?line";
    Size: "NPS", Kind::Size, "nps ?size ?line ?pipe | dn ?size ?line ?pipe | size ?nominal ?line ?pipe | nominal diameter ?pipe | nominal bore | nb ?size";
    Schedule: "Schedule", TEXT, "schedule ?pipe ?number ?wall";
    SizeFrom: "Size from", Kind::Size, "size from | nps from | size minimum | nps minimum";
    SizeTo: "Size to", Kind::Size, "size to | nps to | size maximum | nps maximum";
    Length: "Length", Kind::Measure(&[Length]), "length ?pipe ?line ?straight ?segment";
    Rise: "Rise", Kind::Measure(&[Length]), "rise ?vertical ?net | elevation change | elevation difference | elevation gain | height change | height difference | dz";
    Roughness: "Roughness", Kind::Measure(&[Diameter]), "roughness ?pipe ?absolute ?wall";
    Material: "Material", TEXT, "material ?pipe";
    Fittings: "Fittings", TEXT, "fittings ?valves";
    FittingsK: "K", NUMBER, "k ?fittings ?total ?factor";
    FittingsLength: "Fittings length", Kind::Measure(&[Length]), "fittings length ?equivalent";
    UnclearLength: "Equivalent length", Kind::Measure(&[Length]), "equivalent length ?total";
    Method: "Method", TEXT, "method ?gradient ?friction | correlation";
    HoldupMethod: "Holdup method", TEXT, "holdup method";
    Map: "Pattern map", TEXT, "map ?pattern ?flow";
    Closures: "Closures", TEXT, "closures ?three ?layer";
    ElevationMethod: "Elevation method", TEXT, "elevation method";
    Recovery: "Downhill recovery", TEXT, "downhill recovery";
    CaseFactors: "Case factors", TEXT, "case factors | flow factors";
    Margin: "Design margin", NUMBER, "margin ?design ?flow";
    Sizes: "Sizes to try", TEXT, "sizes to try";
    MaxDrop: "Allowable drop", Kind::Measure(&[PressureDrop]), "maximum drop ?pressure ?total";
    MaxGradient: "Allowable gradient", Kind::Measure(&[Gradient]), "maximum gradient ?pressure ?friction | maximum drop ?pressure";
    MaxRhoV2: "Maximum rho v2", Kind::Measure(&[MomentumFlux]), "maximum rhov2 | maximum density v2 | maximum momentum ?flux";
    ErosionC: "Erosion C", NUMBER, "erosion c ?factor | api c ?factor | api 14e c";
    MinVelocity: "Minimum velocity", VELOCITY, "minimum velocity";
    MaxVelocity: "Maximum velocity", VELOCITY, "maximum velocity";
    MaxMach: "Maximum Mach", NUMBER, "maximum mach ?number";
    NoSlug: "Avoid slug flow", TEXT, "avoid slug ?flow | number slug ?flow";
    Turndown: "Annular at turndown", TEXT, "annular turndown";
}

impl Field {
    /// The fields that describe the pipe, and so may differ between the segments of a line.
    pub const GEOMETRY: [Field; 12] = {
        use Field::*;
        [
            Bore,
            UnclearDiameter,
            Size,
            Schedule,
            Length,
            Rise,
            Roughness,
            Material,
            Fittings,
            FittingsK,
            FittingsLength,
            UnclearLength,
        ]
    };

    pub const CRITERIA: [Field; 9] = {
        use Field::*;
        [
            MaxDrop,
            MaxGradient,
            MaxRhoV2,
            ErosionC,
            MinVelocity,
            MaxVelocity,
            MaxMach,
            NoSlug,
            Turndown,
        ]
    };

    pub fn quantities(self) -> &'static [Quantity] {
        match self.kind() {
            Kind::Measure(quantities) => quantities,
            _ => &[],
        }
    }
}

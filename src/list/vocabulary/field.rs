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

/// What a field speaks of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Topic {
    Name,
    Flow,
    /// How a total parts into phases.
    Share,
    Property,
    Pressure,
    /// The state at a second pressure.
    Second,
    Model,
    /// These alone may differ between the segments of a line.
    Pipe,
    /// A way of calculating, for which nothing need be given.
    Choice,
    Limit,
}

const TEXT: Kind = Kind::Text;
const NUMBER: Kind = Kind::Measure(&[Number]);
const FLOW: Kind = Kind::Measure(&[MassFlow, VolumeFlow]);
const DENSITY: Kind = Kind::Measure(&[Density]);
const VISCOSITY: Kind = Kind::Measure(&[Viscosity]);
const TENSION: Kind = Kind::Measure(&[SurfaceTension]);
const PRESSURE: Kind = Kind::Measure(&[Pressure]);
const HEAT_TRANSFER: Kind = Kind::Measure(&[HeatTransfer]);
const CONDUCTIVITY: Kind = Kind::Measure(&[Conductivity]);
const VELOCITY: Kind = Kind::Measure(&[Velocity]);

macro_rules! fields {
    ($($variant:ident: $header:literal, $topic:ident, $kind:expr, $names:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Field { $($variant,)* }

        impl Field {
            pub const ALL: &[Field] = &[$(Field::$variant,)*];

            /// The standard header, which never changes.
            pub fn header(self) -> &'static str {
                match self { $(Field::$variant => $header,)* }
            }

            pub fn topic(self) -> Topic {
                match self { $(Field::$variant => Topic::$topic,)* }
            }

            pub fn kind(self) -> Kind {
                match self { $(Field::$variant => $kind,)* }
            }

            /// Sets of words that name the field, best first and parted by `|`. They come in any
            /// order, are spelt as `words` leaves them, and a `?` makes one optional. A set
            /// with `!` counts only with a unit. Those after `||` are loose: they give way to the others.
            pub fn names(self) -> &'static str {
                match self { $(Field::$variant => $names,)* }
            }
        }
    };
}

fields! {
    Line: "Line", Name, TEXT, "line complete ?number | line | line number | line tag ?number | line id | line name | line designation | tag ?number | pipe number | pipe tag || pipeline ?number ?name ?id ?tag | line ref | line number full | line identifier | pipe name";
    Case: "Case", Name, TEXT, "case ?name | scenario | flow case || case operating | case number | case design";
    Segment: "Segment", Name, TEXT, "segment ?number || seg ?number";
    Network: "Network", Name, TEXT, "network ?name";
    From: "From", Name, TEXT, "from ?node";
    To: "To", Name, TEXT, "to ?node";
    Service: "Service", Name, TEXT, "service | service fluid | service line";
    Stream: "Stream", Name, TEXT, "stream ?number | stream name | stream id || stream ?number ?name hmb | stream ?number ?name pfd | stream ?number ?name simulation | stream ?number process | stream ?number material | stream ref | stream tag | stream ?number h mb";
    PipeClass: "Pipe class", Pipe, TEXT, "class pipe ?line | class line | spec ?pipe ?line ?material | class || class material ?pipe | class spec ?pipe | pms";
    LiquidFlow: "Liquid flow", Flow, FLOW, "liquid flow ?mass ?volume ?actual | oil flow ?mass ?volume ?actual | condensate flow ?mass || liquid flow mole | ! liquid ?mass | ! oil ?mass | liquid flow normal ?mass";
    GasFlow: "Gas flow", Flow, FLOW, "gas flow ?mass ?volume ?actual | steam flow ?mass || gas flow mole | ! gas ?mass | ! steam ?mass | gas flow normal ?mass ?volume | gas flow standard ?volume";
    LiquidDensity: "Liquid density", Property, DENSITY, "liquid density ?mass ?actual | oil density";
    GasDensity: "Gas density", Property, DENSITY, "gas density ?mass ?actual";
    LiquidViscosity: "Liquid viscosity", Property, VISCOSITY, "liquid viscosity ?dynamic | oil viscosity || ! liquid viscosity kinematic";
    GasViscosity: "Gas viscosity", Property, VISCOSITY, "gas viscosity ?dynamic || ! gas viscosity kinematic";
    SurfaceTension: "Surface tension", Property, TENSION, "surface tension ?liquid | sigma | interfacial tension || surface tension oil | surface tension mixture | surface tension all liquid";
    TotalFlow: "Total flow", Flow, FLOW, "flow ?total ?mass ?volume ?actual ?mixture || flow mole ?total ?mixture | flow normal ?total ?mass | flow stream ?mass | ! total ?mass";
    VapourFraction: "Vapour mass fraction", Share, NUMBER, "gas mass fraction | gas mass | quality ?gas ?mass ?steam || dryness ?fraction ?steam";
    UnclearFraction: "Vapour fraction", Share, NUMBER, "gas fraction ?mole";
    Phase: "Phase", Share, TEXT, "phase ?fluid | state ?fluid";
    Density: "Density", Property, DENSITY, "density ?mass ?fluid || density mixture ?mass | density actual";
    Viscosity: "Viscosity", Property, VISCOSITY, "viscosity ?dynamic ?fluid || viscosity mixture ?dynamic | ! viscosity kinematic ?mixture";
    MolarMass: "Gas molecular weight", Property, Kind::Measure(&[MolarMass]), "gas mw | gas mole mass || gas mw average";
    MixtureMolarMass: "Molecular weight", Property, Kind::Measure(&[MolarMass]), "mw | mole mass || mw ?average ?mixture | mole mass ?average ?mixture";
    Compressibility: "Z", Property, NUMBER, "z ?gas ?factor ?compressibility | compressibility ?gas ?factor || z factor mixture | compressibility mixture ?factor";
    Temperature: "Temperature", Property, Kind::Measure(&[Temperature]), "temperature ?inlet ?gas ?fluid | temperature normal || ! t | temperature working | temperature process | temperature line | temperature stream";
    InletPressure: "Inlet pressure", Pressure, PRESSURE, "pressure ?inlet | pressure normal || ! p ?inlet | ! p in | ! pressure in | pressure working | pressure process | pressure line | pressure stream | pressure fluid | pressure inlet line | pressure inlet normal";
    OutletPressure: "Outlet pressure", Pressure, PRESSURE, "pressure outlet || ! p outlet | ! p out | pressure out | pressure outlet line | pressure outlet normal";
    SecondPressure: "Second pressure", Second, PRESSURE, "second pressure";
    SecondLiquidFlow: "Liquid flow at second pressure", Second, FLOW, "liquid flow second pressure";
    SecondGasFlow: "Gas flow at second pressure", Second, FLOW, "gas flow second pressure";
    SecondLiquidDensity: "Liquid density at second pressure", Second, DENSITY, "liquid density second pressure";
    SecondGasDensity: "Gas density at second pressure", Second, DENSITY, "gas density second pressure";
    SecondLiquidViscosity: "Liquid viscosity at second pressure", Second, VISCOSITY, "liquid viscosity second pressure";
    SecondGasViscosity: "Gas viscosity at second pressure", Second, VISCOSITY, "gas viscosity second pressure";
    SecondSurfaceTension: "Surface tension at second pressure", Second, TENSION, "surface tension second pressure";
    WaterFlow: "Water flow", Flow, FLOW, "water flow ?mass ?volume ?actual || water flow mole | ! water ?mass";
    WaterDensity: "Water density", Property, DENSITY, "water density ?mass ?actual";
    WaterViscosity: "Water viscosity", Property, VISCOSITY, "water viscosity ?dynamic || ! water viscosity kinematic";
    WaterTension: "Water surface tension", Property, TENSION, "water surface tension";
    AllLiquidFlow: "Overall liquid flow", Flow, FLOW, "all liquid flow ?mass ?volume ?actual || all liquid flow mole";
    AllLiquidDensity: "Overall liquid density", Property, DENSITY, "all liquid density ?mass ?actual";
    AllLiquidViscosity: "Overall liquid viscosity", Property, VISCOSITY, "all liquid viscosity ?dynamic";
    LiquidMolarMass: "Liquid molecular weight", Property, Kind::Measure(&[MolarMass]), "liquid mw ?average ?all | liquid mole mass";
    WaterMolarMass: "Water molecular weight", Property, Kind::Measure(&[MolarMass]), "water mw ?average | water mole mass";
    LiquidFraction: "Liquid mass fraction", Share, NUMBER, "liquid mass fraction || all liquid mass fraction";
    WaterFraction: "Water mass fraction", Share, NUMBER, "water mass fraction";
    MixingDegree: "Mixing degree", Choice, NUMBER, "mixing degree";
    Inversion: "Inversion point", Choice, NUMBER, "inversion ?point ?water ?cut";
    PropertyModel: "Property model", Model, TEXT, "property model | fluid model";
    FlashTable: "Flash table", Model, TEXT, "flash table ?name | flash curve ?name | pvt table ?name";
    TrapPressure: "Trap pressure", Model, PRESSURE, "trap pressure ?inlet ?before | pressure before valve | pressure ahead valve";
    TrapTemperature: "Trap temperature", Model, Kind::Measure(&[Temperature]), "trap temperature ?inlet ?before | temperature before valve | temperature ahead valve";
    RatedFlow: "Rated flow", Model, Kind::Measure(&[MassFlow]), "rated flow ?mass ?valve | rated capacity ?valve";
    LiquidLevel: "Liquid level", Model, Kind::Measure(&[Length]), "liquid level";
    LatentHeat: "Latent heat", Property, Kind::Measure(&[Enthalpy]), "latent heat | heat vaporisation | heat vaporization";
    Tubes: "Tube count", Model, NUMBER, "tube count | tubes ?number";
    StockTankFlow: "Stock-tank oil flow", Flow, Kind::Measure(&[StockTankFlow, VolumeFlow, MassFlow]), "stock tank oil ?flow | oil flow";
    GasOilRatio: "Gas-oil ratio", Model, Kind::Measure(&[GasOilRatio]), "gas oil ratio ?producing | gor ?producing";
    WaterCut: "Water cut", Model, NUMBER, "water cut | watercut | bsw || bs w | ! wc";
    ApiGravity: "API gravity", Property, NUMBER, "api gravity ?oil | oil api | api";
    GasGravity: "Gas gravity", Property, NUMBER, "gas gravity ?specific | gas sg";
    Bore: "Bore", Pipe, Kind::Measure(&[Diameter]), "bore ?pipe | inside diameter ?pipe | id ?pipe | d i || bore inside | inside diameter line | ! id line";
    UnclearDiameter: "Diameter", Pipe, Kind::Measure(&[Diameter]), "diameter ?pipe ?line";
    Size: "NPS", Pipe, Kind::Size, "nps ?size ?line ?pipe | dn ?size ?line ?pipe | size ?nominal ?line ?pipe | nominal diameter ?pipe | nominal bore | nb ?size || npd ?size ?line ?pipe | dn nps ?size | nb ?pipe ?line ?size | nps nominal ?pipe ?size | dn nominal ?diameter ?size | nominal ?line ?pipe diameter ?size | nominal bore ?pipe ?line | existing size ?nominal ?line ?pipe | installed size ?nominal ?line ?pipe | current size ?nominal ?line ?pipe | actual size ?nominal ?line ?pipe | existing nps | existing dn";
    Schedule: "Schedule", Pipe, TEXT, "schedule ?pipe ?number ?wall || schedule thickness ?wall ?pipe | wall | schedule line";
    OutsideDiameter: "Outside diameter", Pipe, Kind::Measure(&[Diameter]), "outside diameter ?pipe ?line | od ?pipe ?line | d o";
    WallThickness: "Wall thickness", Pipe, Kind::Measure(&[Diameter]), "wall thickness ?pipe ?nominal | ! thickness ?pipe | ! wall";
    SizeFrom: "Size from", Pipe, Kind::Size, "size from | nps from | size minimum | nps minimum";
    SizeTo: "Size to", Pipe, Kind::Size, "size to | nps to | size maximum | nps maximum";
    Length: "Length", Pipe, Kind::Measure(&[Length]), "length ?pipe ?line ?straight ?segment || ! l | length total ?pipe ?line | length actual ?pipe ?line | length developed | length run ?pipe | length route ?pipe | length physical | length estimated ?pipe ?line | length approx | length pipeline";
    Rise: "Rise", Pipe, Kind::Measure(&[Length]), "rise ?vertical ?net | elevation change | elevation difference | elevation gain | height change | height difference | dz || rise total | rise elevation | elevation change net | elevation change total | elevation diff";
    Slope: "Inclination", Pipe, Kind::Measure(&[Angle, Number]), "inclination ?pipe ?line ?angle ?from ?horizontal | angle ?pipe ?line ?from ?horizontal | slope ?pipe ?line ?angle | orientation ?pipe ?line ?flow | direction flow";
    Route: "Route", Pipe, TEXT, "route | routing";
    InletElevation: "Inlet elevation", Pipe, Kind::Measure(&[Length]), "elevation inlet | elevation start | elevation from | elevation source";
    OutletElevation: "Outlet elevation", Pipe, Kind::Measure(&[Length]), "elevation outlet | elevation end | elevation to | elevation destination";
    Roughness: "Roughness", Pipe, Kind::Measure(&[Diameter]), "roughness ?pipe ?absolute ?wall";
    Material: "Material", Pipe, TEXT, "material ?pipe || material construction ?pipe | moc";
    Fittings: "Fittings", Pipe, TEXT, "fittings ?valves";
    FittingsK: "K", Pipe, NUMBER, "k ?fittings ?total ?factor || k sum | σk | k sigma";
    FittingsLength: "Fittings length", Pipe, Kind::Measure(&[Length]), "fittings length ?equivalent";
    UnclearLength: "Equivalent length", Pipe, Kind::Measure(&[Length]), "equivalent length ?total";
    HeatTransfer: "Heat transfer coefficient", Pipe, HEAT_TRANSFER, "heat transfer coefficient ?mixture ?u | heat transfer coeff ?mixture | u value ?mixture | htc ?mixture | ! u ?mixture";
    Ambient: "Ambient temperature", Pipe, Kind::Measure(&[Temperature]), "ambient temperature ?air | ! ambient ?t";
    InsulationThickness: "Insulation thickness", Pipe, Kind::Measure(&[Diameter]), "insulation thickness | insul thickness";
    InsulationConductivity: "Insulation conductivity", Pipe, CONDUCTIVITY, "insulation conductivity ?thermal | ! insulation k";
    Wind: "Wind speed", Pipe, VELOCITY, "wind speed | wind velocity | ! wind";
    OutsideFilm: "Outside film coefficient", Pipe, HEAT_TRANSFER, "outside film coefficient | outside heat transfer coefficient";
    BurialDepth: "Burial depth", Pipe, Kind::Measure(&[Length]), "burial depth";
    SoilConductivity: "Soil conductivity", Pipe, CONDUCTIVITY, "soil conductivity ?thermal | ! soil k";
    HeatLoss: "Heat loss", Pipe, Kind::Measure(&[Power]), "! heat drop ?total | ! heat removed";
    HeatGain: "Heat gain", Pipe, Kind::Measure(&[Power]), "! heat gain ?total | ! heat added | ! heat input";
    Method: "Method", Choice, TEXT, "method ?gradient ?friction | correlation";
    HoldupMethod: "Holdup method", Choice, TEXT, "holdup method";
    Map: "Pattern map", Choice, TEXT, "map ?pattern ?flow";
    Closures: "Closures", Choice, TEXT, "closures ?three ?layer";
    ElevationMethod: "Elevation method", Choice, TEXT, "elevation method";
    Recovery: "Downhill recovery", Choice, TEXT, "downhill recovery";
    FittingTable: "Fittings table", Choice, TEXT, "fittings table | fittings method";
    BendMultiplier: "Bend multiplier", Choice, TEXT, "bend multiplier | bend method";
    Basis: "Design basis", Choice, TEXT, "basis design ?sizing";
    MeasuredDrop: "Measured drop", Choice, Kind::Measure(&[PressureDrop]), "measured drop ?pressure ?total | measured change ?pressure";
    SolveFor: "Solve for", Choice, TEXT, "solve for";
    CaseFactors: "Case factors", Choice, TEXT, "case factors | flow factors";
    Margin: "Design margin", Choice, NUMBER, "margin ?design ?flow";
    Sizes: "Sizes to try", Pipe, TEXT, "sizes to try";
    MaxDrop: "Allowable drop", Limit, Kind::Measure(&[PressureDrop]), "maximum drop ?pressure ?total || ! drop available ?pressure | ! drop limit ?sizing ?pressure ?total";
    MaxGradient: "Allowable gradient", Limit, Kind::Measure(&[Gradient]), "maximum gradient ?pressure ?friction | maximum drop ?pressure || ! drop limit ?sizing ?pressure | ! gradient limit ?sizing ?pressure";
    MaxRhoV2: "Maximum rho v2", Limit, Kind::Measure(&[MomentumFlux]), "maximum rhov2 | maximum density v2 | maximum momentum ?flux || rhov2 limit ?sizing | density v2 limit ?sizing";
    ErosionC: "Erosion C", Limit, NUMBER, "erosion c ?factor | api c ?factor | api 14e c";
    MinVelocity: "Minimum velocity", Limit, VELOCITY, "minimum velocity || ! vmin | ! v minimum";
    MaxVelocity: "Maximum velocity", Limit, VELOCITY, "maximum velocity || velocity limit ?sizing ?maximum | ! vmax | ! v maximum";
    MaxMach: "Maximum Mach", Limit, NUMBER, "maximum mach ?number || mach limit ?sizing ?number";
    NoSlug: "Avoid slug flow", Limit, TEXT, "avoid slug ?flow | number slug ?flow";
    Turndown: "Annular at turndown", Limit, TEXT, "annular turndown";
    MaxLof: "Maximum LOF", Limit, NUMBER, "maximum lof | maximum likelihood failure || lof limit";
    Support: "Support class", Limit, TEXT, "support class ?pipe | support arrangement ?pipe";
    MaxSoundPower: "Maximum sound power", Limit, Kind::Measure(&[SoundPower]), "maximum sound power ?level | maximum acoustic power | maximum pwl";
    LetDownFrom: "Pressure before let-down", Limit, PRESSURE, "pressure before let down | pressure before letdown";
    MaxErosionRate: "Maximum erosion rate", Limit, Kind::Measure(&[ErosionRate]), "maximum erosion ?sand";
    SandRate: "Sand rate", Limit, Kind::Measure(&[MassFlow]), "sand ?flow ?mass | sand production";
    SandSize: "Sand size", Limit, Kind::Measure(&[Diameter]), "sand size ?grain ?particle | sand diameter ?grain ?particle";
    SandGeometry: "Sand geometry factor", Limit, NUMBER, "sand geometry ?factor";
    SelfVenting: "Check self-venting", Limit, TEXT, "check self venting";
    LiftsLiquid: "Check liquid lifting", Limit, TEXT, "check liquid lifting | check liquid lift";
    NoSevereSlugging: "Avoid severe slugging", Limit, TEXT, "avoid severe slugging | check severe slugging";
    MinTemperature: "Minimum temperature", Limit, Kind::Measure(&[Temperature]), "minimum temperature ?fluid";
    MaxInletPressure: "Maximum inlet pressure", Limit, PRESSURE, "maximum inlet pressure";
    SetPressure: "Set pressure", Limit, PRESSURE, "set pressure ?valve ?psv";
    BackPressure: "Allowable back pressure", Limit, Kind::Measure(&[Pressure, Number]), "maximum back pressure | maximum backpressure | mabp";
}

impl Field {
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

    /// The one field that stands for all the ways of giving the same thing. A value for any of
    /// them overrides the others, where they come later in the order of precedence.
    pub fn family(self) -> Field {
        use Field::*;
        match self {
            Bore | UnclearDiameter | OutsideDiameter => Size,
            WallThickness => Schedule,
            Slope | InletElevation | OutletElevation => Rise,
            Material => Roughness,
            OutletPressure => InletPressure,
            other => other,
        }
    }

    /// Lists have such columns for other ends, so they are read only beside a Network.
    pub fn needs_network(self) -> bool {
        use Field::*;
        matches!(self, From | To | RatedFlow | LiquidLevel | LatentHeat | Tubes)
    }

    pub fn quantities(self) -> &'static [Quantity] {
        match self.kind() {
            Kind::Measure(quantities) => quantities,
            _ => &[],
        }
    }
}

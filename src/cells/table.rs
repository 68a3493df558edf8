//! The one list of worksheet functions. The XLL, the VBA, the Calc add-in and the manual all come from it.

/// Hands the list to the macro `$then`. An entry is its name, its cells, its body, its description,
/// the arguments that it needs, and those that may be left out. A released entry only gains arguments at its end.
macro_rules! each_function {
    ($then:ident) => {
        $then! {
            TpPattern: One, point::pattern,
            "The flow pattern, by name.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity SurfaceTension Bore]
            [Method Roughness Angle Pressure Units];

            TpHoldup: One, point::holdup,
            "The liquid holdup, from 0 to 1.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity SurfaceTension Bore]
            [Method Roughness Angle Pressure Units];

            TpGradient: One, point::gradient,
            "The friction gradient, without gravity: Pa/m, bar/100 m or psi/100 ft.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity SurfaceTension Bore]
            [Method Roughness Angle Pressure Units];

            TpGradientBand: Several, point::band,
            "Spills three cells: the low and high end of the band that should hold 80 % of measurements of friction plus gravity, and warnings.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity SurfaceTension Bore]
            [Method Roughness Angle Pressure Units];

            TpPoint: Several, point::point,
            "Spills five cells: pattern, holdup, friction gradient, gravity gradient and warnings.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity SurfaceTension Bore]
            [Method Roughness Angle Pressure Units];

            TpMixture: Several, point::mixture,
            "Spills seven cells: liquid and gas superficial velocity, liquid and gas Reynolds number, and no-slip holdup, density and viscosity.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity Bore] [Units];

            TpBakerCoordinates: Several, point::baker_coordinates,
            "Spills two cells: Bx and By on Baker's map, in his own units.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity SurfaceTension Bore] [Units];

            TpMartinelliX: One, point::martinelli_x,
            "The Martinelli parameter X, from the two single-phase losses.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity Bore] [Roughness Units];

            TpPhiLockhartMartinelli: One, point::phi_lockhart_martinelli,
            "The Lockhart-Martinelli multiplier phi of the gas or the liquid. Square it to multiply a loss.",
            [X] [Regime Phase];

            TpPhiBaker: One, point::phi_baker,
            "Baker's gas multiplier for a pattern. Wave flow has none.",
            [Pattern X LiquidMassFlux Bore] [Units];

            TpFrictionFactor: One, point::friction_factor,
            "The Darcy friction factor: 64/Re below Re 2100, otherwise the chosen equation.",
            [Reynolds RelativeRoughness] [Equation];

            TpHughmarkHoldup: One, point::hughmark_holdup,
            "Hughmark's liquid holdup.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity Bore] [Units];

            TpDuklerDp: One, point::dukler_drop,
            "The friction loss of a level, smooth pipe by Dukler's case II.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity Bore Length] [Units];

            TpKernDp: One, point::kern_drop,
            "The friction loss by Kern's whole procedure.",
            [LiquidFlow GasFlow LiquidDensity GasDensity LiquidViscosity GasViscosity SurfaceTension Bore
            Length] [RunLength Roughness Angle Units];

            TpErosionalVelocity: One, point::erosional_velocity,
            "The mixture velocity at which erosion starts.",
            [LiquidFlow GasFlow LiquidDensity GasDensity] [ErosionC Units];

            TpMethods: Several, look_up::methods,
            "Spills a column of the method names in a family.",
            [] [Family];

            TpVersion: One, look_up::version,
            "The version of twophase.",
            [] [];

            TpPipeBore: One, look_up::pipe_bore,
            "The bore of pipe to ASME B36.10 or B36.19.",
            [Nps Schedule] [Units];

            TpNpsFromDn: One, look_up::nps_from_dn,
            "The NPS that goes with a DN.",
            [Dn] [];

            TpRoughness: One, look_up::roughness,
            "The absolute roughness of a material.",
            [Material] [Units];

            TpFittingLength: One, look_up::fitting_length,
            "The equivalent length of a list of fittings. An entrance, exit or K= has none, and is refused.",
            [Fittings Bore] [Units];

            TpLineDrop: One, lines::total_drop,
            "The total drop over a line, marched from the pressure given.",
            [Fluid Bore Length] [Rise Fittings Pressure Method Options Roughness Model Units Table Heat Wall];

            TpLine: Several, lines::drop_parts,
            "Spills five cells: the total drop over a line, its friction, elevation and acceleration, and warnings.",
            [Fluid Bore Length] [Rise Fittings Pressure Method Options Roughness Model Units Table Heat Wall];

            TpLineCheck: One, lines::check,
            "\"pass\", or \"fail:\" and the criteria that a line breaks.",
            [Fluid Bore Length] [Rise Fittings Pressure Method Options Roughness Model Criteria Units Wall Table Heat];

            TpLineSize: One, lines::size,
            "The smallest NPS that meets the criteria in every case. Give each case a row of fluid.",
            [Fluid Length] [Rise Fittings Pressure Method Options Roughness Model Criteria Schedule Units Table Heat];

            TpLineMaxFlow: One, lines::max_flow,
            "The largest multiple of the flows for which the total drop is within the one allowed.",
            [Fluid Bore Length AllowedDrop] [Rise Fittings Pressure Method Options Roughness Model Units Table Heat Wall];

            TpLineFlow: One, lines::flow,
            "The multiple of the flows that a line passes between two pressures, sonic or not. The fluid is given at the inlet, or with the option outlet, at the outlet.",
            [Fluid Bore Length InletPressure OutletPressure] [Rise Fittings Method Options Roughness Model
            Units Table Heat Wall];

            TpLineFigure: One, lines::figure,
            "One more figure of a line, such as its exit pressure, the Cv that takes a stated drop, or its liquid inventory.",
            [Figure Fluid Bore Length] [Rise Fittings Pressure Method Options Roughness Model Criteria Units
            Wall Table Heat];

            TpNetwork: Several, networks::network,
            "Spills a row for each pipe of a tree: NPS if its bore was 0, bore, inlet pressure in each scenario, governing scenario, verdict, warnings. fluid has a row for each pipe in each scenario in turn, with flows of 0 where nothing enters.",
            [Nodes Fluid Bore Length OutletPressure] [Rise Fittings Sources Method Options Roughness Model Criteria Schedule Units Table Heat Wall];

            TpThermosiphon: Several, networks::thermosiphon,
            "Spills four cells for a reboiler's loop, from the column through the tubes and back: circulation, vapour mass fraction, head and warnings.",
            [Liquid Pressure Level Bore Length Rise Tubes Duty] [Fittings Method Options Roughness Units];

            TpFluidProperties: Several, fluids::properties,
            "Spills the seven cells of a fluid at a pressure: liquid and gas flow, density and viscosity, and surface tension. Oil and water are mixed.",
            [Fluid Model] [Pressure Units Table];

            TpFluidPoint: Several, fluids::point,
            "Spills five cells as TpPoint does, for any fluid model. With oil and water the pattern has three parts.",
            [Fluid Model Bore] [Pressure Method Options Roughness Angle Units Table];

            TpThreeLayer: Several, fluids::three_layer,
            "Spills eight cells for stratified flow: water and liquid level over the bore; water, oil and gas holdup; friction and gravity gradient; warnings.",
            [Fluid Model Bore] [Pressure Options Roughness Angle Units Table];

            TpInversionPoint: One, fluids::inversion_point,
            "The water cut above which water is the continuous liquid, by \"Arirachakaran\" (the default) or \"Yeh\".",
            [OilViscosity WaterViscosity] [Method Units];

            TpUnit: One, look_up::unit,
            "The unit of a quantity in a system of units, for a label.",
            [Quantity] [Units];

            TpMessage: One, message,
            "The warnings of a function's result, or the reason for its error; OK if there are none. Give its name and then the same arguments.",
            [Name] [Argument1 Argument2 Argument3 Argument4 Argument5 Argument6 Argument7 Argument8 Argument9
            Argument10 Argument11 Argument12 Argument13 Argument14 Argument15 Argument16 Argument17 Argument18];
        }
    };
}

pub(super) use each_function;

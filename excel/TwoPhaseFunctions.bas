Attribute VB_Name = "TwoPhaseFunctions"
' The worksheet functions, each a call of the DLL. Generated from src/cells/table.rs; do not edit.
Option Explicit

' The flow pattern, by name.
Public Function TpPattern(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        surfaceTension As Variant, bore As Variant, Optional method As Variant, _
        Optional roughness As Variant, Optional angle As Variant, Optional pressure As Variant, _
        Optional units As Variant) As Variant
    TpPattern = TwoPhaseCall("TpPattern", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, surfaceTension, bore, method, roughness, angle, _
        pressure, units)
End Function

' The liquid holdup, from 0 to 1.
Public Function TpHoldup(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        surfaceTension As Variant, bore As Variant, Optional method As Variant, _
        Optional roughness As Variant, Optional angle As Variant, Optional pressure As Variant, _
        Optional units As Variant) As Variant
    TpHoldup = TwoPhaseCall("TpHoldup", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, surfaceTension, bore, method, roughness, angle, _
        pressure, units)
End Function

' The friction gradient, without gravity: Pa/m, bar/100 m or psi/100 ft.
Public Function TpGradient(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        surfaceTension As Variant, bore As Variant, Optional method As Variant, _
        Optional roughness As Variant, Optional angle As Variant, Optional pressure As Variant, _
        Optional units As Variant) As Variant
    TpGradient = TwoPhaseCall("TpGradient", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, surfaceTension, bore, method, roughness, angle, _
        pressure, units)
End Function

' Spills three cells: the low and high end of the band that should hold 80 % of measurements of friction plus gravity, and warnings.
Public Function TpGradientBand(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        surfaceTension As Variant, bore As Variant, Optional method As Variant, _
        Optional roughness As Variant, Optional angle As Variant, Optional pressure As Variant, _
        Optional units As Variant) As Variant
    TpGradientBand = TwoPhaseCall("TpGradientBand", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, surfaceTension, bore, method, roughness, angle, _
        pressure, units)
End Function

' Spills five cells: pattern, holdup, friction gradient, gravity gradient and warnings.
Public Function TpPoint(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        surfaceTension As Variant, bore As Variant, Optional method As Variant, _
        Optional roughness As Variant, Optional angle As Variant, Optional pressure As Variant, _
        Optional units As Variant) As Variant
    TpPoint = TwoPhaseCall("TpPoint", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, surfaceTension, bore, method, roughness, angle, _
        pressure, units)
End Function

' Spills seven cells: liquid and gas superficial velocity, liquid and gas Reynolds number, and no-slip holdup, density and viscosity.
Public Function TpMixture(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        bore As Variant, Optional units As Variant) As Variant
    TpMixture = TwoPhaseCall("TpMixture", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, bore, units)
End Function

' Spills two cells: Bx and By on Baker's map, in his own units.
Public Function TpBakerCoordinates(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, surfaceTension As Variant, _
        bore As Variant, Optional units As Variant) As Variant
    TpBakerCoordinates = TwoPhaseCall("TpBakerCoordinates", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        surfaceTension, bore, units)
End Function

' The Martinelli parameter X, from the two single-phase losses.
Public Function TpMartinelliX(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        bore As Variant, Optional roughness As Variant, Optional units As Variant) As Variant
    TpMartinelliX = TwoPhaseCall("TpMartinelliX", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, bore, roughness, units)
End Function

' The Lockhart-Martinelli multiplier phi of the gas or the liquid. Square it to multiply a loss.
Public Function TpPhiLockhartMartinelli(x As Variant, Optional regime As Variant, Optional phase As Variant) As Variant
    TpPhiLockhartMartinelli = TwoPhaseCall("TpPhiLockhartMartinelli", x, regime, phase)
End Function

' Baker's gas multiplier for a pattern. Wave flow has none.
Public Function TpPhiBaker(pattern As Variant, x As Variant, liquidMassFlux As Variant, _
        bore As Variant, Optional units As Variant) As Variant
    TpPhiBaker = TwoPhaseCall("TpPhiBaker", pattern, x, liquidMassFlux, bore, units)
End Function

' The Darcy friction factor: 64/Re below Re 2100, otherwise the chosen equation.
Public Function TpFrictionFactor(reynolds As Variant, relativeRoughness As Variant, Optional equation As Variant) As Variant
    TpFrictionFactor = TwoPhaseCall("TpFrictionFactor", reynolds, relativeRoughness, equation)
End Function

' Hughmark's liquid holdup.
Public Function TpHughmarkHoldup(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        bore As Variant, Optional units As Variant) As Variant
    TpHughmarkHoldup = TwoPhaseCall("TpHughmarkHoldup", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, bore, units)
End Function

' The friction loss of a level, smooth pipe by Dukler's case II.
Public Function TpDuklerDp(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        bore As Variant, length As Variant, Optional units As Variant) As Variant
    TpDuklerDp = TwoPhaseCall("TpDuklerDp", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, bore, length, units)
End Function

' The friction loss by Kern's whole procedure.
Public Function TpKernDp(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, liquidViscosity As Variant, gasViscosity As Variant, _
        surfaceTension As Variant, bore As Variant, length As Variant, _
        Optional runLength As Variant, Optional roughness As Variant, Optional angle As Variant, _
        Optional units As Variant) As Variant
    TpKernDp = TwoPhaseCall("TpKernDp", liquidFlow, gasFlow, liquidDensity, gasDensity, liquidViscosity, _
        gasViscosity, surfaceTension, bore, length, runLength, roughness, _
        angle, units)
End Function

' The mixture velocity at which erosion starts.
Public Function TpErosionalVelocity(liquidFlow As Variant, gasFlow As Variant, liquidDensity As Variant, _
        gasDensity As Variant, Optional erosionC As Variant, Optional units As Variant) As Variant
    TpErosionalVelocity = TwoPhaseCall("TpErosionalVelocity", liquidFlow, gasFlow, liquidDensity, gasDensity, erosionC, _
        units)
End Function

' Spills a column of the method names in a family.
Public Function TpMethods(Optional family As Variant) As Variant
    TpMethods = TwoPhaseCall("TpMethods", family)
End Function

' The version of twophase.
Public Function TpVersion() As Variant
    TpVersion = TwoPhaseCall("TpVersion")
End Function

' The bore of pipe to ASME B36.10 or B36.19.
Public Function TpPipeBore(nps As Variant, schedule As Variant, Optional units As Variant) As Variant
    TpPipeBore = TwoPhaseCall("TpPipeBore", nps, schedule, units)
End Function

' The NPS that goes with a DN.
Public Function TpNpsFromDn(dn As Variant) As Variant
    TpNpsFromDn = TwoPhaseCall("TpNpsFromDn", dn)
End Function

' The absolute roughness of a material.
Public Function TpRoughness(material As Variant, Optional units As Variant) As Variant
    TpRoughness = TwoPhaseCall("TpRoughness", material, units)
End Function

' The equivalent length of a list of fittings. An entrance, exit or K= has none, and is refused.
Public Function TpFittingLength(fittings As Variant, bore As Variant, Optional units As Variant) As Variant
    TpFittingLength = TwoPhaseCall("TpFittingLength", fittings, bore, units)
End Function

' The total drop over a line, marched from the pressure given.
Public Function TpLineDrop(fluid As Variant, bore As Variant, length As Variant, _
        Optional rise As Variant, Optional fittings As Variant, Optional pressure As Variant, _
        Optional method As Variant, Optional options As Variant, Optional roughness As Variant, _
        Optional model As Variant, Optional units As Variant, Optional table As Variant, _
        Optional heat As Variant, Optional wall As Variant) As Variant
    TpLineDrop = TwoPhaseCall("TpLineDrop", fluid, bore, length, rise, fittings, _
        pressure, method, options, roughness, model, units, _
        table, heat, wall)
End Function

' Spills five cells: the total drop over a line, its friction, elevation and acceleration, and warnings.
Public Function TpLine(fluid As Variant, bore As Variant, length As Variant, _
        Optional rise As Variant, Optional fittings As Variant, Optional pressure As Variant, _
        Optional method As Variant, Optional options As Variant, Optional roughness As Variant, _
        Optional model As Variant, Optional units As Variant, Optional table As Variant, _
        Optional heat As Variant, Optional wall As Variant) As Variant
    TpLine = TwoPhaseCall("TpLine", fluid, bore, length, rise, fittings, _
        pressure, method, options, roughness, model, units, _
        table, heat, wall)
End Function

' "pass", or "fail:" and the criteria that a line breaks.
Public Function TpLineCheck(fluid As Variant, bore As Variant, length As Variant, _
        Optional rise As Variant, Optional fittings As Variant, Optional pressure As Variant, _
        Optional method As Variant, Optional options As Variant, Optional roughness As Variant, _
        Optional model As Variant, Optional criteria As Variant, Optional units As Variant, _
        Optional wall As Variant, Optional table As Variant, Optional heat As Variant) As Variant
    TpLineCheck = TwoPhaseCall("TpLineCheck", fluid, bore, length, rise, fittings, _
        pressure, method, options, roughness, model, criteria, _
        units, wall, table, heat)
End Function

' The smallest NPS that meets the criteria in every case. Give each case a row of fluid.
Public Function TpLineSize(fluid As Variant, length As Variant, Optional rise As Variant, _
        Optional fittings As Variant, Optional pressure As Variant, Optional method As Variant, _
        Optional options As Variant, Optional roughness As Variant, Optional model As Variant, _
        Optional criteria As Variant, Optional schedule As Variant, Optional units As Variant, _
        Optional table As Variant, Optional heat As Variant) As Variant
    TpLineSize = TwoPhaseCall("TpLineSize", fluid, length, rise, fittings, pressure, _
        method, options, roughness, model, criteria, schedule, _
        units, table, heat)
End Function

' The largest multiple of the flows for which the total drop is within the one allowed.
Public Function TpLineMaxFlow(fluid As Variant, bore As Variant, length As Variant, _
        allowedDrop As Variant, Optional rise As Variant, Optional fittings As Variant, _
        Optional pressure As Variant, Optional method As Variant, Optional options As Variant, _
        Optional roughness As Variant, Optional model As Variant, Optional units As Variant, _
        Optional table As Variant, Optional heat As Variant, Optional wall As Variant) As Variant
    TpLineMaxFlow = TwoPhaseCall("TpLineMaxFlow", fluid, bore, length, allowedDrop, rise, _
        fittings, pressure, method, options, roughness, model, _
        units, table, heat, wall)
End Function

' The multiple of the flows that a line passes between two pressures, sonic or not. The fluid is given at the inlet, or with the option outlet, at the outlet.
Public Function TpLineFlow(fluid As Variant, bore As Variant, length As Variant, _
        inletPressure As Variant, outletPressure As Variant, Optional rise As Variant, _
        Optional fittings As Variant, Optional method As Variant, Optional options As Variant, _
        Optional roughness As Variant, Optional model As Variant, Optional units As Variant, _
        Optional table As Variant, Optional heat As Variant, Optional wall As Variant) As Variant
    TpLineFlow = TwoPhaseCall("TpLineFlow", fluid, bore, length, inletPressure, outletPressure, _
        rise, fittings, method, options, roughness, model, _
        units, table, heat, wall)
End Function

' One more figure of a line, such as its exit pressure, the Cv that takes a stated drop, or its liquid inventory.
Public Function TpLineFigure(figure As Variant, fluid As Variant, bore As Variant, _
        length As Variant, Optional rise As Variant, Optional fittings As Variant, _
        Optional pressure As Variant, Optional method As Variant, Optional options As Variant, _
        Optional roughness As Variant, Optional model As Variant, Optional criteria As Variant, _
        Optional units As Variant, Optional wall As Variant, Optional table As Variant, _
        Optional heat As Variant) As Variant
    TpLineFigure = TwoPhaseCall("TpLineFigure", figure, fluid, bore, length, rise, _
        fittings, pressure, method, options, roughness, model, _
        criteria, units, wall, table, heat)
End Function

' Spills a row for each pipe of a tree: NPS if its bore was 0, bore, inlet pressure in each scenario, governing scenario, verdict, warnings. fluid has a row for each pipe in each scenario in turn, with flows of 0 where nothing enters.
Public Function TpNetwork(nodes As Variant, fluid As Variant, bore As Variant, _
        length As Variant, outletPressure As Variant, Optional rise As Variant, _
        Optional fittings As Variant, Optional sources As Variant, Optional method As Variant, _
        Optional options As Variant, Optional roughness As Variant, Optional model As Variant, _
        Optional criteria As Variant, Optional schedule As Variant, Optional units As Variant, _
        Optional table As Variant, Optional heat As Variant, Optional wall As Variant) As Variant
    TpNetwork = TwoPhaseCall("TpNetwork", nodes, fluid, bore, length, outletPressure, _
        rise, fittings, sources, method, options, roughness, _
        model, criteria, schedule, units, table, heat, _
        wall)
End Function

' Spills four cells for a reboiler's loop, from the column through the tubes and back: circulation, vapour mass fraction, head and warnings.
Public Function TpThermosiphon(liquid As Variant, pressure As Variant, level As Variant, _
        bore As Variant, length As Variant, rise As Variant, _
        tubes As Variant, duty As Variant, Optional fittings As Variant, _
        Optional method As Variant, Optional options As Variant, Optional roughness As Variant, _
        Optional units As Variant) As Variant
    TpThermosiphon = TwoPhaseCall("TpThermosiphon", liquid, pressure, level, bore, length, _
        rise, tubes, duty, fittings, method, options, _
        roughness, units)
End Function

' Spills the seven cells of a fluid at a pressure: liquid and gas flow, density and viscosity, and surface tension. Oil and water are mixed.
Public Function TpFluidProperties(fluid As Variant, model As Variant, Optional pressure As Variant, _
        Optional units As Variant, Optional table As Variant) As Variant
    TpFluidProperties = TwoPhaseCall("TpFluidProperties", fluid, model, pressure, units, table)
End Function

' Spills five cells as TpPoint does, for any fluid model. With oil and water the pattern has three parts.
Public Function TpFluidPoint(fluid As Variant, model As Variant, bore As Variant, _
        Optional pressure As Variant, Optional method As Variant, Optional options As Variant, _
        Optional roughness As Variant, Optional angle As Variant, Optional units As Variant, _
        Optional table As Variant) As Variant
    TpFluidPoint = TwoPhaseCall("TpFluidPoint", fluid, model, bore, pressure, method, _
        options, roughness, angle, units, table)
End Function

' Spills eight cells for stratified flow: water and liquid level over the bore; water, oil and gas holdup; friction and gravity gradient; warnings.
Public Function TpThreeLayer(fluid As Variant, model As Variant, bore As Variant, _
        Optional pressure As Variant, Optional options As Variant, Optional roughness As Variant, _
        Optional angle As Variant, Optional units As Variant, Optional table As Variant) As Variant
    TpThreeLayer = TwoPhaseCall("TpThreeLayer", fluid, model, bore, pressure, options, _
        roughness, angle, units, table)
End Function

' The water cut above which water is the continuous liquid, by "Arirachakaran" (the default) or "Yeh".
Public Function TpInversionPoint(oilViscosity As Variant, waterViscosity As Variant, Optional method As Variant, _
        Optional units As Variant) As Variant
    TpInversionPoint = TwoPhaseCall("TpInversionPoint", oilViscosity, waterViscosity, method, units)
End Function

' The unit of a quantity in a system of units, for a label.
Public Function TpUnit(quantity As Variant, Optional units As Variant) As Variant
    TpUnit = TwoPhaseCall("TpUnit", quantity, units)
End Function

' The warnings of a function's result, or the reason for its error; OK if there are none. Give its name and then the same arguments.
Public Function TpMessage(Optional cell As Variant, Optional argument1 As Variant, Optional argument2 As Variant, _
        Optional argument3 As Variant, Optional argument4 As Variant, Optional argument5 As Variant, _
        Optional argument6 As Variant, Optional argument7 As Variant, Optional argument8 As Variant, _
        Optional argument9 As Variant, Optional argument10 As Variant, Optional argument11 As Variant, _
        Optional argument12 As Variant, Optional argument13 As Variant, Optional argument14 As Variant, _
        Optional argument15 As Variant, Optional argument16 As Variant, Optional argument17 As Variant, _
        Optional argument18 As Variant) As Variant
    If IsMissing(argument1) And TypeName(cell) <> "String" Then
        TpMessage = TwoPhaseMessage(cell)
        Exit Function
    End If
    TpMessage = TwoPhaseCall("TpMessage", cell, argument1, argument2, argument3, argument4, _
        argument5, argument6, argument7, argument8, argument9, argument10, _
        argument11, argument12, argument13, argument14, argument15, argument16, _
        argument17, argument18)
End Function

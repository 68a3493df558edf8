Attribute VB_Name = "TwoPhaseHelp"
' The function wizard's text. Generated from src/cells; do not edit.
Option Explicit
Option Private Module

' ThisWorkbook runs this when the add-in or workbook opens.
Public Sub TwoPhaseDescribe()
    Dim wasAddin As Boolean, wasSaved As Boolean
    ' Help must never stop the add-in from loading.
    On Error Resume Next
    wasAddin = ThisWorkbook.IsAddin
    wasSaved = ThisWorkbook.Saved
    ' Excel refuses to describe the functions of a hidden workbook.
    If wasAddin Then ThisWorkbook.IsAddin = False
    DescribeFunctions
    If wasAddin Then ThisWorkbook.IsAddin = True
    ThisWorkbook.Saved = wasSaved
End Sub

Private Sub Describe(ByVal macroName As String, ByVal text As String, ByVal argumentNames As String)
    Dim names As Variant, texts() As String, i As Long
    macroName = "'" & Replace(ThisWorkbook.Name, "'", "''") & "'!" & macroName
    If argumentNames = "" Then
        Application.MacroOptions Macro:=macroName, Description:=text, Category:="twophase"
        Exit Sub
    End If
    names = Split(argumentNames, " ")
    ReDim texts(1 To UBound(names) + 1)
    For i = 0 To UBound(names)
        texts(i + 1) = ArgumentText(names(i))
    Next
    Application.MacroOptions Macro:=macroName, Description:=text, Category:="twophase", _
        ArgumentDescriptions:=texts
End Sub

Private Sub DescribeFunctions()
    Describe "TpSelfCheckText", "Whether twophase.dll loads and calculates, and if not, why.", ""
    Describe "TpPattern", "The flow pattern, by name.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity surfaceTension bore method roughness angle pressure units"
    Describe "TpHoldup", "The liquid holdup, from 0 to 1.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity surfaceTension bore method roughness angle pressure units"
    Describe "TpGradient", "The friction gradient, without gravity: Pa/m, bar/100 m or psi/100 ft.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity surfaceTension bore method roughness angle pressure units"
    Describe "TpGradientBand", "Spills three cells: the low and high end of the band that should hold 80 % of measurements of friction plus gravity, and warnings.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity surfaceTension bore method roughness angle pressure units"
    Describe "TpPoint", "Spills five cells: pattern, holdup, friction gradient, gravity gradient and warnings.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity surfaceTension bore method roughness angle pressure units"
    Describe "TpMixture", "Spills seven cells: liquid and gas superficial velocity, liquid and gas Reynolds number, and no-slip holdup, density and viscosity.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity bore units"
    Describe "TpBakerCoordinates", "Spills two cells: Bx and By on Baker's map, in his own units.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity surfaceTension bore units"
    Describe "TpMartinelliX", "The Martinelli parameter X, from the two single-phase losses.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity bore roughness units"
    Describe "TpPhiLockhartMartinelli", "The Lockhart-Martinelli multiplier phi of the gas or the liquid. Square it to multiply a loss.", _
        "x regime phase"
    Describe "TpPhiBaker", "Baker's gas multiplier for a pattern. Wave flow has none.", _
        "pattern x liquidMassFlux bore units"
    Describe "TpFrictionFactor", "The Darcy friction factor: 64/Re below Re 2100, otherwise the chosen equation.", _
        "reynolds relativeRoughness equation"
    Describe "TpHughmarkHoldup", "Hughmark's liquid holdup.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity bore units"
    Describe "TpDuklerDp", "The friction loss of a level, smooth pipe by Dukler's case II.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity bore length units"
    Describe "TpKernDp", "The friction loss by Kern's whole procedure.", _
        "liquidFlow gasFlow liquidDensity gasDensity liquidViscosity gasViscosity surfaceTension bore length runLength roughness angle units"
    Describe "TpErosionalVelocity", "The mixture velocity at which erosion starts.", _
        "liquidFlow gasFlow liquidDensity gasDensity erosionC units"
    Describe "TpMethods", "Spills a column of the method names in a family.", _
        "family"
    Describe "TpVersion", "The version of twophase.", _
        ""
    Describe "TpPipeBore", "The bore of pipe to ASME B36.10 or B36.19.", _
        "nps schedule units"
    Describe "TpNpsFromDn", "The NPS that goes with a DN.", _
        "dn"
    Describe "TpRoughness", "The absolute roughness of a material.", _
        "material units"
    Describe "TpFittingLength", "The equivalent length of a list of fittings. An entrance, exit or K= has none, and is refused.", _
        "fittings bore units"
    Describe "TpLineDrop", "The total drop over a line, marched from the pressure given.", _
        "fluid bore length rise fittings pressure method options roughness model units table heat wall"
    Describe "TpLine", "Spills five cells: the total drop over a line, its friction, elevation and acceleration, and warnings.", _
        "fluid bore length rise fittings pressure method options roughness model units table heat wall"
    Describe "TpLineCheck", """pass"", or ""fail:"" and the criteria that a line breaks.", _
        "fluid bore length rise fittings pressure method options roughness model criteria units wall table heat"
    Describe "TpLineSize", "The smallest NPS that meets the criteria in every case. Give each case a row of fluid.", _
        "fluid length rise fittings pressure method options roughness model criteria schedule units table heat"
    Describe "TpLineMaxFlow", "The largest multiple of the flows for which the total drop is within the one allowed.", _
        "fluid bore length allowedDrop rise fittings pressure method options roughness model units table heat wall"
    Describe "TpLineFlow", "The multiple of the flows that a line passes between two pressures, sonic or not. The fluid is given at the inlet, or with the option outlet, at the outlet.", _
        "fluid bore length inletPressure outletPressure rise fittings method options roughness model units table heat wall"
    Describe "TpLineFigure", "One more figure of a line, such as its exit pressure, the Cv that takes a stated drop, or its liquid inventory.", _
        "figure fluid bore length rise fittings pressure method options roughness model criteria units wall table heat"
    Describe "TpNetwork", "Spills a row for each pipe of a tree: NPS if its bore was 0, bore, inlet pressure in each scenario, governing scenario, verdict, warnings. fluid has a row for each pipe in each scenario in turn, with flows of 0 where nothing enters.", _
        "nodes fluid bore length outletPressure rise fittings sources method options roughness model criteria schedule units table heat wall"
    Describe "TpThermosiphon", "Spills four cells for a reboiler's loop, from the column through the tubes and back: circulation, vapour mass fraction, head and warnings.", _
        "liquid pressure level bore length rise tubes duty fittings method options roughness units"
    Describe "TpFluidProperties", "Spills the seven cells of a fluid at a pressure: liquid and gas flow, density and viscosity, and surface tension. Oil and water are mixed.", _
        "fluid model pressure units table"
    Describe "TpFluidPoint", "Spills five cells as TpPoint does, for any fluid model. With oil and water the pattern has three parts.", _
        "fluid model bore pressure method options roughness angle units table"
    Describe "TpThreeLayer", "Spills eight cells for stratified flow: water and liquid level over the bore; water, oil and gas holdup; friction and gravity gradient; warnings.", _
        "fluid model bore pressure options roughness angle units table"
    Describe "TpInversionPoint", "The water cut above which water is the continuous liquid, by ""Arirachakaran"" (the default) or ""Yeh"".", _
        "oilViscosity waterViscosity method units"
    Describe "TpUnit", "The unit of a quantity in a system of units, for a label.", _
        "quantity units"
    Describe "TpMessage", "The warnings of a function's result, or the reason for its error; OK if there are none. Give its name and then the same arguments.", _
        "name argument1 argument2 argument3 argument4 argument5 argument6 argument7 argument8 argument9 argument10 argument11 argument12 argument13 argument14 argument15 argument16 argument17 argument18"
End Sub

Private Function ArgumentText(ByVal argumentName As String) As String
    Select Case argumentName
    Case "liquidFlow": ArgumentText = "Liquid mass flow: kg/s, kg/h or lb/h."
    Case "gasFlow": ArgumentText = "Gas mass flow: kg/s, kg/h or lb/h."
    Case "liquidDensity": ArgumentText = "Liquid density: kg/m3 or lb/ft3."
    Case "gasDensity": ArgumentText = "Gas density: kg/m3 or lb/ft3."
    Case "liquidViscosity": ArgumentText = "Liquid viscosity: Pa s in SI, otherwise cP."
    Case "gasViscosity": ArgumentText = "Gas viscosity: Pa s in SI, otherwise cP."
    Case "surfaceTension": ArgumentText = "Surface tension: N/m in SI, otherwise mN/m (dyn/cm)."
    Case "bore": ArgumentText = "Inside diameter: m, mm or in."
    Case "method": ArgumentText = "A name from TpMethods; auto if left out."
    Case "roughness": ArgumentText = "Absolute roughness: m, mm or in. Commercial steel if left out."
    Case "angle": ArgumentText = "Degrees above horizontal; level if left out."
    Case "pressure": ArgumentText = "Absolute pressure: Pa, bara, kgf/cm2a or psia. Not known if 0 or left out."
    Case "units": ArgumentText = "SI if left out; or metric, kgf or US. It applies to the arguments and the result."
    Case "x": ArgumentText = "The Martinelli parameter X."
    Case "regime": ArgumentText = "tt (if left out), vt, tv or vv: turbulent or viscous, liquid first."
    Case "phase": ArgumentText = "gas (if left out) or liquid."
    Case "pattern": ArgumentText = "A pattern's name, as TpPattern gives it."
    Case "liquidMassFlux": ArgumentText = "Liquid flow over the pipe's area: kg/(m2 s), or lb/(ft2 h) in US units."
    Case "reynolds": ArgumentText = "The Reynolds number."
    Case "relativeRoughness": ArgumentText = "Roughness over bore."
    Case "equation": ArgumentText = "Colebrook (if left out), Chen, Koo or Habib."
    Case "length": ArgumentText = "Length of pipe: m or ft. For a line, one cell for each segment."
    Case "runLength": ArgumentText = "short (if left out) for process piping, or long for a long level run."
    Case "erosionC": ArgumentText = "API RP 14E's C, in its US units. If left out, rho v2 = 15,000 Pa."
    Case "family": ArgumentText = "gradient (if left out), holdup or pattern."
    Case "nps": ArgumentText = "Nominal size in inches, such as 1.5."
    Case "dn": ArgumentText = "Nominal diameter, such as 40."
    Case "schedule": ArgumentText = "Such as 40, XS or 10S. TpLineSize takes STD if it is left out."
    Case "material": ArgumentText = "Such as carbon steel or stainless steel."
    Case "fittings": ArgumentText = "Such as: 4 LR elbow, 1 gate valve. For a line, one cell for each segment, which may also hold a reducer, and Cv=46, orifice 60 mm or valve dP=2 bar at its end."
    Case "fluid": ArgumentText = "Seven cells: the liquid's and gas's flow, density and viscosity in turn, then surface tension. Other models take other cells."
    Case "rise": ArgumentText = "Outlet height less inlet height: m or ft. One cell for each segment."
    Case "options": ArgumentText = "Any of: outlet (the pressure is the outlet's), flanigan, recovery (downhill), all-sizes, riser-first, riser-last, slope, sonic, crane, chisholm-bends, cautious, holdup=name, map=name, and the three-layer closures in the manual."
    Case "oilViscosity": ArgumentText = "Oil viscosity: Pa s or cP."
    Case "waterViscosity": ArgumentText = "Water viscosity: Pa s or cP."
    Case "model": ArgumentText = "given (if left out), two point, three phase, steam, trap, subcooled trap, superheated, subcooled, black oil, flash table or tab file; or a pure fluid, as in propane or propane trap. The manual lists their cells."
    Case "criteria": ArgumentText = "Nine cells, 0 where not wanted: drop, gradient, rho v2, erosion C, least and most velocity, Mach, no slug (1), annular at half flow (1). The defaults if left out. 20 add a review; then least temperature (or blank); then most inlet pressure."
    Case "wall": ArgumentText = "Wall thickness: m, mm or in. Insulation and the likelihood of failure need it."
    Case "figure": ArgumentText = "A name from the manual, such as Cv, Orifice bore, Exit pressure or Liquid inventory."
    Case "inletPressure": ArgumentText = "Absolute pressure at the inlet: Pa, bara, kgf/cm2a or psia."
    Case "outletPressure": ArgumentText = "Absolute pressure beyond the outlet."
    Case "allowedDrop": ArgumentText = "Allowed total drop: Pa, bar, kgf/cm2 or psi."
    Case "quantity": ArgumentText = "Such as mass flow, diameter, pressure, pressure drop, gradient or velocity."
    Case "table": ArgumentText = "For a flash table, eight columns: pressure, vapour mass fraction, liquid and gas density, liquid and gas viscosity, surface tension and temperature. For a tab file, its lines in one column."
    Case "heat": ArgumentText = "Ambient temperature and U on the bore; or nine cells, adding insulation thickness and conductivity, wind, outside film, burial depth, soil conductivity and heat loss, with 0 for those not used. One row, or one for each segment."
    Case "nodes": ArgumentText = "Two columns, with a row for each pipe: the names of the nodes that it runs from and to."
    Case "sources": ArgumentText = "Four columns, with a row for each pipe, blank where they do not apply: maximum inlet pressure, rated flow, the pressure that its fluid is given at if not the outlet's, and its temperature for mixing."
    Case "liquid": ArgumentText = "A pure fluid's name; or six cells at the boiling point: liquid and gas density, liquid and gas viscosity, surface tension, and latent heat (J/kg, kJ/kg, kcal/kg or Btu/lb)."
    Case "level": ArgumentText = "Height of the liquid in the column above the start of the first segment: m or ft."
    Case "tubes": ArgumentText = "For each segment, how many tubes it stands for; 1 for a pipe."
    Case "duty": ArgumentText = "For each segment, the heat that it gains in all: W, kW, kcal/h or Btu/h; 0 for a pipe."
    Case "name": ArgumentText = "The name of a function, in quotes. The VBA add-in also takes a cell that holds one."
    Case Else: ArgumentText = "That function's arguments, in its own order."
    End Select
End Function

//! What a column that names no field might hold all the same, judged by its words and its unit.

use crate::base::units::Quantity;
use crate::list::settings::Settings;
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::header::Certainty::{Plain, Possible};
use crate::list::vocabulary::header::{OTHER_THINGS, Role, matched};
use crate::list::vocabulary::unit_text::{UnitReading, is_standard_volume, read_unit};
use crate::list::vocabulary::words::{OTHER_CONDITIONS, Words, is_bracketed, pieces, unbracketed};

/// A column with one of these words is about something that no method needs.
const NO_BEARING: &str = "criticality category ped enthalpy entropy heat energy exergy duty cost conductivity cv comp \
    component composition fugacity hhv lhv expected printed partial critical reid dew bubble saturation particle \
    modulus sound hydrotest mawp";
/// These mark a record, unless they only say where an input came from, as in `Length from drawing`.
const RECORDS: &str = "remark remarks note notes comment comments description approval date rev revision status pid pfd \
    seq sequence item sl sr drawing dwg iso isometric corrosion coating";
const SIZES: &str = "size nps dn nb nd ns nominal npd diameter bore od ø dim calibre caliber nennweite durchmesser diametro diámetro diamètre диаметр 口径";
const SLOPES: &str = "slope sloped inclination angle orientation deviation tilt vert horiz horizontal fall grade direction";
const HEIGHTS: &str = "elevation height vertical lift rise riser dh";
const FITTINGS: &str = "fittings valve valves elbow elbows ell ells lr nrv tee tees bend bends reducer reducers expander expanders strainer strainers";
const EQUIPMENT: &str = "valve valves cv orifice ro equipment eqpt exchanger hx cooler heater filter strainer meter flowmeter silencer vessel device fixed additional extra other";

/// The unit of an unread header, if it has one of these quantities.
pub fn unit_in(
    header: &str,
    quantities: &[Quantity],
    settings: &Settings,
) -> Option<(String, UnitReading)> {
    let pieces = pieces(header);
    let bracketed = pieces.iter().copied().filter(|piece| is_bracketed(piece));
    // A bare last word such as `in` or `m` is a unit only after a name.
    let last = pieces.last().copied().filter(|last| pieces.len() > 1 || last.contains('/'));
    let read = |piece: &str| {
        let text = unbracketed(&[piece]);
        Some(read_unit(&text, quantities, settings))
            .filter(|unit| unit.is_understood())
            .map(|unit| (text, unit))
    };
    bracketed.chain(last).find_map(read)
}

/// The header without what stands in brackets.
fn name_of(header: &str) -> String {
    pieces(header).into_iter().filter(|piece| !is_bracketed(piece)).collect::<Vec<_>>().join(" ")
}

pub fn is_vapour_pressure(header: &str) -> bool {
    header.to_lowercase().contains("vap") && Words::unglued(header).has("pressure")
}

pub fn is_ratio_of_heats(header: &str) -> bool {
    let words = Words::unglued(header);
    (words.has("cp") && words.has("cv"))
        || words.has_any("gamma γ")
        || (words.has("ratio") && words.has_any("heat heats"))
        || (words.has_any("isentropic adiabatic") && words.has_any("exponent index coefficient"))
}

/// A drop across something that stands in the line.
pub fn is_drop_of_equipment(header: &str) -> bool {
    let words = Words::unglued(header);
    words.has("drop") && words.has_any(EQUIPMENT) && !words.has_any("temperature heat")
}

/// A layer on the inside of the wall.
pub fn narrows_the_bore(header: &str) -> bool {
    let words = Words::unglued(header);
    words.has_any("lining liner refractory cladding clad scale deposit wax coke fouling")
        && (words.has("thickness") || words.has_any("mm in inch"))
        && !words.has_any("external outer insulation")
}

fn is_irrelevant(header: &str, words: &Words) -> bool {
    let is_state = words.has_any("pressure temperature p t") && !words.has("drop");
    let name = Words::unglued(&name_of(header));
    ((name.has_any(OTHER_THINGS) || name.has_any(NO_BEARING)) && !words.has("schedule"))
        || (is_state && words.has_any("design des relief test set class"))
        || is_vapour_pressure(header)
        || is_ratio_of_heats(header)
        || (words.has("mole") && words.has("density"))
        || (words.len() > 0
            && words.are_among(
                "from to number area equipment tag fluid code process identifier class stream",
            ))
}

/// The role of a column whose header names no field.
pub fn role(header: &str, has_length: bool, settings: &Settings) -> Role {
    if header.len() > 255 {
        return Role::Unknown;
    }
    let words = Words::unglued(header);
    let is_a_record =
        words.has_any(RECORDS) || header.to_lowercase().replace(' ', "").contains("p&id");
    // Cv is also a heat capacity, which has a unit of energy or stands beside Cp.
    let is_of_heat =
        words.has_any("cp heat specific mass mole j kj cal kcal btu hhv lhv net gross");
    let is_of_a_device = words.has_any("kv kvs")
        || (words.has("cv") && !is_of_heat && !is_a_record && !words.has_any("tag number"))
        || (words.has("orifice") && !words.has_any("area flange tap tag number"))
        || (words.has("ro") && (words.len() == 1 || words.has_any("bore diameter size mm")));
    if is_of_a_device || is_drop_of_equipment(header) {
        return Role::Suspect(Field::Fittings, Possible);
    } else if narrows_the_bore(header) {
        return Role::Suspect(Field::Bore, Possible);
    } else if words.has("duty") && unit_in(header, &[Quantity::Power], settings).is_some() {
        // Its sign could go either way.
        return Role::Suspect(Field::HeatGain, Possible);
    } else if words.has("heat") && words.has_any("drop leak gain input added removed") {
        return Role::Suspect(Field::HeatLoss, Possible);
    } else if words.has("mdmt")
        || (words.has("minimum") && words.has("temperature") && words.has_any("design des metal"))
    {
        return Role::Suspect(Field::MinTemperature, Possible);
    } else if is_irrelevant(header, &words)
        || (is_a_record && suspicion(&name_of(header), has_length, settings) == Role::Unknown)
    {
        return Role::Irrelevant;
    }
    suspicion(header, has_length, settings)
}

fn suspicion(header: &str, has_length: bool, settings: &Settings) -> Role {
    let words = Words::unglued(header);
    let measures = |quantities: &[Quantity]| unit_in(header, quantities, settings);
    let is_other =
        words.has_any(OTHER_CONDITIONS) || words.has_any("rated turndown peak old previous future");
    let certainty = if is_other { Possible } else { Plain };
    let by_phase = |[gas, liquid, water, whole]: [Field; 4]| match () {
        _ if words.has_any("water brine meg glycol") => water,
        _ if words.has_any("gas steam") => gas,
        _ if words.has_any("liquid oil condensate") => liquid,
        _ => whole,
    };
    let flow = by_phase([Field::GasFlow, Field::LiquidFlow, Field::WaterFlow, Field::TotalFlow]);
    let end = if words
        .has_any("outlet out destination dest to end back delivery exit arrival final p2")
    {
        Field::OutletPressure
    } else {
        Field::InletPressure
    };
    let is_limit = words.has_any("maximum minimum limit available permissible recommended target");
    let pressure = measures(&[Quantity::Pressure]).map(|(_, unit)| unit);
    let length = measures(&[Quantity::Length]).map(|(unit, _)| unit.to_lowercase());
    let is_long =
        length.as_ref().is_some_and(|unit| ["m", "ft", "km", "feet"].contains(&unit.as_str()));

    let (field, certainty) = if is_limit && words.has_any("drop gradient") {
        let is_gradient =
            words.has_any("gradient 100 100m 100ft") || measures(&[Quantity::Gradient]).is_some();
        (if is_gradient { Field::MaxGradient } else { Field::MaxDrop }, Plain)
    } else if is_limit && (words.has("velocity") || measures(&[Quantity::Velocity]).is_some()) {
        (if words.has("minimum") { Field::MinVelocity } else { Field::MaxVelocity }, Plain)
    } else if is_limit && words.has_any("rhov2 v2 momentum") {
        (Field::MaxRhoV2, Plain)
    } else if is_limit && words.has("mach") {
        (Field::MaxMach, Plain)
    } else if words.has_any("overdesign safety turndown margin contingency fouling ageing aging")
        || (words.has("allowance") && words.has("percent"))
    {
        (Field::Margin, Possible)
    } else if words.has_any("gvf quality")
        || (words.has_any("gas flash") && words.has_any("percent fraction"))
    {
        (Field::VapourFraction, Possible)
    } else if words.has("limit") {
        (Field::MaxVelocity, Plain)
    } else if words.key() == "c factor" {
        (Field::ErosionC, Possible)
    } else if words.has_any("leq le") || header.trim().eq_ignore_ascii_case("l/d") {
        (if length.is_some() { Field::FittingsLength } else { Field::Fittings }, Possible)
    } else if words.has("k") && length.is_some() {
        (Field::Roughness, Possible)
    } else if words.has_any("drop friction gradient velocity")
        && !(words.has_any(HEIGHTS) && length.is_some())
    {
        return misspelt(header, settings).unwrap_or(Role::Unknown);
    } else if measures(&[Quantity::MassFlow, Quantity::VolumeFlow]).is_some()
        || (words.has("flow") && is_standard_volume(header))
    {
        (flow, if words.has("standard") { Plain } else { certainty })
    } else if words.has("pressure") || matches!(pressure, Some(UnitReading::Known(..))) {
        (end, certainty)
    } else if words.has_any(SIZES) || words.key() == "pipe" {
        (
            Field::Size,
            if words.has_any("valve branch reducer trap psv drain vent tie") {
                Possible
            } else {
                certainty
            },
        )
    } else if (words.has_any(SLOPES) && !words.has("length"))
        || measures(&[Quantity::Angle]).is_some_and(|(unit, _)| !unit.contains('/'))
    {
        (Field::Slope, if words.has_any("grade direction") { Possible } else { Plain })
    } else if (words.has_any(HEIGHTS) || words.has_any("static z"))
        && (length.is_some() || words.len() == 1 || words.has("head"))
    {
        (Field::Rise, Plain)
    } else if words.has_any("length distance") {
        (if words.has("equivalent") { Field::FittingsLength } else { Field::Length }, certainty)
    } else if let Some(role) = misspelt(header, settings) {
        return role;
    } else if words.has_any(FITTINGS) {
        (Field::Fittings, Possible)
    } else if words.has_any("roughness epsilon ε") {
        (Field::Roughness, Plain)
    } else if words.has("density") || words.has("sg") || measures(&[Quantity::Density]).is_some() {
        (
            by_phase([
                Field::GasDensity,
                Field::LiquidDensity,
                Field::WaterDensity,
                Field::Density,
            ]),
            Possible,
        )
    } else if words.has("viscosity") || measures(&[Quantity::Viscosity]).is_some() {
        (
            by_phase([
                Field::GasViscosity,
                Field::LiquidViscosity,
                Field::WaterViscosity,
                Field::Viscosity,
            ]),
            Possible,
        )
    } else if words.has_any("schedule sdr") {
        (Field::Schedule, Possible)
    } else if words.has("flow") && !words.has_any("pattern regime") {
        (flow, Possible)
    } else if pressure.is_some() {
        (end, Possible)
    } else if is_long {
        if has_length { (Field::Rise, Possible) } else { (Field::Length, Plain) }
    } else if length.is_some() && !words.has_any("thickness wall") {
        (Field::Size, Possible)
    } else {
        return Role::Unknown;
    };
    Role::Suspect(field, certainty)
}

/// The field that a header would name, but for a slip of spelling.
fn misspelt(header: &str, settings: &Settings) -> Option<Role> {
    let field =
        matched(header, Words::respelt, settings)?.field().filter(|field| *field != Field::Line)?;
    // A short word is often one letter from another.
    let is_sure = header.len() > 8 && field.topic() != Topic::Name;
    Some(Role::Suspect(field, if is_sure { Plain } else { Possible }))
}

/// The line of a settings file that has a column read as `field`.
pub fn settings_line(header: &str, field: Option<Field>, settings: &Settings) -> String {
    let unit = field.and_then(|field| match field {
        Field::Size => unit_in(header, &[Quantity::Diameter], settings),
        _ => unit_in(header, field.quantities(), settings),
    });
    let ours = match (field, unit) {
        (Some(field), Some((unit, _))) => format!("{} [{unit}]", field.header()),
        (Some(field), None) => field.header().into(),
        (None, _) => "ignore".into(),
    };
    // JSON's strings are TOML's too, and always on one line.
    format!("{} = {}", serde_json::Value::from(header), serde_json::Value::from(ours))
}

/// The standard header that an ignored one is probably a slip for.
pub fn near_miss(text: &str) -> Option<Field> {
    let name = name_of(text).to_lowercase();
    let has_unit = pieces(text).iter().any(|piece| is_bracketed(piece));
    Field::ALL.iter().copied().find(|field| {
        let long_enough = field.header().len() > 5 || (has_unit && field.header().len() > 3);
        long_enough
            && name.len() < 60
            && strsim::damerau_levenshtein(&name, &field.header().to_lowercase()) == 1
    })
}

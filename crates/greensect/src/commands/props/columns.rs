//! The columns of `props`.

use greensect_core::{LengthUnit, Properties};

/// A geometric column.
pub(super) struct Geometric {
    pub name: &'static str,
    /// The power of length in its unit; 0 is an angle.
    pub power: i32,
    pub meaning: &'static str,
    pub get: fn(&Properties) -> f64,
}

macro_rules! geometric {
    ($($name:ident $power:literal $meaning:literal,)*) => {
        &[$(Geometric { name: stringify!($name), power: $power, meaning: $meaning, get: |it| it.$name }),*]
    };
}

pub(super) const GEOMETRIC: &[Geometric] = geometric![
    area 2 "area",
    perimeter 1 "length of the boundary, holes included",
    cx 1 "x of the centroid",
    cy 1 "y of the centroid",
    ixx 4 "second moment ∫y² dA about the centroid",
    iyy 4 "second moment ∫x² dA about the centroid",
    ixy 4 "product moment ∫xy dA about the centroid",
    ip 4 "polar moment about the centroid",
    rx 1 "radius of gyration for ixx",
    ry 1 "radius of gyration for iyy",
    i11 4 "larger principal moment",
    i22 4 "smaller principal moment",
    phi 0 "angle from +x to the axis of i11",
    r11 1 "radius of gyration for i11",
    r22 1 "radius of gyration for i22",
    qx 3 "first moment ∫y dA about the reference axes",
    qy 3 "first moment ∫x dA about the reference axes",
    ixx_o 4 "∫y² dA about the reference axes",
    iyy_o 4 "∫x² dA about the reference axes",
    ixy_o 4 "∫xy dA about the reference axes",
    xmin 1 "left edge",
    xmax 1 "right edge",
    ymin 1 "bottom edge",
    ymax 1 "top edge",
    width 1 "extent in x",
    height 1 "extent in y",
    wel_x_top 3 "elastic modulus for the top fibre",
    wel_x_bottom 3 "elastic modulus for the bottom fibre",
    wel_y_left 3 "elastic modulus for the left fibre",
    wel_y_right 3 "elastic modulus for the right fibre",
    wel_11_plus 3 "elastic modulus about axis 1, side +2",
    wel_11_minus 3 "elastic modulus about axis 1, side −2",
    wel_22_plus 3 "elastic modulus about axis 2, side +1",
    wel_22_minus 3 "elastic modulus about axis 2, side −1",
];

/// What a table of several sections shows.
pub(super) const MAIN: [&str; 8] = ["area", "cx", "cy", "ixx", "iyy", "ixy", "width", "height"];

/// What it adds when the reference axes are chosen.
pub(super) const ABOUT: [&str; 5] = ["qx", "qy", "ixx_o", "iyy_o", "ixy_o"];

/// Such as `mm⁴`, and nothing for a ratio.
pub(super) fn unit_label(unit: LengthUnit, power: i32) -> String {
    match power {
        1 => unit.to_string(),
        2 => format!("{unit}²"),
        3 => format!("{unit}³"),
        4 => format!("{unit}⁴"),
        6 => format!("{unit}⁶"),
        _ => String::new(),
    }
}

pub(super) fn is_rounding(value: f64, scale: f64) -> bool {
    value.abs() < 1e-13 * scale
}

/// The columns that differ from zero by rounding alone.
pub(super) fn noise(it: &Properties) -> Vec<&'static str> {
    let scaled = [
        ("cx", it.cx, it.width),
        ("xmin", it.xmin, it.width),
        ("xmax", it.xmax, it.width),
        ("cy", it.cy, it.height),
        ("ymin", it.ymin, it.height),
        ("ymax", it.ymax, it.height),
        ("ixy", it.ixy, it.ixx.sqrt() * it.iyy.sqrt()),
        ("eixy", it.ixy, it.ixx.sqrt() * it.iyy.sqrt()),
        ("qx", it.qx, it.area.sqrt() * it.ixx_o.sqrt()),
        ("qy", it.qy, it.area.sqrt() * it.iyy_o.sqrt()),
        ("ixy_o", it.ixy_o, it.ixx_o.sqrt() * it.iyy_o.sqrt()),
    ];
    let is_noise = |(_, value, scale): &(_, f64, f64)| is_rounding(*value, *scale);
    scaled.into_iter().filter(is_noise).map(|(name, ..)| name).collect()
}

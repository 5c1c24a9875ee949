//! The units and formulas that a report gives.

use super::Subject;

const SECTION: [&str; 4] = [
    "x points right and y up. Each integral is taken exactly along the outline by Green's theorem, as in A = ½ ∮ (x dy − y dx).",
    "cx = ∫x dA / A and cy = ∫y dA / A. About the centroid, ixx = ∫y² dA, iyy = ∫x² dA, ixy = ∫xy dA and ip = ixx + iyy.",
    "i11, i22 = (ixx + iyy)/2 ± √((ixx − iyy)²/4 + ixy²), and phi is the angle from +x to the axis of i11.",
    "A radius of gyration is √(I/A), and those of the principal axes are the half axes of the ellipse of inertia. An elastic modulus is I over the distance to the outer fibre.",
];

const BENDING: [&str; 5] = [
    "F is the total force, d the deflection, s the slope, L the span, Li the inner span, a = (L − Li)/2, I the second moment, and c the distance from the neutral axis to the fibre.",
    "Three-point: stress = FLc/(4I), strain = 12cd/L², modulus = sL³/(48I).",
    "Four-point: stress = Fac/(2I). With d at the load points, strain = 6cd/(a(3L − 4a)) and modulus = sa²(3L − 4a)/(12I). With d at mid-span, strain = 24cd/(3L² − 4a²) and modulus = sa(3L² − 4a²)/(48I).",
    "A section that is free to bend sideways has I = ixx − ixy²/iyy. A large deflection multiplies the stress by 1 + 6(d/L)² − 4(h/L)(d/L). Both apply only where asked for.",
    "Uncertainties are standard ones, from independent inputs to first order.",
];

const WEIBULL: [&str; 3] = [
    "The probability of failure is P = 1 − exp(−(σ/σ₀)ᵐ). m and σ₀ are the values of greatest likelihood, with the specimens that survived as censored.",
    "The two-sided 90 % bounds, and m_unbiased, come from the distribution of the estimates given the sample's configuration (Lawless's conditional method).",
    "The i-th of n failures is plotted at (i − 0.3)/(n + 0.4), with Johnson's adjusted rank for i where specimens survived.",
];

const STRESS: [&str; 4] = [
    "The section bends freely. With x and y from the centroid and D = ixx·iyy − ixy², σ = n/A + (mx (iyy·y − ixy·x) − my (ixx·x − ixy·y))/D. Tension is positive.",
    "With several moduli, the section is transformed to one, and the stress in a part is multiplied by its own modulus over that one.",
    "The shear flow across a cut is (vy (iyy·Qx − ixy·Qy) + vx (ixx·Qy − ixy·Qx))/D, where Qx = q = ∫y dA and Qy = ∫x dA over the part above.",
    "An axial force that acts inside the kern stresses all of the section one way.",
];

const BEAM: [&str; 3] = [
    "With the load q and the deflection w positive downward, dV/dx = −q, dM/dx = V and EI·d²w/dx² = −M. Shear deformation is neglected.",
    "Reactions are positive upward and counter-clockwise. At a jump a row gives the limit from the right, but at the far end and for an extreme.",
    "The stress in a fibre at the distance c from the neutral axis is Mc/I, times its material's modulus over the reference one. A beam that is free to bend sideways has I = ixx − ixy²/iyy.",
];

/// What is said only if a column has a value.
const BY_COLUMN: [(&str, &str); 11] = [
    (
        "j",
        "Torsion is Saint-Venant's, by finite elements on the true outline. The warping gives an upper bound of j and the stress function a lower one; j is their mean, and j_error bounds its relative error. wt is the torque over the greatest shear stress.",
    ),
    (
        "tau",
        "Shear stresses are Saint-Venant's, by finite elements on the true outline. The shear force acts through the shear centre, and the torque counter-clockwise. von_mises = √(σ² + 3τ²).",
    ),
    (
        "shape_factor_x",
        "The plastic neutral axis halves the area, each part weighted by its yield strength, and wpl is ∫|distance from it| dA. The shape factor is the plastic moment over that of first yield.",
    ),
    (
        "e_ref",
        "With several moduli, each part counts by its own over e_ref, except in the area and the perimeter.",
    ),
    (
        "part",
        "By the parallel-axis theorem, each part adds its own moment and its area times the square of its distance from the centroid.",
    ),
    (
        "threshold",
        "The image was traced at the threshold, which by default lies midway between the levels of its dark and its light pixels.",
    ),
    (
        "feret_min",
        "The Feret diameters are the least and the greatest width between parallel lines, and wel_polar is ip over the greatest distance from the centroid.",
    ),
    (
        "fit_shape",
        "The idealised shape is the one that leaves the least area in only one of the two; fit_mismatch is that area over the section's.",
    ),
    ("vertices", "Curves were replaced by chords first."),
    (
        "fit_r2",
        "The slope is a least-squares fit over the window, less the machine's compliance. The deflection counts from the toe, where that line meets zero force. Yield is where the curve falls behind the line by the offset strain.",
    ),
    (
        "volume_effective",
        "The effective volume is (Li + (L − Li)/(m + 1)) · ∫(y/c)ᵐ dA over the tension side.",
    ),
];

impl Subject {
    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Sections => "Section properties",
            Self::Shapes => "Shapes",
            Self::BendTests(_) => "Bend tests",
            Self::Strengths => "Weibull statistics",
            Self::Stresses => "Stresses",
            Self::Beam => "Beam",
        }
    }

    /// `unit` is that of lengths, or of strengths.
    pub(super) fn units(self, unit: &str) -> String {
        match self {
            Self::BendTests(_) => "Lengths are in mm, forces in N, and stresses and moduli in MPa. In the tables, strain is a ratio.".to_owned(),
            Self::Stresses | Self::Beam => "Lengths are in mm, forces in N, moments in N·mm and stresses in MPa.".to_owned(),
            Self::Strengths => format!("Strengths are in {}.", if unit.is_empty() { "the table's own unit" } else { unit }),
            _ => format!("Lengths are in {unit}, unless a row says px, and angles in degrees. Moduli and stiffnesses are in N and mm."),
        }
    }

    pub(super) fn formulas(self, has_value: impl Fn(&str) -> bool) -> Vec<&'static str> {
        let own = match self {
            Self::Sections | Self::Shapes => &SECTION[..],
            Self::BendTests(_) => &[&SECTION[..2], &BENDING].concat(),
            Self::Strengths => &WEIBULL,
            Self::Stresses => &[&SECTION[..2], &STRESS].concat(),
            Self::Beam => &[&SECTION[..2], &BEAM].concat(),
        };
        own.iter()
            .copied()
            .chain(BY_COLUMN.iter().filter(|it| has_value(it.0)).map(|it| it.1))
            .collect()
    }
}

//! Shapes as text.

use super::catalogue::{Shape, Values, all};
use crate::{Dimension, Error, LengthUnit, Measurement, Section, UnitError};

/// The shape that an expression such as `ridge(b=2, h=500um)` describes. Bare lengths are in
/// `unit`, and so is the result.
///
/// # Errors
///
/// If the name or a parameter is unknown, one is missing, or the dimensions are impossible.
pub fn parse(expression: &str, unit: LengthUnit) -> Result<Section, Error> {
    match parse_varied(expression, unit, 0.0)? {
        (section, varied) if varied.is_empty() => Ok(section),
        _ => Err(Error::invalid(
            "a dimension cannot have an uncertainty here",
            "give the value alone; only the section of a bend test takes one",
        )),
    }
}

/// As [`parse`], and for each parameter with an uncertainty the shape in which it has moved by the
/// share `step` of that, either way.
pub fn parse_varied(
    expression: &str,
    unit: LengthUnit,
    step: f64,
) -> Result<(Section, Vec<Section>), Error> {
    let parts = expression.trim().strip_suffix(')').and_then(|it| it.split_once('('));
    let Some((name, arguments)) = parts else {
        let help = "write a name and its parameters in brackets, such as rect(b=4,h=3)";
        return Err(Error::invalid("a shape does not end with its closing bracket", help));
    };
    let shape = named(name.trim())?;
    let of_shape = |error| match error {
        Error::Invalid { cause, help, .. } => {
            Error::invalid(format!("{}: {cause}", shape.name()), help)
        }
        other => other,
    };
    let given = values(shape, arguments, unit).map_err(of_shape)?;
    let build = |moved: usize, by: f64| {
        let value = |(index, it): (usize, &Option<Given>)| {
            it.map(|it| if index == moved { it.0 + by } else { it.0 })
        };
        (shape.build)(&Values(given.iter().enumerate().map(value).collect())).map_err(of_shape)
    };
    let section = build(0, 0.0)?;
    let steps = given.iter().enumerate().filter_map(|(index, it)| Some((index, step * (*it)?.1?)));
    let varied = steps.map(|(index, by)| build(index, by).or_else(|_| build(index, -by)));
    Ok((section, varied.collect::<Result<_, _>>()?))
}

/// A value and its uncertainty.
type Given = (f64, Option<f64>);

fn named(name: &str) -> Result<&'static Shape, Error> {
    let lower = name.to_lowercase();
    all().iter().find(|shape| shape.name() == lower).ok_or_else(|| {
        let is_near = |shape: &&Shape| {
            let known = shape.name();
            known.len() > 2
                && (lower.starts_with(known) || strsim::osa_distance(known, &lower) <= 2)
        };
        let names: Vec<_> = all().iter().map(Shape::name).collect();
        let nearest =
            all().iter().filter(is_near).min_by_key(|it| strsim::osa_distance(it.name(), &lower));
        let help = match nearest {
            Some(shape) => format!("did you mean {}?", usage(shape)),
            None => format!("the shapes are {}", names.join(", ")),
        };
        Error::invalid(format!("there is no shape '{name}'"), help)
    })
}

fn usage(shape: &Shape) -> String {
    format!("{}({})", shape.name(), shape.parameters())
}

fn values(shape: &Shape, arguments: &str, unit: LengthUnit) -> Result<Vec<Option<Given>>, Error> {
    let wrong =
        |cause: String| Error::invalid(cause, format!("the parameters are {}", usage(shape)));
    let mut values = vec![None; shape.names().count()];
    for argument in arguments.split(',').map(str::trim).filter(|it| !it.is_empty()) {
        let Some((name, text)) = argument.split_once('=') else {
            let help = format!(
                "write each parameter of {} as name=value, with a decimal point",
                usage(shape)
            );
            return Err(Error::invalid(format!("'{argument}' has no name"), help));
        };
        let name = name.trim().to_lowercase();
        let index = shape.names().position(|(known, _)| known == name);
        let index = index.ok_or_else(|| wrong(format!("there is no parameter '{name}'")))?;
        let value = value(&name, text, unit)
            .map_err(|it| Error::invalid(format!("{name}: {it}"), it.help()))?;
        if shape.name() == "waist"
            && text.parse().is_ok_and(|it: Measurement| it.is_in_other_than(unit))
        {
            let cause = format!("c2 is per {unit}, but {name} is in another unit");
            return Err(Error::invalid(
                cause,
                "give h and c1 in the unit of the section, or pass --unit",
            ));
        }
        if values[index].replace(value).is_some() {
            return Err(wrong(format!("{name} is given twice")));
        }
    }
    let is_missing =
        |((_, needed), value): &((_, bool), &Option<Given>)| *needed && value.is_none();
    let missing: Vec<_> = shape.names().zip(&values).filter(is_missing).map(|it| it.0.0).collect();
    match missing.len() {
        0 => Ok(values),
        count => Err(wrong(format!(
            "{} {} missing",
            missing.join(", "),
            if count == 1 { "is" } else { "are" }
        ))),
    }
}

fn value(name: &str, text: &str, unit: LengthUnit) -> Result<Given, UnitError> {
    let plain = |text: &str| text.parse::<Measurement>()?.value(Dimension::Number);
    match name {
        "angle" | "slope" => plain(text.trim_end_matches("deg").trim_end_matches('°')),
        "n" | "c2" => plain(text),
        _ => text.parse::<Measurement>()?.length_in(unit),
    }
}

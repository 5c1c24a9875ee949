use std::f64::consts::PI;

use crate::support::{Desk, Run, assert_exact};

fn read(page: &str, content: &str, flags: &[&str]) -> Run {
    let file = format!(
        r#"<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" {page}>{content}</svg>"#
    );
    Desk::new().pipe(&file, &[&["props", "-", "--format", "csv"], flags].concat())
}

fn props(content: &str) -> Run {
    read(r#"width="100mm" height="50mm" viewBox="0 0 100 50""#, content, &[])
}

const PLATE: &str = r#"<rect width="10" height="10"/>"#;

#[test]
fn every_shape_and_command_is_exact() {
    for (content, area) in [
        (r#"<rect x="1" width="8" height="6" rx="2" ry="1"/>"#, 40.0 + 2.0 * PI),
        (r#"<rect width="8" height="6" rx="9"/>"#, 12.0 * PI),
        (
            r#"<circle r="2"/><ellipse cx="9" rx="10%" ry="1" transform="translate(9) skewX(30)"/>"#,
            14.0 * PI,
        ),
        (r#"<polygon points="0,0 4,0 4-3"/><text>A</text>"#, 6.0),
        (r#"<path d="M0 0a5 5 0 1 0 10 0 5 5 0 1 0-10 0z"/>"#, 25.0 * PI),
        (r#"<path d="M0 0H4A4 2 0 1 1 0-2z"/>"#, 6.0 * PI),
        (r#"<path d="M0 0V4A4 2 90 0 1-2 0z"/>"#, 2.0 * PI),
        (r#"<path d="M0 0A1 1 0 0 0 6 0z"/>"#, 4.5 * PI),
        (r#"<path d="M0 3q1-3 2 0t2 0V9H0z"/>"#, 24.0),
        (r#"<path d="M0 0c0 1 5 1 5 0s5-2 5 0v9h-10z"/>"#, 91.5),
        (r#"<g fill="none"><line x2="4"/><polyline points="4 0 4 3 0 0"/></g>"#, 6.0),
        (r#"<g stroke="red"><path d="M0 0H4V3"/><path d="M4 3H0V0"/></g>"#, 12.0),
    ] {
        props(content).assert_area(area, "");
    }
}

#[test]
fn y_points_up_from_the_foot_of_the_page() {
    let row = props(r#"<path d="M0 50h6L0 47z"/>"#).rows().remove(0);
    assert_exact(&row, &[("cx", 2.0), ("cy", 1.0), ("ixy", -4.5)]);
}

#[test]
fn the_fill_decides_what_is_a_hole() {
    let (same_way, other_way) = ("M0 0H10V10H0zM1 1H3V3H1z", "M0 0H10V10H0zM1 1V3H3V1z");
    props(&format!(r#"<path d="{same_way}"/>"#)).assert_area(100.0, "");
    props(&format!(r#"<path d="{other_way}"/>"#)).assert_area(96.0, "");
    props(&format!(
        r#"<style>.a{{fill-rule:evenodd}}</style><g class="a"><path d="{same_way}"/></g>"#
    ))
    .assert_area(96.0, "");
    props(&format!(r#"<path style="fill:none;stroke:#000" d="{same_way}"/>"#))
        .assert_area(96.0, "");
    props(&format!(r#"{PLATE}<rect x="5" width="10" height="10"/>"#)).assert_area(150.0, "");
    props(&format!(r##"{PLATE}<circle cx="5" cy="5" r="1" fill="#fff"/>"##))
        .assert_area(100.0 - PI, "taken as holes");
    props(&format!(r#"{PLATE}<circle cx="5" cy="5" r="1"/>"#)).assert_area(100.0, "are no holes");
    for page in ["white", "none"] {
        let on_a_page = format!(
            r#"<rect width="99" height="49" fill="{page}"/><circle cx="5" cy="5" r="1" fill="none" stroke="red"/>"#
        );
        props(&on_a_page).assert_area(PI, "white or have no paint were left out: 1");
    }
    props(&format!(r#"{PLATE}<image/><g display="none"><circle r="50"/></g>"#))
        .assert_area(100.0, "not used: 1 <image>, 1 hidden <g>");
}

#[test]
fn the_page_gives_the_unit() {
    read(r#"width="2in" height="1in" viewBox="0 0 200 100""#, PLATE, &[])
        .assert_area(2.54 * 2.54, "");
    read(r#"width="4cm" height="1cm" viewBox="0 0 20 20""#, PLATE, &[]).assert_area(25.0, "");
    read(r#"width="4cm" height="1cm" viewBox="0 0 20 20" preserveAspectRatio="none""#, PLATE, &[])
        .assert_area(100.0, "");
    read("", r#"<rect width="4mm" height="72pt"/>"#, &[]).assert_area(101.6, "");
    read(r#"viewBox="0 0 20 20""#, PLATE, &[]).assert_area(100.0, "were taken in mm");
    read(r#"viewBox="0 0 20 20""#, PLATE, &["--unit", "um"]).assert_area(100.0, "");
    read(r#"width="2in" viewBox="0 0 2 2""#, PLATE, &["--unit", "cm"])
        .assert_area(100.0, "overrides");
}

#[test]
fn copies_are_placed_and_must_not_multiply() {
    let symbol = format!(r#"<defs><symbol id="s" viewBox="0 0 10 10">{PLATE}</symbol></defs>"#);
    let row = props(&format!(
        r##"{symbol}<use href="#s" x="5" width="6" height="2" transform="scale(2 1)"/>"##
    ))
    .rows()
    .remove(0);
    assert_exact(&row, &[("area", 8.0), ("cx", 16.0), ("cy", 49.0)]);
    props(r##"<g id="a"><use href="#a"/></g>"##).assert_fails(1, "refers to itself");
    props(r##"<use href="other.svg#a"/>"##).assert_fails(1, "no element of this file");
    let doubling: String = (1..30)
        .map(|it| {
            format!(
                r##"<g id="g{it}">{}</g>"##,
                format!(r##"<use href="#g{}"/>"##, it - 1).repeat(2)
            )
        })
        .collect();
    props(&format!(r#"<g id="g0"/>{doubling}"#)).assert_fails(1, "multiply");
    props(&"<g>".repeat(100_000)).assert_fails(1, "nested more than 64");
    props(r#"<path d="M0 0L1 x"/>"#).assert_fails(1, "stdin:1: <path>: its data cannot be read");
}

#[test]
fn geometry_in_css_gets_a_warning() {
    for (name, value) in [("width", "40px"), ("x", "3px"), ("scale", "2"), ("rotate", "9deg")] {
        props(&format!(r#"<rect width="10" height="10" style="{name}:{value}"/>"#))
            .assert_area(100.0, &format!("the property {name} was not applied"));
    }
    read(r#"width="9mm" height="9mm" viewBox="0 0 9 9" style="width:100%""#, PLATE, &[])
        .assert_area(100.0, "");
}

#[test]
fn a_selector_that_takes_endless_trials_is_refused() {
    let [rule, open, close] = [("g ", 12), ("<g>", 40), ("</g>", 40)].map(|it| it.0.repeat(it.1));
    props(&format!("<style>a {rule}rect{{fill:red}}</style>{open}{PLATE}{close}"))
        .assert_fails(1, "CSS");
}

#[test]
fn a_thin_fill_is_not_taken_for_an_outline_of_another_thickness() {
    let strip = |height| {
        format!(
            r#"<rect width="1000" height="10"/><rect width="1000" height="{height}" fill="none" stroke="red"/>"#
        )
    };
    props(&strip(5)).assert_area(10_000.0, "disagree");
    props(&strip(18)).assert_area(18_000.0, "only 55 % of the section is filled");
}

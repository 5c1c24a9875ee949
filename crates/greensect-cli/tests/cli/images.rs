use std::f64::consts::PI;
use std::io::Cursor;

use tiff::encoder::{Rational, TiffEncoder, colortype};
use tiff::tags::{ResolutionUnit, Tag};

use crate::support::{Desk, Run, assert_exact, assert_near};

const SIZE: [u32; 2] = [20, 10];

/// A block of `width` by 6 pixels from (2, 1) with a hole of 2 by 2, and a speck of one pixel.
fn is_material(index: u32, width: u32) -> bool {
    let (x, y) = (index % SIZE[0], SIZE[1] - 1 - index / SIZE[0]);
    let is_hole = (3..5).contains(&x) && (2..4).contains(&y);
    (2..2 + width).contains(&x) && (1..7).contains(&y) && !is_hole || (x, y) == (17, 8)
}

fn pixels<T: Copy>(width: u32, background: &[T], material: &[T]) -> Vec<T> {
    (0..SIZE[0] * SIZE[1])
        .flat_map(|it| if is_material(it, width) { material } else { background })
        .copied()
        .collect()
}

fn png(size: [u32; 2], colours: png::ColorType, pixels: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, size[0], size[1]);
    encoder.set_color(colours);
    encoder.write_header().unwrap().write_image_data(pixels).unwrap();
    bytes
}

pub(crate) fn block(width: u32, background: u8, material: u8) -> Vec<u8> {
    png(SIZE, png::ColorType::Grayscale, &pixels(width, &[background], &[material]))
}

/// A stack of 16 bits with 4 pixels in a `unit` across, and 2 upward.
fn tiff(widths: &[u32], unit: ResolutionUnit, description: &str) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new_big(&mut bytes).unwrap();
    for &width in widths {
        let mut page = encoder.new_image::<colortype::Gray16>(SIZE[0], SIZE[1]).unwrap();
        page.encoder().write_tag(Tag::ImageDescription, description).unwrap();
        page.resolution(unit, Rational { n: 4, d: 1 });
        page.y_resolution(Rational { n: 2, d: 1 });
        page.write_data(&pixels(width, &[1000], &[3000])).unwrap();
    }
    bytes.into_inner()
}

/// A big-endian TIFF of 8 bits whose one directory has these further tags, and comes first.
fn bare_tiff(tags: &[(u16, u16, &[u8])], pixels: &[u8]) -> Vec<u8> {
    let numbers = [(256, 20), (257, 10), (258, 8), (273, 2000), (279, 200_u16)]
        .map(|(tag, it)| (tag, it.to_be_bytes()));
    let all: Vec<_> = numbers
        .iter()
        .map(|(tag, value)| (*tag, 3, &value[..]))
        .chain(tags.iter().copied())
        .collect();
    let (mut bytes, mut values) =
        ([&b"MM\0*\0\0\0\x08\0"[..], &[all.len() as u8]].concat(), Vec::<u8>::new());
    for (tag, kind, value) in all {
        let count = value.len() as u32 / if kind == 3 { 2 } else { 1 };
        let field = if value.len() == 2 {
            [value[0], value[1], 0, 0]
        } else {
            (200 + values.len() as u32).to_be_bytes()
        };
        bytes.extend(
            [&tag.to_be_bytes()[..], &kind.to_be_bytes(), &count.to_be_bytes(), &field].concat(),
        );
        values.extend(value);
    }
    bytes.resize(200, 0);
    bytes.extend(values);
    bytes.resize(2000, 0);
    [&bytes, pixels].concat()
}

fn props(bytes: &[u8], flags: &[&str]) -> Run {
    Desk::new().with("scan", bytes).csv(&[&["props", "scan", "--trace", "pixels"], flags].concat())
}

#[test]
fn every_kind_of_pixel_gives_the_same_section() {
    let palette: Vec<_> =
        (0..768).flat_map(|it| [if it % 256 == 7 { 200 } else { 40 }; 2]).collect();
    let mut floats = Cursor::new(Vec::new());
    TiffEncoder::new(&mut floats)
        .unwrap()
        .write_image::<colortype::Gray32Float>(SIZE[0], SIZE[1], &pixels(8, &[-0.5], &[2.0]))
        .unwrap();
    for (bytes, threshold) in [
        (block(8, 0, 1), 0.5),
        (block(8, 240, 20), 130.0),
        (png(SIZE, png::ColorType::Rgb, &pixels(8, &[0, 255, 0], &[255; 3])), 202.5),
        (png(SIZE, png::ColorType::Rgba, &pixels(8, &[0; 4], &[0, 0, 0, 255])), 127.5),
        (png(SIZE, png::ColorType::GrayscaleAlpha, &pixels(8, &[255, 0], &[255, 255])), 127.5),
        (tiff(&[8], ResolutionUnit::None, ""), 2000.0),
        (floats.into_inner(), 0.75),
        (bare_tiff(&[(262, 3, &[0, 3]), (320, 3, &palette)], &pixels(8, &[9], &[7])), 120.0),
        (bare_tiff(&[(262, 3, &[0, 0])], &pixels(8, &[0], &[55])), 227.5),
    ] {
        let run = props(&bytes, &["--pixel-size", "1", "--with", "outline"]);
        run.assert_area(45.0, "");
        let expected = [
            ("threshold", threshold),
            ("qx", 48.0 * 4.0 - 12.0 + 8.5),
            ("xmin", 2.0),
            ("regions", 2.0),
            ("holes", 1.0),
        ];
        assert_exact(&run.rows()[0], &expected);
    }
}

#[test]
fn the_scale_is_the_flag_s_or_the_file_s() {
    let scale = |run: Run| {
        [run.column("unit"), run.column("pixel_size"), run.column("scale_from")].concat()
    };
    let tagged = tiff(&[8], ResolutionUnit::Centimeter, "");
    props(&tagged, &[]).assert_area(45.0 * 12.5, "");
    assert_eq!(scale(props(&tagged, &[])), ["mm", "2.5", "tags"]);
    assert_eq!(
        scale(props(&tagged, &["--pixel-size", "2um", "--out-unit", "um"])),
        ["um", "2.0", "flag"]
    );
    assert_eq!(
        scale(props(&tiff(&[8], ResolutionUnit::None, "ImageJ=1\nunit=micron"), &[])),
        ["mm", "0.00025", "description"]
    );
    props(&tiff(&[8], ResolutionUnit::Inch, "ImageJ=1\nunit=cm"), &[])
        .assert_fails(0, "a pixel is 6350.0000 or 2500.0000 µm");
    props(&block(8, 0, 9), &[]).assert_area(45.0, "lengths are in px");
    assert_eq!(scale(props(&block(8, 0, 9), &["--out-unit", "um"])), ["px", "", ""]);
    Desk::new()
        .with("a.png", block(8, 0, 9))
        .run(&["bend", "a.png", "--span", "90"])
        .assert_fails(1, "--pixel-size");
}

#[test]
fn the_clean_up() {
    let cleaned =
        |flags: &[&str]| props(&block(8, 0, 9), &[&["--pixel-size", "2"], flags].concat());
    cleaned(&["--largest"]).assert_area(176.0, "");
    cleaned(&["--min-area", "4.5"]).assert_area(176.0, "");
    cleaned(&["--min-area", "1px", "--fill-holes"]).assert_area(196.0, "");
    cleaned(&["--crop", "6,0,6,10"]).assert_area(96.0, "touches the border");
    assert_exact(&cleaned(&["--crop", "15,7,5,3"]).rows()[0], &[("cx", 35.0), ("cy", 17.0)]);
    cleaned(&["--crop", "15,7,6,3"]).assert_fails(1, "beyond the image of 20 by 10");
    cleaned(&["--foreground", "dark"]).assert_area(620.0, "touches the border");
    cleaned(&["--threshold", "10"]).assert_area(0.0, "empty");
    assert_eq!(cleaned(&["--split"]).column("area"), ["176.0", "4.0"]);
}

#[test]
fn a_stack_has_a_row_for_each_slice_and_one_threshold() {
    let cut_off = &block(8, 10, 200)[..70];
    let blank = png(SIZE, png::ColorType::Grayscale, &[10; 200]);
    let desk = Desk::new()
        .with("s/10.png", block(6, 10, 200))
        .with("s/2.png", block(4, 20, 180))
        .with("s/3.png", cut_off)
        .with("s/9.png", blank);
    let run = desk.csv(&[
        "props",
        "s",
        "--pixel-size",
        "1",
        "--slice-spacing",
        "500um",
        "--trace",
        "pixels",
    ]);
    run.assert_fails(1, "3.png: the image is cut off");
    assert_eq!(
        ["id", "slice", "position", "area", "threshold"].map(|it| run.column(it)),
        [
            ["2", "3", "9", "10"],
            ["1", "2", "3", "4"],
            ["0.0", "0.5", "1.0", "1.5"],
            ["21.0", "", "0.0", "33.0"],
            ["105.0", "", "105.0", "105.0"]
        ]
    );

    let pages = [4, 6, 8].map(|it| pixels(it, &[0], &[9])).concat();
    let one_directory =
        |pixels| bare_tiff(&[(262, 3, &[0, 1]), (270, 2, b"ImageJ=1\nimages=3\n\0")], pixels);
    assert_eq!(props(&one_directory(&pages), &[]).column("area"), ["21.0", "33.0", "45.0"]);
    props(&one_directory(&pages[..500]), &[]).assert_fails(1, "it has 2 of its 3 pages");
}

#[test]
fn each_series_of_names_is_a_stack() {
    let names = ["a1", "a2", "a4", "a_preview", "b1", "b2"];
    let desk = names
        .iter()
        .fold(Desk::new(), |desk, it| desk.with(&format!("s/{it}.png"), block(8, 0, 9)));
    let run = desk.csv(&["props", "s", "--pixel-size", "1", "--slice-spacing", "1"]);
    run.assert_fails(0, "a4.png: the files' numbers jump from 2 to 4");
    assert_eq!(run.column("slice"), ["1", "2", "3", "1", "2", ""]);
    let calibrated = bare_tiff(
        &[(262, 3, &[0, 1]), (270, 2, b"ImageJ=1\ncf=0\nc0=-1000\nc1=10\n\0")],
        &pixels(8, &[0], &[200]),
    );
    assert_exact(&props(&calibrated, &[]).rows()[0], &[("threshold", 0.0), ("area", 45.0)]);
}

#[test]
fn a_bend_test_takes_the_middle_slice() {
    let desk = Desk::new()
        .with("s.tif", tiff(&[4, 6, 8], ResolutionUnit::None, "ImageJ=1\nunit=mm\nspacing=3"))
        .with("t.csv", "section,span,at_slice\ns.tif,90,3");
    let flags = ["--trace", "pixels", "--fill-holes", "--largest"];
    let bend = |arguments: &[&str]| desk.csv(&[&["bend"], arguments, &flags].concat());
    let middle = bend(&["s.tif", "--span", "90"]);
    middle.assert_fails(0, "slice 2 of 3 was taken");
    assert_exact(
        &middle.rows()[0],
        &[("ixx", 1.5 * 27.0 / 12.0), ("slice", 2.0), ("position", 3.0)],
    );
    assert_exact(&bend(&["--specimens", "t.csv"]).rows()[0], &[("ixx", 4.5)]);
    bend(&["s.tif", "--span", "90", "--at-slice", "4"]).assert_fails(1, "from 1 to 3");
}

#[test]
fn a_noisy_ellipse_is_traced_between_its_pixels() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut pixel = |index: u32| {
        let is_inside = |part: &u32| {
            let [x, y] = [(index % 240, part % 8), (index / 240, part / 8)]
                .map(|(whole, part)| f64::from(16 * whole + 2 * part + 1) / 16.0);
            ((x - 120.3) / 100.0).hypot((y - 79.6) / 60.0) < 1.0
        };
        let noise: f64 = (0..12).map(|_| rng.f64() - 0.5).sum();
        (30.5 + 190.0 * (0..64).filter(is_inside).count() as f64 / 64.0 + 0.02 * 255.0 * noise)
            as u8
    };
    let desk = Desk::new().with(
        "a.png",
        png(
            [240, 160],
            png::ColorType::Grayscale,
            &(0..240 * 160).map(&mut pixel).collect::<Vec<_>>(),
        ),
    );
    assert_near(
        &desk.row(&["props", "a.png"]),
        &[("area", 6000.0 * PI), ("ixx", 25.0 * 216_000.0 * PI), ("cy", 80.4)],
        0.0015,
    );
    // In a mask, each corner loses an eighth of a pixel, whatever the threshold.
    let mask = Desk::new().with("a.png", block(8, 0, 1));
    mask.csv(&[
        "props",
        "a.png",
        "--threshold",
        "1",
        "--largest",
        "--fill-holes",
        "--pixel-size",
        "1",
    ])
    .assert_area(47.5, "");
}

#[test]
fn what_is_no_scan_is_refused_or_doubted() {
    let mut rng = fastrand::Rng::with_seed(2);
    let noise: Vec<_> = (0..10_000).map(|_| (0..4).map(|_| rng.u8(..60)).sum()).collect();
    props(&png([100, 100], png::ColorType::Grayscale, &noise), &[])
        .assert_fails(0, "do not fall into two classes");
    let three: Vec<_> = (0..200).map(|it| [0, 0, 100, 100, 250][it % 5]).collect();
    props(&png(SIZE, png::ColorType::Grayscale, &three), &[])
        .assert_fails(0, "more than two classes");
    let speck: Vec<_> =
        (0..10_000).map(|it| if it == 5050 { 255 } else { noise[it] / 4 }).collect();
    props(&png([100, 100], png::ColorType::Grayscale, &speck), &["--pixel-size", "1"])
        .assert_area(1.0, "");
    let mut huge = bare_tiff(&[(262, 3, &[0, 1])], &[]);
    (huge[18], huge[30]) = (200, 200);
    props(&huge, &[]).assert_fails(1, "over the limit");
    props(&bare_tiff(&[(262, 3, &[0, 1])], &[0; 150]), &[]).assert_fails(1, "cut off");
}

#[test]
fn pages_of_unlike_resolution_get_a_warning() {
    let mut bytes = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut bytes).unwrap();
    for n in [100, 200] {
        let mut page = encoder.new_image::<colortype::Gray16>(SIZE[0], SIZE[1]).unwrap();
        page.resolution(ResolutionUnit::Centimeter, Rational { n, d: 1 });
        page.write_data(&pixels(8, &[1000], &[3000])).unwrap();
    }
    let desk = Desk::new().with("a.tif", bytes.into_inner());
    desk.run(&["props", "a.tif"]).assert_fails(0, "the pages differ in resolution");
}

#[test]
fn a_tiff_of_a_thumbnail_alone_is_an_error() {
    let mut bytes = bare_tiff(&[(254, 3, &[0, 1]), (270, 2, b"ImageJ=1\nimages=0\n\0")], &[0; 200]);
    // Its directory of seven tags links to itself.
    bytes[10 + 7 * 12 + 3] = 8;
    Desk::new().with("a.tif", bytes).run(&["props", "a.tif"]).assert_fails(1, "thumbnails");
}

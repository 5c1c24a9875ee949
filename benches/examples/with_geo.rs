//! Reads, validates and measures a file of polygons with `wkt` and `geo`, and prints their total area.

use std::error::Error;
use std::hint::black_box;
use std::io::{BufRead, BufReader};

use geo::{Area, Centroid, Polygon, Validation};
use wkt::TryFromWkt;

fn main() -> Result<(), Box<dyn Error>> {
    let file = std::fs::File::open(std::env::args().nth(1).ok_or("usage: with_geo FILE.wkt")?)?;
    let mut total = 0.0;
    for line in BufReader::new(file).lines() {
        let polygon = Polygon::<f64>::try_from_wkt_str(&line?)?;
        polygon.check_validation()?;
        black_box(polygon.centroid());
        total += polygon.unsigned_area();
    }
    println!("{total}");
    Ok(())
}

//! Prints the seconds that `fast-float2` takes for the numbers of a file that is in memory.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

fn main() -> Result<(), Box<dyn Error>> {
    let text = std::fs::read(std::env::args().nth(1).ok_or("usage: floor FILE.wkt")?)?;
    let (start, mut rest) = (Instant::now(), &text[..]);
    while let Some(skipped) = rest.iter().position(|it| it.is_ascii_digit() || *it == b'-') {
        let (value, length) = fast_float2::parse_partial::<f64, _>(&rest[skipped..])?;
        black_box(value);
        rest = &rest[skipped + length..];
    }
    println!("{}", start.elapsed().as_secs_f64());
    Ok(())
}

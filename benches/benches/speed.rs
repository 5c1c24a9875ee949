//! The kernel against `geo`, and the check against itself at other sizes. It ends with the ratios.
#![allow(clippy::unwrap_used)]

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, Throughput};
use geo::{Area, Centroid, Polygon};
use greensect_benches::{Points, comb, scans, sieve};
use greensect_core::Outline;

const VERTICES: usize = 256;
const SIZES: [usize; 3] = [10_000, 100_000, 1_000_000];

/// Criterion, and the nanoseconds a vertex of each fastest sample, which other load disturbs least.
struct Bench {
    criterion: Criterion,
    fastest: BTreeMap<String, f64>,
}

impl Bench {
    fn measure<T>(&mut self, group: &str, name: &str, vertices: usize, mut run: impl FnMut() -> T) {
        let mut samples = Vec::new();
        let mut measured = self.criterion.benchmark_group(group);
        measured
            .sampling_mode(SamplingMode::Flat)
            .throughput(Throughput::Elements(vertices as u64));
        measured.bench_function(name, |bencher| {
            bencher.iter_custom(|rounds| {
                let start = Instant::now();
                (0..rounds).for_each(|_| drop(black_box(run())));
                let elapsed = start.elapsed();
                samples.push(elapsed.as_nanos() as f64 / rounds as f64 / vertices as f64);
                elapsed
            });
        });
        samples.sort_by(f64::total_cmp);
        self.fastest.extend(samples.first().map(|&it| (format!("{group}/{name}"), it)));
    }

    fn compare(&self, slow: &str, fast: &str) {
        if let (Some(slow_time), Some(fast_time)) = (self.fastest.get(slow), self.fastest.get(fast))
        {
            let ratio = slow_time / fast_time;
            println!("{slow}: {slow_time:.2} ns a vertex, {ratio:.2} times {fast}: {fast_time:.2}");
        }
    }
}

fn polygon(mut rings: Vec<Points>) -> Polygon {
    Polygon::new(rings.remove(0).into(), rings.into_iter().map(Into::into).collect())
}

/// Sixty outlines, which fit the second-level cache.
fn kernel(bench: &mut Bench) {
    let polygons: Vec<_> = scans(VERTICES).take(60).map(polygon).collect();
    let rings = polygons.iter().flat_map(|it| [it.exterior()].into_iter().chain(it.interiors()));
    let arrays: Vec<(Vec<_>, Vec<_>)> =
        rings.map(|it| it.coords().map(geo::Coord::x_y).unzip()).collect();
    bench.measure("kernel", "greensect", 60 * VERTICES, || {
        for (xs, ys) in &arrays {
            black_box(greensect_core::benchmark_kernel(black_box(xs), ys));
        }
    });
    bench.measure("kernel", "geo", 60 * VERTICES, || {
        for polygon in &polygons {
            black_box((black_box(polygon).unsigned_area(), polygon.centroid()));
        }
    });
}

/// Checking and integrating one large outline.
fn growth(bench: &mut Bench, name: &str, shape: fn(usize) -> Vec<Points>) {
    for vertices in SIZES {
        let outline = Outline::from(&polygon(shape(vertices)));
        bench.measure(name, &vertices.to_string(), vertices, || outline.clone().check().unwrap());
    }
}

fn main() {
    let criterion = Criterion::default().sample_size(10).warm_up_time(Duration::from_millis(500));
    let criterion = criterion.measurement_time(Duration::from_secs(3)).configure_from_args();
    let mut bench = Bench { criterion, fastest: BTreeMap::new() };
    kernel(&mut bench);
    growth(&mut bench, "noisy", |vertices| scans(vertices).nth(2).unwrap());
    growth(&mut bench, "comb", comb);
    growth(&mut bench, "sieve", sieve);

    bench.compare("kernel/geo", "kernel/greensect");
    for name in ["noisy", "comb", "sieve"] {
        bench.compare(&format!("{name}/{}", SIZES[2]), &format!("{name}/{}", SIZES[0]));
    }
}

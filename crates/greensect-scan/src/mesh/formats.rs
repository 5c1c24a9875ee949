//! STL, in binary and in text, and OBJ.

use super::{Mesh, Vertex};
use crate::{ScanError, Scanned};

const HEADER: usize = 84;
const FACET: usize = 50;

fn damaged(cause: impl Into<String>) -> ScanError {
    ScanError::new(cause, "copy or export the mesh again")
}

/// The length that a binary STL with this start has.
fn binary_length(head: &[u8]) -> Option<u64> {
    Some(
        HEADER as u64
            + FACET as u64 * u64::from(u32::from_le_bytes(*head.get(80..)?.first_chunk()?)),
    )
}

impl Mesh {
    /// Whether a file is a binary STL, by its start and its `length`. It may start with `solid` too.
    pub fn is_binary(head: &[u8], length: u64) -> bool {
        binary_length(head) == Some(length)
    }

    /// Whether text starts as STL or OBJ does.
    pub fn starts_text(head: &str) -> bool {
        let count = |word: &str| {
            head.lines()
                .filter(|it| {
                    it.split_whitespace().next().is_some_and(|it| it.eq_ignore_ascii_case(word))
                })
                .count()
        };
        count("facet") > 0 && count("vertex") > 2
            || count("v") > 2 && (count("f") > 0 || count("v") > 100)
    }

    /// Reads a binary STL.
    ///
    /// # Errors
    ///
    /// If it is cut off, or has no facets.
    pub fn of_binary(bytes: &[u8]) -> Scanned<Self> {
        let length = binary_length(bytes)
            .filter(|&it| it <= bytes.len() as u64 && bytes.len() as u64 - it < FACET as u64);
        let length =
            length.ok_or_else(|| damaged("the STL is cut off, or its count of facets is wrong"))?;
        let mut mesh = Self::default();
        for facet in bytes[HEADER..length as usize].chunks_exact(FACET) {
            let numbers = facet[12..].as_chunks().0;
            mesh.vertices.extend(
                numbers
                    .as_chunks::<3>()
                    .0
                    .iter()
                    .map(|it| it.map(|it| f64::from(f32::from_le_bytes(it)))),
            );
            mesh.end_facet();
        }
        mesh.checked()
    }

    /// Reads STL in text, or OBJ.
    ///
    /// # Errors
    ///
    /// If a line cannot be read, the file is cut off, or there is no face.
    pub fn of_text(text: &str) -> Scanned<Self> {
        let (mut mesh, mut is_open, text) = (Self::default(), false, text.replace("\\\n", " "));
        for (line, number) in text.lines().zip(1..) {
            let mut words = line.split('#').next().unwrap_or_default().split_whitespace();
            let first = words.next().unwrap_or_default();
            let is = |word: &str| first.eq_ignore_ascii_case(word);
            let fault = |what: &str| ScanError { line: Some(number), ..damaged(what) };
            if is("vertex") || is("v") {
                let mut next = || fast_float2::parse(words.next()?.replace(',', ".")).ok();
                let vertex: Option<Vertex> = (|| Some([next()?, next()?, next()?]))();
                mesh.vertices.push(vertex.ok_or_else(|| fault("a vertex is not three numbers"))?);
            } else if is("f") {
                let (start, count) = (mesh.corners.len() as u32, mesh.vertices.len() as i64);
                for word in words {
                    let index =
                        word.split('/').next().and_then(|it| it.parse::<i32>().ok()).map(i64::from);
                    let index = index.and_then(|it| {
                        u32::try_from(if it < 0 { count + it } else { it - 1 }).ok()
                    });
                    mesh.corners.push(index.ok_or_else(|| fault("a face names no vertex"))?);
                }
                mesh.faces.push(start..mesh.corners.len() as u32);
            } else if is("endfacet") {
                if mesh.corners.len() > mesh.vertices.len() {
                    return Err(fault("a facet of STL ends among the faces of OBJ"));
                }
                mesh.end_facet();
            } else if is("solid") || is("endsolid") {
                is_open = is("solid");
            } else if is("surf") {
                return Err(ScanError {
                    help: "export it as a mesh of polygons".to_owned(),
                    ..fault("the file has a free-form surface")
                });
            }
        }
        if is_open {
            Err(damaged("the STL is cut off before its endsolid"))
        } else {
            mesh.checked()
        }
    }

    /// In STL, each facet has its own vertices.
    fn end_facet(&mut self) {
        let face = self.corners.len() as u32..self.vertices.len() as u32;
        self.corners.extend(face.clone());
        self.faces.push(face);
    }

    fn checked(self) -> Scanned<Self> {
        let faults = [
            (self.corners.is_empty(), "the mesh has no faces"),
            (
                self.corners.iter().any(|&it| it as usize >= self.vertices.len()),
                "a face names a vertex that is not in the file",
            ),
            (
                !self.vertices.iter().flatten().all(|it| it.abs() < 1e60),
                "a coordinate is not finite, or beyond 1e60",
            ),
        ];
        faults.iter().find(|it| it.0).map_or(Ok(self), |it| Err(damaged(it.1)))
    }
}

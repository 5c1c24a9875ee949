//! Python's objects as the library's inputs.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use greensect::embed::{self, Datum, Frame, Geometry, Item, Pixels, Samples};
use greensect::{Input, Point, ReadError};
use numpy::{PyReadonlyArray1, PyReadonlyArray2};
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};
use pyo3::types::PyString;

use crate::raised;

/// Where sections or a table come from.
#[pyclass(frozen, from_py_object, module = "greensect._native")]
#[derive(Clone)]
pub(crate) struct Source(pub Input);

#[pymethods]
impl Source {
    #[staticmethod]
    fn path(path: PathBuf) -> Self {
        Self(Input::path(path))
    }

    /// A shape or WKT, or else a path.
    #[staticmethod]
    fn text(text: &str) -> Self {
        Self(if names_a_file(text) { Input::path(text) } else { Input::inline(text) })
    }

    #[staticmethod]
    fn contents(name: PathBuf, bytes: &[u8]) -> Self {
        Self(embed::contents(name, bytes))
    }

    #[staticmethod]
    fn table(name: PathBuf, columns: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self(embed::table(name, frame(columns)?)))
    }

    /// Each item is a text, or a kind with its content.
    #[staticmethod]
    fn list(items: Vec<Bound<'_, PyAny>>, ids: Option<Vec<String>>) -> PyResult<Self> {
        let mut ids = ids.into_iter().flatten();
        let items = items.iter().map(|it| {
            it.py().check_signals()?;
            item(it, ids.next())
        });
        Ok(Self(embed::list(items.collect::<PyResult<_>>()?)))
    }

    /// `page` gives the samples of a slice, in a flat array.
    #[staticmethod]
    fn stack(shape: [usize; 4], page: Py<PyAny>) -> PyResult<Self> {
        let fetch = move |index| {
            let fetched = Python::try_attach(|py| {
                page.bind(py)
                    .call1((index,))
                    .and_then(|it| samples(&it))
                    .map_err(|it| it.to_string())
            });
            fetched.unwrap_or_else(|| Err("Python has ended".to_owned()))
        };
        Ok(Self(embed::stack(Pixels::new(shape, fetch).map_err(|it| raised(it.into()))?)))
    }
}

/// Text that ends as a geometry does is not looked for on the disk, which would slow a long list.
fn names_a_file(text: &str) -> bool {
    !(embed::is_inline(text) && (text.trim_end().ends_with(')') || !Path::new(text).exists()))
}

fn item(object: &Bound<'_, PyAny>, id: Option<String>) -> PyResult<Item> {
    let geometry = if object.is_instance_of::<PyString>() {
        match object.extract::<PyBackedStr>() {
            Ok(text) if names_a_file(&text) && is_like_a_path(&text) => {
                return Ok(Item::Path(PathBuf::from(&*text)));
            }
            Ok(text) => Geometry::Text(Box::new(text)),
            // A name on the disk need not be Unicode.
            Err(_) => return Ok(Item::Path(object.extract()?)),
        }
    } else {
        let (kind, content): (PyBackedStr, Bound<'_, PyAny>) = object.extract()?;
        match &*kind {
            "path" => return Ok(Item::Path(content.extract()?)),
            "wkb" => Geometry::Wkb(content.extract::<PyBackedBytes>()?.to_vec()),
            "geojson" => Geometry::GeoJson(content.extract()?),
            "table" => Geometry::Frame(frame(&content)?),
            "points" => {
                let array: PyReadonlyArray2<'_, f64> = content.extract()?;
                let rows = array.as_slice()?.as_chunks().0.iter();
                Geometry::Points(rows.map(|&[x, y]| Point::new(x, y)).collect())
            }
            _ => {
                let (cause, help): (String, String) = content.extract()?;
                Geometry::Invalid(ReadError::new(cause, help))
            }
        }
    };
    Ok(Item::Geometry(Arc::new(geometry), id))
}

/// From pairs of a heading and cells, each a float or a text.
fn frame(columns: &Bound<'_, PyAny>) -> PyResult<Frame> {
    let datum = |cell: &Bound<'_, PyAny>| match cell.cast::<PyString>() {
        Ok(text) => Ok(Datum::Text(text.to_string_lossy().into_owned())),
        Err(_) => cell.extract().map(Datum::Number),
    };
    let columns: Vec<(String, Vec<Bound<'_, PyAny>>)> = columns.extract()?;
    let column = |(heading, cells): (_, Vec<_>)| {
        Ok((heading, cells.iter().map(datum).collect::<PyResult<_>>()?))
    };
    Ok(Frame::new(columns.into_iter().map(column).collect::<PyResult<_>>()?))
}

/// Other text in a list is a bad geometry, which keeps its id.
fn is_like_a_path(text: &str) -> bool {
    let has_extension = Path::new(text).extension().and_then(|it| it.to_str()).is_some_and(|it| {
        it.starts_with(|c: char| c.is_ascii_alphabetic()) && it.chars().all(char::is_alphanumeric)
    });
    has_extension || Path::new(text).exists()
}

fn samples(array: &Bound<'_, PyAny>) -> PyResult<Samples> {
    Ok(if let Ok(bytes) = array.extract::<PyReadonlyArray1<'_, u8>>() {
        Samples::Bytes(bytes.as_slice()?.to_vec())
    } else if let Ok(words) = array.extract::<PyReadonlyArray1<'_, u16>>() {
        Samples::Words(words.as_slice()?.to_vec())
    } else {
        Samples::of_doubles(array.extract::<PyReadonlyArray1<'_, f64>>()?.as_slice()?)
    })
}

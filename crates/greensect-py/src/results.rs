//! The library's columns as arrays.

use greensect::embed::{self, Cells, Collected};
use numpy::PyArray1;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

/// What a command gave.
#[pyclass(frozen, get_all, module = "greensect._native")]
pub(crate) struct Outcome {
    /// The name, the unit, the kind and the array of each column.
    columns: Vec<(String, String, &'static str, Py<PyAny>)>,
    rows: usize,
    /// The first error, if every row has one.
    failure: Option<String>,
    remarks: Vec<String>,
    preview: Py<Preview>,
}

impl Outcome {
    pub(crate) fn new(py: Python<'_>, collected: Collected) -> PyResult<Self> {
        let Collected { columns, rows, failure, remarks, preview } = collected;
        let column = |(name, unit, cells)| {
            let (kind, array) = match cells {
                Cells::Numbers(all) => ("numbers", PyArray1::from_vec(py, all).into_py_any(py)?),
                Cells::Counts(all) => ("counts", PyArray1::from_vec(py, all).into_py_any(py)?),
                Cells::Truths(all) => ("truths", objects(py, all)?),
                Cells::Texts(all) => ("texts", objects(py, all)?),
            };
            Ok((name, unit, kind, array))
        };
        Ok(Self {
            columns: columns.into_iter().map(column).collect::<PyResult<_>>()?,
            rows,
            failure: failure.map(|it| format!("{it:#}")),
            remarks,
            preview: Py::new(py, Preview(preview))?,
        })
    }
}

fn objects<'py>(py: Python<'py>, all: Vec<impl IntoPyObjectExt<'py>>) -> PyResult<Py<PyAny>> {
    let objects = all.into_iter().map(|it| it.into_py_any(py)).collect::<PyResult<_>>()?;
    PyArray1::<Py<PyAny>>::from_vec(py, objects).into_py_any(py)
}

/// The results as a person sees them.
#[pyclass(frozen, module = "greensect._native")]
pub(crate) struct Preview(embed::Preview);

#[pymethods]
impl Preview {
    fn text(&self) -> String {
        self.0.text()
    }

    fn html(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.html())
    }
}

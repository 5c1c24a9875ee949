//! The native part of the Python module: the binary's words in, columns out.

mod call;
mod inputs;
mod keywords;
mod results;

use greensect::Problem;
use pyo3::prelude::*;

pyo3::import_exception!(greensect._errors, GreensectError);

fn raised(problem: Problem) -> PyErr {
    GreensectError::new_err(format!("{problem:#}"))
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<inputs::Source>()?;
    module.add_class::<results::Outcome>()?;
    module.add_class::<results::Preview>()?;
    module.add_function(wrap_pyfunction!(call::run, module)?)?;
    module.add_function(wrap_pyfunction!(keywords::flags, module)?)
}

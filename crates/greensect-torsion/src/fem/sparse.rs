//! Assembles and solves a symmetric positive definite system.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::cholesky::{
    LltRef, SymbolicCholesky, SymmetricOrdering, factorize_symbolic_cholesky,
};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par, Side};

use super::nodes::{HELD, Unknowns};

/// The upper triangle, column by column.
pub(super) struct Matrix {
    starts: Vec<u32>,
    rows: Vec<u32>,
    values: Vec<f64>,
}

impl Matrix {
    /// The sum of square `blocks` of the given `width`, one for each triangle, times their weights.
    pub(super) fn assemble(
        Unknowns { numbers, count }: &Unknowns,
        blocks: &[f64],
        width: usize,
        weight: impl Fn(usize) -> f64,
    ) -> Self {
        // Lists, for each unknown, of the blocks' rows that add to it.
        let (mut heads, mut links) = (vec![HELD; *count], vec![HELD; numbers.len()]);
        for (row, &unknown) in numbers.iter().enumerate().filter(|it| *it.1 != HELD) {
            links[row] = std::mem::replace(&mut heads[unknown as usize], row as u32);
        }
        let room = blocks.len() / 2;
        let (mut rows, mut values) = (Vec::with_capacity(room), Vec::with_capacity(room));
        let (mut starts, mut slots) = (vec![0], vec![HELD; *count]);
        for (column, mut row) in (0..).zip(heads) {
            let start = rows.len() as u32;
            while row != HELD {
                let triangle = row as usize / width;
                let (others, weight) = (&numbers[triangle * width..][..width], weight(triangle));
                for (&other, value) in others.iter().zip(&blocks[row as usize * width..]) {
                    if other > column {
                        continue;
                    }
                    let slot = &mut slots[other as usize];
                    if *slot == HELD || *slot < start {
                        *slot = rows.len() as u32;
                        rows.push(other);
                        values.push(0.0);
                    }
                    values[*slot as usize] += weight * value;
                }
                row = links[row as usize];
            }
            starts.push(rows.len() as u32);
        }
        Self { starts, rows, values }
    }

    /// Where rounding in the slivers of a cusp has spoilt the matrix, the factor is that of one with
    /// a slightly greater diagonal. The bounds on the torsion constant hold for any solution.
    pub(super) fn factor(mut self) -> Option<Factor> {
        const LIFTS: [f64; 4] = [1e-15, 1e-14, 1e-13, 1e-12];
        let mut factor = self.cholesky();
        for lift in LIFTS {
            if factor.is_some() {
                break;
            }
            for (column, ends) in (0..).zip(self.starts.windows(2)) {
                let mut slots = ends[0] as usize..ends[1] as usize;
                self.values[slots.find(|&it| self.rows[it] == column)?] *= 1.0 + lift;
            }
            factor = self.cholesky();
        }
        factor
    }

    fn cholesky(&self) -> Option<Factor> {
        let count = self.starts.len() - 1;
        let pattern = SymbolicSparseColMatRef::new_unsorted_checked(
            count,
            count,
            &self.starts,
            None,
            &self.rows,
        );
        let symbolic = factorize_symbolic_cholesky(
            pattern,
            Side::Upper,
            SymmetricOrdering::Amd,
            Default::default(),
        )
        .ok()?;
        let mut scratch = MemBuffer::new(
            symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default()),
        );
        let (stack, mut values) = (MemStack::new(&mut scratch), vec![0.0; symbolic.len_val()]);
        let matrix = SparseColMatRef::new(pattern, &self.values);
        symbolic
            .factorize_numeric_llt(
                &mut values,
                matrix,
                Side::Upper,
                Default::default(),
                Par::Seq,
                stack,
                Default::default(),
            )
            .ok()?;
        Some(Factor { symbolic, values })
    }
}

pub(super) struct Factor {
    symbolic: SymbolicCholesky<u32>,
    values: Vec<f64>,
}

impl Factor {
    /// Replaces each column of `loads` by its solution.
    pub(super) fn solve(&self, loads: &mut [f64]) {
        let (rows, columns) = (self.symbolic.nrows(), loads.len() / self.symbolic.nrows());
        let mut scratch =
            MemBuffer::new(self.symbolic.solve_in_place_scratch::<f64>(columns, Par::Seq));
        let loads = MatMut::from_column_major_slice_mut(loads, rows, columns);
        let factor = LltRef::new(&self.symbolic, &self.values);
        factor.solve_in_place_with_conj(Conj::No, loads, Par::Seq, MemStack::new(&mut scratch));
    }
}

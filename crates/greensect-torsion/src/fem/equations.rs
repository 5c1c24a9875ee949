//! Solves the equations of all triangles for the nodes that they share.

use std::ops::Range;

use super::Fields;
use super::element::Elements;
use super::nodes::{HELD, Unknowns};
use super::sparse::Matrix;

impl Elements {
    /// Adds the solutions of some `fields` to `values`, with each triangle's equations weighted.
    /// `None` if rounding has spoilt them.
    pub(super) fn solve(
        &self,
        unknowns: &Unknowns,
        fields: Range<usize>,
        weights: &[f64],
        values: &mut [Fields],
    ) -> Option<()> {
        /// A triangle this stiff is so slender that its rounding acts as a spring to the ground.
        const STIFF: f64 = 1e2;
        /// A triangle this stiff is as good as rigid, and a stiffer one is taken for that.
        const RIGID: f64 = 1e6;
        const CORRECTIONS: usize = 3;
        if unknowns.count == 0 {
            return Some(());
        }
        let (all, shared) = (self.basis.len(), self.basis.shared());
        let greatest = |block: &[f64]| block.iter().copied().fold(0.0, f64::max);
        let stiffnesses: Vec<_> = self.blocks.chunks_exact(shared * shared).map(greatest).collect();
        let weights: Vec<_> =
            weights.iter().zip(&stiffnesses).map(|(it, own)| it * (RIGID / own).min(1.0)).collect();
        let factor = Matrix::assemble(unknowns, &self.blocks, shared, |it| weights[it]).factor()?;
        let free = || {
            let rows = unknowns.numbers.chunks_exact(shared).enumerate();
            rows.flat_map(|(triangle, row)| {
                let free = row.iter().enumerate().filter(|it| *it.1 != HELD);
                free.map(move |(node, &unknown)| (triangle, node, unknown as usize))
            })
        };
        let corrections = if greatest(&stiffnesses) > STIFF { CORRECTIONS } else { 0 };
        for round in 0..=corrections {
            let mut loads = vec![0.0; unknowns.count * fields.len()];
            for (triangle, node, unknown) in free() {
                let mut rest = self.loads[triangle * all + node];
                if round > 0 {
                    // Differences from one corner, in which that spring has no part.
                    let own = &values[triangle * all..][..shared];
                    for (value, stiffness) in
                        own.iter().zip(&self.blocks[(triangle * shared + node) * shared..])
                    {
                        rest =
                            std::array::from_fn(|k| rest[k] - stiffness * (value[k] - own[0][k]));
                    }
                }
                for (column, field) in fields.clone().enumerate() {
                    loads[column * unknowns.count + unknown] += weights[triangle] * rest[field];
                }
            }
            factor.solve(&mut loads);
            for (triangle, node, unknown) in free() {
                for (column, field) in fields.clone().enumerate() {
                    values[triangle * all + node][field] +=
                        loads[column * unknowns.count + unknown];
                }
            }
        }
        values.as_flattened().iter().all(|it| it.is_finite()).then_some(())
    }
}

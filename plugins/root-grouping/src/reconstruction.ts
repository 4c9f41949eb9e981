// Su's linear program (5.13): given the groups, the monic g with g(0) = 0 and the outer roots a that minimise
//
//   Σ |Re ψₖ| + |Im ψₖ|,   ψₖ = g(zₖ) − a(group of k).
//
// An optimizer delivers about seven digits, so the unknowns here are the changes to a rough solution,
// in units of its error and of the median root. That is the same program. The one departure is that no
// row outweighs another by more than HEAVIEST_ROW, where zₖ to the power deg g would have it do so.
import { isFeasible, type LinearProgram } from "@nearpoly/core";
import { Complex, Vector } from "@nearpoly/kernels";
import { conjugatePartners, degreeOf, evaluate, symmetrised } from "@nearpoly/polynomial";
import { ProgramBuilder, scaledForm, valueOfForm } from "./builder.js";
import { UNGROUPED, type Grouping } from "./clusters.js";

/** Beyond this ratio of costs an optimizer no longer sees the light rows. */
const HEAVIEST_ROW = 1e4;

/** `solve` gives the optimum of a program. Where it has none, the rough solution stands in. */
export function reconstruct(
  roots: Vector,
  rough: Grouping,
  real: boolean,
  solve: (program: LinearProgram) => readonly number[] | undefined,
): Grouping {
  const { inner, labels } = rough;
  const degree = degreeOf(inner);
  const partners = real ? conjugatePartners(roots) : undefined;
  const mirrors = partners && mirrorGroups(labels, partners, rough.outerRoots.length);
  const outerRoots = mirrors ? symmetrised(rough.outerRoots, mirrors) : rough.outerRoots;
  const unit = roots.magnitudes().sort()[roots.length >> 1] || 1;

  const rows = roots.toArray().flatMap((root, k) => {
    if (labels[k] === UNGROUPED) return [];
    // A conjugate root in the conjugate group has the same deviation: one row serves both.
    const twin = partners && mirrors?.[labels[k]] === labels[partners[k]] ? partners[k] : k;
    const size = Math.max(1, root.abs() / unit) ** (degree - 1);
    const residual = evaluate(inner, root).minus(outerRoots.get(labels[k])).over(size);
    if (twin < k || !Number.isFinite(size + residual.abs())) return [];
    return [{ root, size, residual, group: labels[k], copies: twin > k ? 2 : 1 }];
  });
  const error = Vector.of(rows.map(({ residual }) => residual)).maxAbs() || 1;

  const builder = new ProgramBuilder();
  const innerChanges = Array.from({ length: degree - 1 }, () => builder.unknown(real));
  const outerRootChanges = builder.conjugateUnknowns(outerRoots.length, mirrors);
  for (const { root, size, residual, group, copies } of rows) {
    let power = new Complex(1 / size);
    const form = innerChanges.flatMap((change) =>
      scaledForm(change, (power = power.times(root.over(unit)))),
    );
    form.push(...scaledForm(outerRootChanges[group], -1 / size));
    builder.penalise(form, residual.over(error), copies * Math.min(size, HEAVIEST_ROW));
  }
  const values = solve(builder.program);
  if (!values || !isFeasible(builder.program, values)) {
    const fallback =
      "The linear program was not solved: the components are those of the rough grouping.";
    return { ...rough, fallback };
  }
  return {
    labels,
    outerRoots: outerRoots.map((a, i) =>
      a.plus(valueOfForm(outerRootChanges[i], values).times(error)),
    ),
    inner: inner.map((b, j) =>
      b.plus(
        valueOfForm(innerChanges[j - 1] ?? [], values)
          .times(error)
          .over(unit ** j),
      ),
    ),
  };
}

/** For each group, the one that holds most of its roots' conjugates. It is its mirror's mirror. */
function mirrorGroups(labels: Int32Array, partners: Int32Array, groups: number): Int32Array {
  const shared = new Map<number, number>();
  labels.forEach((label, k) => {
    const other = labels[partners[k]];
    if (label === UNGROUPED || other === UNGROUPED) return;
    shared.set(label * groups + other, (shared.get(label * groups + other) ?? 0) + 1);
  });
  const mirrors = Int32Array.from({ length: groups }, (_, group) => group);
  const taken = new Set<number>();
  for (const [pair] of [...shared].sort((a, b) => b[1] - a[1])) {
    const [i, j] = [Math.floor(pair / groups), pair % groups];
    if (taken.has(i) || taken.has(j)) continue;
    [mirrors[i], mirrors[j]] = [j, i];
    taken.add(i).add(j);
  }
  return mirrors;
}

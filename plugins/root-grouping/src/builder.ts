// Linear programs with complex entries, written out for real and imaginary parts.
import type { Bounds, Constraint, LinearProgram, Variable } from "@nearpoly/core";
import { Complex, spend, type Scalar } from "@nearpoly/kernels";

/** A complex linear combination of real variables. */
export type Form = (readonly [variable: number, coefficient: Scalar])[];

export function scaledForm(form: Form, factor: Scalar): Form {
  return form.map(([variable, value]) => [variable, Complex.of(value).times(factor)]);
}

function conjugateForm(form: Form): Form {
  return form.map(([variable, value]) => [variable, Complex.of(value).conjugate()]);
}

export function valueOfForm(form: Form, values: readonly number[]): Complex {
  return form.reduce(
    (sum, [variable, value]) => sum.plus(Complex.of(value).times(values[variable])),
    new Complex(0),
  );
}

const PARTS = ["re", "im"] as const;

/** A computed real root has an imaginary part of rounding errors, which scaling would blow up into a row. */
const ROUNDING = 1e-13;

function termsOf(form: Form, part: "re" | "im"): Constraint["terms"] {
  spend(100 * form.length, "setting up a program");
  return form.flatMap(([variable, value]) => {
    const entry = Complex.of(value);
    return Math.abs(entry[part]) > ROUNDING * entry.abs() ? [[variable, entry[part]] as const] : [];
  });
}

export class ProgramBuilder {
  private readonly variables: Variable[] = [];
  private readonly constraints: Constraint[] = [];

  get program(): LinearProgram {
    return { variables: this.variables, constraints: this.constraints };
  }

  binary(): number {
    return this.variables.push({ lower: 0, upper: 1, integer: true }) - 1;
  }

  /** A real or complex unknown, with each part in this range. */
  unknown(real: boolean, range: Bounds = {}): Form {
    const units = real ? [1] : [1, new Complex(0, 1)];
    return units.map((unit) => [this.variables.push({ ...range }) - 1, unit]);
  }

  /** One unknown for each entry, the conjugate of its partner's; with no partners, all complex. */
  conjugateUnknowns(count: number, partners?: Int32Array, range?: Bounds): Form[] {
    const forms: Form[] = [];
    for (let k = 0; k < count; k++) {
      const partner = partners?.[k] ?? Infinity;
      forms.push(partner < k ? conjugateForm(forms[partner]) : this.unknown(partner === k, range));
    }
    return forms;
  }

  /** So many of these binary variables are 1. */
  count(binaries: readonly number[], range: Bounds): void {
    this.constraints.push({ terms: binaries.map((variable) => [variable, 1]), ...range });
  }

  /** Each part of the form lies within the margin of that of the target. */
  require(form: Form, target: Complex, margin: number): void {
    for (const part of PARTS) {
      const terms = termsOf(form, part);
      if (terms.length === 0) continue;
      this.constraints.push({ terms, lower: target[part] - margin, upper: target[part] + margin });
    }
  }

  /** Adds cost × (|Re ψ| + |Im ψ|) to the objective, where ψ = form + constant. */
  penalise(form: Form, constant: Scalar, cost: number): void {
    for (const part of PARTS) {
      const terms = termsOf(form, part);
      if (terms.length === 0) continue;
      // ψ = above − below, in the unit of the row, so that no scaling can lose the two.
      const unit = terms.reduce((most, [, value]) => Math.max(most, Math.abs(value)), 0);
      const above = this.variables.push({ lower: 0, cost: cost * unit }) - 1;
      const below = this.variables.push({ lower: 0, cost: cost * unit }) - 1;
      const side = -Complex.of(constant)[part];
      this.constraints.push({
        terms: [...terms, [above, -unit], [below, unit]],
        lower: side,
        upper: side,
      });
    }
  }
}

// The decompose job on vectors, for tests that think in them.
import { Engine } from "@nearpoly/core/engine";
import { readPolynomial } from "@nearpoly/formats";
import { decomposeJob } from "@nearpoly/jobs/decompose";

const job = {
  name: "job",
  interfaceVersion: 1,
  register: (registry) => registry.job(decomposeJob),
};

/** With no solvers but those of the configuration. */
export const engineOf = (configuration) =>
  new Engine(configuration, { plugins: [job], defaults: {} });

export function decomposeOn(engine, { input = "coefficients", data, ...request }, settings = {}) {
  const result = engine.run("decompose", { [input]: data, ...request, ...settings });
  const read = (p) => readPolynomial("The result", p, {});
  const { outer, inner, components } = result;
  return { ...result, outer: read(outer), inner: read(inner), components: components?.map(read) };
}

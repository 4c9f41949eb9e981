import { expect, it } from "vitest";
import { planOf } from "../experiment/plan.js";
import { parseExperiment } from "../experiment/parse.js";
import { Contests } from "../problems/contests.js";
import { preset, PRESETS } from "./index.js";

const contests = await Contests.load([]);

it.each(Object.keys(PRESETS))("plans %s, with trials behind each published figure", (name) => {
  const given = parseExperiment({ ...preset(name), samples: 1 });
  const { experiment, trials } = planOf(given, { choices: {}, plugins: [] }, contests);
  const figures = experiment.problems.flatMap((set) =>
    set.published.map((figure) => ({ ...figure, set: set.name })),
  );
  expect(figures.length > 0).toBe(!["quick", "peers"].includes(name));
  const cells = trials.flatMap(({ set, size, solver }) =>
    [size, undefined].map((named) => `${set} ${named} ${solver}`),
  );
  for (const { set, size, solver } of figures) expect(cells).toContain(`${set} ${size} ${solver}`);
});

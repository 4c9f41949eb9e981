// The manual's table of each preset. A quick one takes a minute or two, and depends on no clock and
// on no rate that rounding decides. One without columns lists every published figure.

const ours = (title, solver, measure = "success", set) => ({ title, solver, measure, set });
const paper = (...column) => ({ ...ours(...column), paper: true });
const AUTO = ours("`auto`", "auto");

const sensitivity = (title, name) => ours(title, "sensitivity", `figures.${name}`);

export const TABLES = {
  elias: { quick: true },
  "corless-watt-zhi": {
    quick: true,
    sizeTitle: "degrees × roots inside × outside",
    columns: [
      paper("paper: error", "qrgcd", "backwardError"),
      ours("ours", "qrgcd", "backwardError"),
      paper("paper: ‖uf + vg − d‖", "qrgcd", "details.bezoutResidual"),
      ours("ours", "qrgcd", "details.bezoutResidual"),
      ours("solved", "qrgcd"),
      ours("`auto`: error", "auto", "backwardError"),
      ours("solved", "auto"),
    ],
  },
  "su-section-4-3": {
    quick: true,
    sets: 1,
    sizes: ["2x7", "5x7", "10x7", "15x7"],
    columns: [
      sensitivity("f to h", "outerToComposed"),
      sensitivity("h to f", "composedToOuter"),
      sensitivity("roots of f to those of h", "outerRootsToComposedRoots"),
      sensitivity("roots of h to those of f", "composedRootsToOuterRoots"),
      sensitivity("the last is less than h to f", "composedRootsToOuterRootsIsLess"),
    ],
  },
  "su-table-6-1": {
    quick: true,
    columns: [
      paper("Su", "mean-square"),
      ours("`mean-square`", "mean-square"),
      ours("`newton`", "newton"),
      ours("`kozen-landau`", "kozen-landau"),
      AUTO,
    ],
  },
  "su-table-6-2": {
    samples: 40,
    columns: [
      paper("Su: RiSVD", "risvd as printed", "rankDeficient"),
      ours("as printed", "risvd as printed", "rankDeficient"),
      ours("`risvd`", "risvd", "rankDeficient"),
      ours("nearer", "risvd"),
      paper("Su: STLS", "stls-relaxation", "rankDeficient"),
      ours("`stls-relaxation`", "stls-relaxation", "rankDeficient"),
      ours("nearer", "stls-relaxation"),
      ours("`auto`: nearer", "auto"),
    ],
  },
  "su-table-6-3": {
    samples: 20,
    timeLimit: 20,
    columns: [
      paper("Su: grouping", "root-grouping, one iteration", "rightGrouping"),
      ours("ours", "root-grouping, one iteration", "rightGrouping"),
      paper("Su: success", "root-grouping"),
      ours("ours", "root-grouping"),
      AUTO,
    ],
  },
  "su-figure-5-1": {
    samples: 10,
    timeLimit: 20,
    sizes: ["10x10", "20x20", "30x30", "50x50"],
    columns: [
      ...["kozen-landau", "root-power-sum", "root-grouping"].flatMap((id) => [
        paper("Su", id, "outerRecovered"),
        ours(`\`${id}\``, id, "outerRecovered"),
      ]),
      ours("`auto`", "auto", "outerRecovered", "roots"),
    ],
  },
};

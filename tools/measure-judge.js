// The figures of docs/figures.md: how often the answer with no hint is right, and how well its confidence
// tells that. Usage, after `npm run build`: node tools/measure-judge.js [families|chance] [trials] [seed]
import { cascade, decompose, gcd, roots } from "../dist/index.js";
import { compose, normalsOf, parkMiller, product } from "./numbers.js";

const [part = "families", trials = 100, seed = 20261224] = process.argv.slice(2);
const uniform = parkMiller(Number(seed));
const normal = normalsOf(uniform);
const between = (low, high) => low + (high - low) * uniform();
const upTo = (most) => 1 + Math.floor(most * uniform());
const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));

const gaussian = (degree) => list(degree + 1, normal);
const mode = (size, damping) => [1, 2 * damping * size, size * size];
const power = (p, count) => product(...list(count, () => p));

/** Real roots and pairs of any damping, over three decades. */
function stable(degree) {
  if (degree === 0) return [1];
  const size = 10 ** between(-1.5, 1.5);
  const factor = degree > 1 && uniform() < 0.5 ? mode(size, between(0.05, 0.9)) : [1, size];
  return product(factor, stable(degree + 1 - factor.length));
}

/** The denominator of a digital Butterworth low-pass, by the bilinear transform. */
function butterworth(pairs, cutoff) {
  const w = Math.tan((Math.PI * cutoff) / 2);
  const sections = list(pairs, (k) => {
    const c = 2 * w * Math.sin((Math.PI * (2 * k + 1)) / (4 * pairs));
    return [1 + c + w * w, 2 * w * w - 2, 1 - c + w * w].map((a) => a / (1 + c + w * w));
  });
  return product(...sections);
}

function flexible() {
  const sizes = list(1 + upTo(4), (k) => 2 ** (k + between(0, 0.5)));
  const modes = (shift) =>
    product(...sizes.map((size) => mode(size * shift(), 10 ** between(-3, -1.7))));
  return [modes(() => 1 - 10 ** between(-2.5, -1)), modes(() => 1)];
}

/** A sinc under a raised cosine, with unit gain. */
function lowPass(half) {
  const [cutoff, pedestal] = [between(0.15, 0.6), between(0.5, 0.7)];
  const taps = list(2 * half + 1, (k) => {
    const x = Math.PI * (k - half);
    return (
      (x ? Math.sin(cutoff * x) / x : cutoff) * (pedestal + (1 - pedestal) * Math.cos(x / half))
    );
  });
  const gain = taps.reduce((sum, tap) => sum + tap);
  return taps.map((tap) => tap / gain);
}

/** 3G² − 2G³ */
const sharpened = (g) =>
  product(
    g,
    g,
    g.map((tap, k) => (2 * k + 1 === g.length ? 3 : 0) - 2 * tap),
  );

/** The roots of x² + bx − a for several a, which are real. */
const pairedRoots = (count, b = normal()) =>
  list(count, () => between(0, 4)).flatMap((a) =>
    [1, -1].map((sign) => sign * Math.sqrt(a + (b * b) / 4) - b / 2),
  );

const bits = (count) => (p) => p.map((a) => Math.round(a * 2 ** (count - 1)));
const digits = (count) => (p) => p.map((a) => Number(a.toPrecision(count)));
const relative = (noiseSize) => (p) => p.map((a) => a * (1 + noiseSize * normal()));
const absolute = (noiseSize) => (p) =>
  p.map((a) => a + (noiseSize * Math.hypot(...p) * normal()) / Math.sqrt(p.length));
const asIs = (p) => p;

// A trial gives a result, and the conditions that it claims and that are true.
const ofPair = (pair, truth) => {
  const result = gcd(pair);
  return { result, claimed: result.degree, truth };
};
function sharing(draw, own, common, spoil) {
  const divisor = draw(common);
  return ofPair(
    list(2, () => spoil(product(divisor, draw(own)))),
    common,
  );
}
function ofRoots(p, truth) {
  const result = roots(p);
  return { result, claimed: p.length - 1 - result.roots.length, truth };
}
function ofCascade(taps, truth) {
  const result = cascade(taps);
  return { result, claimed: result.weights.length - 2, truth };
}
function ofSplit(p, truth) {
  const result = decompose(p);
  return { result, claimed: result.verdict === "found" ? result.outer.length - 1 : 0, truth };
}
const composed = (draw, spoil, m = 1 + upTo(4)) =>
  ofSplit(spoil(compose(draw(m), draw(2 + upTo(3)))), m);
const splittable = () => [4, 6, 8, 9, 12, 16][upTo(6) - 1];
const sampled = (count) => product(...list(count, () => [1, -Math.exp(-(10 ** between(-3, -1)))]));

const FAMILIES = {
  "`gcd`: 1 to 3 common roots, 5 digits": () => sharing(stable, 4, upTo(3), digits(5)),
  "3 common roots, noise 1e-4": () => sharing(stable, 3, 3, relative(1e-4)),
  "a lone common root, noise 1e-7": () => sharing(gaussian, 7, 1, relative(1e-7)),
  "the same, noise 1e-5": () => sharing(gaussian, 7, 1, relative(1e-5)),
  "10 of 20, absolute noise 1e-3": () => sharing(gaussian, 10, 10, absolute(1e-3)),
  "none: 4 digits": () => sharing(stable, 5, 0, digits(4)),
  "none: poles near z = 1": () => ofPair([sampled(3), sampled(4)], 0),
  "none: a flexible structure": () => ofPair(flexible(), 0),
  "`roots`: two multiple roots, 8 digits": (m = 1 + upTo(3)) =>
    ofRoots(digits(8)(product(stable(2), power(stable(1), m), power(stable(1), 2))), m),
  "a triple root, noise 1e-7": () =>
    ofRoots(relative(1e-7)(product(stable(3), power(stable(1), 3))), 2),
  "none: 5 digits": () => ofRoots(digits(5)(stable(2 + upTo(7))), 0),
  "none: Butterworth poles, 6 digits": () =>
    ofRoots(digits(6)(butterworth(1 + upTo(3), between(0.05, 0.4))), 0),
  "`decompose`: noise 1e-3": () => composed(gaussian, relative(1e-3)),
  "absolute noise 1e-4": () => composed(gaussian, absolute(1e-4)),
  "none: normal coefficients": () => ofSplit(gaussian(splittable()), 0),
  "none: stable roots, 4 digits": () => ofSplit(digits(4)(stable(splittable())), 0),
  "from roots, noise 1e-4": (m = 2 + upTo(4)) =>
    ofSplit({ roots: absolute(1e-4)(pairedRoots(m)) }, m),
  "none: normal roots": () => ofSplit({ roots: list(splittable(), normal) }, 0),
  "`cascade`: sharpened, 16 bits": () => ofCascade(bits(16)(sharpened(lowPass(2 + upTo(6)))), 2),
  "none: a windowed low-pass, 16 bits": () => ofCascade(bits(16)(lowPass(3 * (2 + upTo(6)))), 0),
};

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function families() {
  const all = [];
  for (const [name, trial] of Object.entries(FAMILIES)) {
    const outcomes = list(Number(trials), () => trial());
    const counts = [0, 1, -1].map(
      (sign) => outcomes.filter(({ claimed, truth }) => Math.sign(claimed - truth) === sign).length,
    );
    printRow(name, ...counts);
    all.push(...outcomes);
  }
  console.log();
  const bins = [0, 0.9, 0.99, 0.999];
  for (const isClaim of [true, false]) {
    const cells = bins.map((low, k) => {
      const inside = all.filter(
        ({ result: { confidence }, claimed }) =>
          claimed > 0 === isClaim && confidence >= low && !(confidence >= bins[k + 1]),
      );
      return `${inside.filter(({ claimed, truth }) => claimed === truth).length} of ${inside.length}`;
    });
    printRow(isClaim ? "a structure" : "none", ...cells);
  }
}

function chance() {
  for (const [name, written] of Object.entries({ doubles: asIs, "4 digits": digits(4) })) {
    const cells = [2, 3, 4, 6, 12].map((degree) => {
      const count = degree > 6 ? trials / 5 : Number(trials);
      const found = list(count, () => sharing(gaussian, degree, 0, written).claimed);
      return `${found.filter(Boolean).length} of ${count}`;
    });
    printRow(name, ...cells);
  }
}

({ families, chance })[part]();

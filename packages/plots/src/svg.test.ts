import { expect, test } from "vitest";
import { COLOURS } from "./style.js";
import { Plot, toSvg } from "./svg.js";

const line = (options = {}) => ({ height: 200, marks: [Plot.lineY([1, 3, 2], options)] });

test("the file stands alone, with its legend inside", () => {
  const svg = toSvg(line(), { title: "Sizes", legend: [{ label: "one", colour: COLOURS.green }] });
  expect(svg).toMatch(/^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toMatch(/<rect[^>]* fill="white"/);
  expect(svg).toContain(COLOURS.green);
  expect(svg).toContain(">one</text>");
  expect(svg).not.toMatch(/<(figure|div|style)/);
});

test("text stays text, in elements and in attributes", () => {
  const label = '<b> & "c"';
  const svg = toSvg(line({ ariaLabel: () => label }), { title: label });
  expect(svg).not.toContain("<b>");
  expect(svg).toContain('aria-label="&#60;b&#62; &#38; &#34;c&#34;"');
});

test("panels and a long legend make the picture taller", () => {
  const heightOf = (svg) => Number(/ height="(\d+)"/.exec(svg)[1]);
  const legend = Array(8).fill({ label: "a rather long label", colour: COLOURS.blue });
  expect(heightOf(toSvg([line(), line()])) - heightOf(toSvg(line()))).toBe(200);
  expect(heightOf(toSvg(line(), { legend })) - heightOf(toSvg(line()))).toBe(60);
});

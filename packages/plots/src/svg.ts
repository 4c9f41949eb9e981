// From Observable Plot to an SVG file that stands alone. Plot puts titles and legends in HTML
// around its SVG, which a file cannot hold, so they are drawn here, inside it. The document is
// linkedom's even in a browser: the same input then gives the same text everywhere.
import { spend } from "@nearpoly/kernels";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { KEYS, type LegendEntry } from "./style.js";

/** For marks and scales, so that a caller needs no copy of its own. */
export { Plot };

export { PALETTE, type LegendEntry } from "./style.js";

export interface Heading {
  title?: string;
  legend?: readonly LegendEntry[];
  /** How many plots go side by side. */
  columns?: number;
}

const NAMESPACE = "http://www.w3.org/2000/svg";
const FONT_SIZE = 12;
/** No text can be measured without a browser. This is generous for any sans-serif face. */
const LETTER_WIDTH = 0.6 * FONT_SIZE;
const LINE_HEIGHT = 20;
const PADDING = 12;
const KEY_WIDTH = 24;
/** Making an element, or writing it, takes about as long as so many multiplications. */
const OPERATIONS_PER_ELEMENT = 1000;

/** One plot, or several, under a title and a legend. */
export function toSvg(
  plots: Plot.PlotOptions | readonly Plot.PlotOptions[],
  { title, legend = [], columns = 1 }: Heading = {},
): string {
  const { document } = parseHTML("<!doctype html><html></html>");
  const svg = document.createElementNS(NAMESPACE, "svg");
  const add = (name: string, attributes: object, text: string = ""): void => {
    const element = document.createElementNS(NAMESPACE, name);
    element.textContent = text;
    svg.append(withAttributes(element, attributes));
  };
  const panels = [plots].flat().map((options) => {
    const panel = Plot.plot({ ...options, document, figure: false });
    // Plot's style sheet would leak into a page that holds this SVG.
    panel.querySelector("style")?.remove();
    return withAttributes(panel, { "font-size": FONT_SIZE, overflow: "visible" });
  });
  const sizeOf = (panel: Element, side: string): number => Number(panel.getAttribute(side));
  const widths = panels.map((panel) => sizeOf(panel, "width"));
  const width = Math.min(columns, widths.length) * Math.max(...widths);

  if (title) add("title", {}, title);
  add("rect", { width: "100%", height: "100%", fill: "white" });
  let top = PADDING / 2;
  if (title) {
    top += LINE_HEIGHT;
    add("text", { x: PADDING, y: top - 4, "font-size": 14, "font-weight": 600 }, title);
  }
  let left = Infinity;
  for (const { label, colour, key = "line", className } of legend) {
    const named = className && { class: className };
    const length = KEY_WIDTH + label.length * LETTER_WIDTH;
    if (left + length > width) [left, top] = [PADDING, top + LINE_HEIGHT];
    const transform = `translate(${left + 9},${top - 8})`;
    add("path", { ...KEYS[key], fill: "none", stroke: colour, transform, ...named });
    add("text", { x: left + KEY_WIDTH, y: top - 4, ...named }, label);
    left += Math.round(length) + PADDING;
  }
  let [x, y, bottom] = [0, top, top];
  for (const [i, panel] of panels.entries()) {
    if (i % columns === 0) [x, y] = [0, bottom];
    svg.append(withAttributes(panel, { x, y }));
    x += sizeOf(panel, "width");
    bottom = Math.max(bottom, y + sizeOf(panel, "height"));
  }
  const height = bottom + PADDING / 2;
  withAttributes(svg, {
    xmlns: NAMESPACE,
    role: "img",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    color: "black",
    "font-family": "system-ui, sans-serif",
    "font-size": FONT_SIZE,
  });
  return `${toXml(svg)}\n`;
}

/** A mark that draws each point just as the legend draws its entry. The scales need their domains. */
export function markers(
  points: readonly (readonly [x: number, y: number])[],
  { label, colour, key = "dot" }: LegendEntry,
): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const { d, ...stroke } = KEYS[key];
    const group = document.createElementNS(NAMESPACE, "g");
    for (const [across, up] of points) {
      spend(OPERATIONS_PER_ELEMENT, "drawing");
      const transform = `translate(${x?.(across).toFixed(1)},${y?.(up).toFixed(1)})`;
      group.append(withAttributes(document.createElementNS(NAMESPACE, "path"), { d, transform }));
    }
    withAttributes(group, { "aria-label": label, fill: "none", stroke: colour, ...stroke });
    return group;
  };
}

/** linkedom writes HTML, which leaves < and & bare in an attribute. XML forbids that. */
function toXml(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return escaped(node.textContent ?? "");
  spend(OPERATIONS_PER_ELEMENT, "drawing");
  const { localName, attributes, childNodes } = node as Element;
  const fields = Array.from(attributes, ({ name, value }) => ` ${name}="${escaped(value)}"`);
  return `<${localName}${fields.join("")}>${Array.from(childNodes, toXml).join("")}</${localName}>`;
}

export function escaped(text: string): string {
  return text.replace(/[<>&"']/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

function withAttributes(element: Element, attributes: object): Element {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

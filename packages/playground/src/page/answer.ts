// An answer as elements. Text enters as text nodes, and a plot as an image, which runs nothing.
import { copyable, make } from "@nearpoly/harness/dom";
import type { Answer, Block, Picture } from "../messages.js";

/** More would only slow the page. The formats to copy hold everything. */
const MOST_ROWS = 100;
const MOST_LETTERS = 3000;

/** Each set of tabs stays on its language from one answer to the next. */
const languages = new Map<string, string>();

export function wordsOf({ blocks, options, spoilt }: Answer): HTMLElement[] {
  const input = spoilt ? [make("h3", {}, "The input, after the slider"), copyable(spoilt)] : [];
  const given = options
    ? [make("p", { className: "note" }, "With the options ", make("code", {}, options))]
    : [];
  return [...given, ...blocks.flatMap(blockOf), ...input];
}

export function codeOf({ lines, written }: Answer): HTMLElement[] {
  return [tabbed("Do the same in", lines), tabbed("Take the result to", written)];
}

export function pictureOf({ title, svg }: Picture): HTMLElement {
  const image = svg
    ? [make("img", { alt: `Plot: ${title}`, src: `data:image/svg+xml,${encodeURIComponent(svg)}` })]
    : [];
  return make("figure", {}, make("figcaption", {}, title), ...image);
}

function blockOf({
  heading,
  headline,
  table,
  rows,
  report,
  notes,
  confidence,
  runnersUp,
}: Block): HTMLElement[] {
  const others = runnersUp.map(({ words, percent, distance, query }) => [
    query
      ? make("a", { href: `#${new URLSearchParams(query)}`, ariaLabel: `Choose: ${words}` }, words)
      : words,
    percent,
    distance,
  ]);
  const parts = [
    heading && make("h3", {}, heading),
    make("p", { className: "headline" }, headline),
    confidence &&
      make(
        "p",
        { className: "confidence" },
        make("meter", {
          value: confidence.share,
          low: 0.6,
          high: 0.9,
          optimum: 1,
          ariaHidden: "true",
        }),
        make(
          "span",
          {},
          make("strong", {}, `Confidence ${confidence.percent}`),
          `, with ${confidence.basis}`,
        ),
      ),
    table.length > 0 && tableOf(table),
    make(
      "dl",
      {},
      ...rows
        .slice(0, MOST_ROWS)
        .flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, typeset(value))]),
    ),
    ...notes.map((note) => make("p", { className: "note" }, note)),
    report && make("p", { className: "hint" }, report),
    others.length > 0 && tableOf([["Runner-up", "confidence", "distance"], ...others]),
  ];
  return parts.filter((part) => part instanceof HTMLElement);
}

function tableOf([head, ...rows]: (string | Node)[][]): HTMLElement {
  const rowOf = (cells: (string | Node)[], kind: "th" | "td"): HTMLElement =>
    make("tr", {}, ...cells.map((cell) => make(kind, {}, cell)));
  const rest =
    rows.length > MOST_ROWS
      ? [make("caption", {}, `The first ${MOST_ROWS} rows of ${rows.length}.`)]
      : [];
  const body = rows.slice(0, MOST_ROWS).map((row) => rowOf(row, "td"));
  return make(
    "div",
    { className: "scroll" },
    make("table", {}, ...rest, rowOf(head, "th"), ...body),
  );
}

/** With raised powers, and each sign on the line of its term. nearpoly reads both back. */
function typeset(text: string): string {
  const raised = (digit: string): string => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻";
  const shown = text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS)} …` : text;
  return shown
    .replaceAll(" - ", " −\u00a0")
    .replaceAll(" + ", " +\u00a0")
    .replace(/\^(-?\d+)/g, (_, power: string) => [...power].map(raised).join(""));
}

function tabbed(title: string, texts: Record<string, string>): HTMLElement {
  const panel = make("div", {});
  const show = (language: string): void => {
    languages.set(title, language);
    for (const button of buttons) button.ariaPressed = String(button.textContent === language);
    panel.replaceChildren(copyable(texts[language]));
  };
  const buttons = Object.keys(texts).map((language) =>
    make("button", { onclick: () => show(language) }, language),
  );
  show(languages.get(title) ?? Object.keys(texts)[0]);
  const tabs = make(
    "div",
    { className: "tabs" },
    make("h3", {}, title),
    make("div", {}, ...buttons),
  );
  return make("div", { role: "group", ariaLabel: title }, tabs, panel);
}

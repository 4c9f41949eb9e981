import { expect, it } from "vitest";
import { toLatex, toMarkdown } from "./exports.js";

const table = {
  title: "a_b",
  note: "† is chance",
  paperColumns: 3,
  rows: [
    ["solver", "success", "error ratio", "left out"],
    ["[1] \\input{x} & 50% | <b>\n*", "97%", "2e-8 (-1 to 3) †", "1"],
  ],
};

it("writes LaTeX in which users' text stays text", () => {
  expect(toLatex(table)).toContain(String.raw`
    {[}1{]} \textbackslash{}input\{x\} \& 50\% $|$ $<$b$>$ {*} & 97\% & $2{\cdot}10^{-8}$ $\dagger$ \\
     &  & ($-$1 to 3) \\
`);
  expect(toLatex(table)).toMatch(/\\caption\{a\\_b\}[^]*\\begin\{tabular\}\{lrr\}/);
});

it("writes Markdown in which users' text stays text", () => {
  expect(toMarkdown(table)).toBe(String.raw`**a\_b**

| solver | success | error ratio |
| :-- | --: | --: |
| \[1\] \\input{x} \& 50% \| \<b\> \* | 97% | 2e-8 (-1 to 3) † |

† is chance`);
});

// LaTeX, and the dialects of computer algebra systems, rewritten to the one notation that the
// parser knows. Only \frac and \sqrt are left to it, since their arguments nest.
import { spend } from "@nearpoly/kernels";

type Rewriting = readonly [RegExp, string][];

const LATEX: Rewriting = [
  [/\\quad dt =/g, "; dt ="],
  [/\\(?:begin|end|label|tag)\{[^{}]{0,40}\}|\\(?:nonumber|notag|displaystyle)|\\[[\]()]/g, " "],
  [/\\\\(?:\[\w{1,6}\])?|\\[,;:! ]|\\q?quad|[~&$]|\\(?:left|right)\./g, " "],
  [/\\(?:left|right|[Bb]igg?[lr]?)(?![a-z])/g, ""],
  [/\\(?:mathrm|mathit|text|textrm|operatorname|it|rm) ?\{ ?(\w{1,20}) ?\}/g, " $1 "],
  [/\{ ?\\(?:it|rm) (\w{1,20}) ?\}/g, " $1 "],
  [/\\(?:cdot|times|ast)(?![a-z])/g, "*"],
  [/\\[lc]?dots[bc]?/g, " ... "],
  [/\\([ij])math/g, " $1 "],
  [/\\[dtc]?frac ?(\d) ?(\d)/g, "\\frac{$1}{$2}"],
  [/\\[dtc]frac/g, "\\frac"],
  [/\\(?!frac)([A-Za-z]+)/g, " $1"],
  [/\\([{}])/g, "$1"],
  [/\{,\}/g, ","],
  [/_\{(\w{1,20})\}/g, "_$1"],
];

const DIALECTS: Rewriting = [
  // Maxima's constants, Scilab's variables, and Mathematica's precision marks and exponents.
  [/%(i|e|pi)\b/g, " $1"],
  [/%([sz])\b/g, "poly(0,'$1')"],
  [/(?<=[\d.])`{1,2}[\d.]*/g, ""],
  [/(?<=[\d.])\*\^(?=[+-]?\d)/g, "e"],
  [/\*\*/g, "^"],
  [/<sup>([-\d]{1,9})<\/sup>/g, "^$1"],
  // Python's 1_000, and the mark that Octave puts before a formula.
  [/(?<=(?<![\w])\d{1,3}(?:_\d{3}){0,6})_(?=\d{3}(?!\d))|\(sym\)/g, ""],
  // 1.1 × 10⁻⁵ is one number, with one rounding.
  [
    /(?<![\w.]|(?:[\^/]|sqrt) ?[-+]? ?)(\d[\d.]{0,40}) {0,3}\* {0,3}10\^(?:[({]([-+]?\d{1,3})[)}]|([-+]?\d{1,3}))(?![\d.]| ?\^)/g,
    "$1e$2$3",
  ],
  [/(?<![\d.])\.(?=[*^/])/g, ""],
  [
    /(?<![\w.])(?:(?:np|numpy|polynomial|math|cmath|Math|sympy|sp|mpmath|mp|torch|std|control|ctrl|ctl|ct|co|matlab|scipy|signal|sig|ControlSystems(?:Base)?)(?:\.|::)){1,4}(?=[A-Za-z])/g,
    "",
  ],
  [/\b(\w{1,60})\.sum\(\)/g, "sum($1)"],
  [/\b(?:TransferFunction|tf)\.([sz])\b/g, "tf('$1')"],
  [/\b(TransferFunction|ZerosPolesGain)(?:Continuous|Discrete)\b/g, "$1"],
  // Types, of a number in C and of a list in Julia, Java, Rust, NumPy and R.
  [
    /\((?:float|double|float32_t|float64_t)\) ?(?=[-+\d.])|\((?:u?int\d+_t|short|q\d+_t)\) ?(?=[-+]?\d+\b(?!\.))/g,
    "",
  ],
  [
    /\b(?:(?:Big|Complex|U)?(?:Float|Int|F)\d{2,3}|Int8?|Big(?:Float|Int)|Any|Real|(?:Rational|Complex)\{[\w{}]{1,30}\}|vec!|r_)(?=\[)|\bnew (?:(?:double|float|int) ?\[\])?|\.(?:astype\((?:float|double|complex)\d*\)|tolist\(\))/g,
    "",
  ],
  [/(?<![\w.])c\((?!\p{L}\))(?=[^=]{0,400},)/gu, "array("],
  // Julia's single precision, where f is no variable.
  [/(?<=^|[[\s,;])(-?\d{1,20}\.\d{1,20})f(-?\d\d?)(?=$|[\],;]| +-?\d)/gm, "$1e$2"],
  [/\((['"])([-+\d.eE]{1,400})\1\)/g, "($2)"],
];

/** A matrix in brackets, since its entries would otherwise run together as one product. */
function withMatrices(text: string): string {
  return text.replace(
    /\\begin\{[bp]?matrix\}([^]*?)(?:\\end\{[bp]?matrix\}|$)/g,
    (_, body: string) => {
      const rows = body.split("\\\\").filter((row) => row.trim() !== "");
      return `[${rows.map((row) => `(${row.replaceAll("&", "), (")})`).join("; ")}]`;
    },
  );
}

export function plainNotation(text: string): string {
  const isLatex = /\\[A-Za-z,[(\\]|\$|\^\{|\{,\}/.test(text);
  return [...(isLatex ? LATEX : []), ...DIALECTS].reduce(
    (result, [pattern, replacement]) => {
      spend(10 * result.length, "reading the input");
      return result.replace(pattern, replacement);
    },
    isLatex ? withMatrices(text) : text,
  );
}

// Problems to start from. A job with none here shows the example of its definition.
import type { JobForm } from "../messages.js";

export const EXAMPLES: JobForm["examples"] = [
  {
    title: "A closed loop, as MATLAB prints it",
    query: {
      job: "reduce",
      transferFunction: `G =

      2.5 s^3 + 4.113 s^2 + 11.99 s + 7.548
  --------------------------------------------
  s^4 + 4.327 s^3 + 13.2 s^2 + 19.54 s + 24.59

Continuous-time transfer function.`,
    },
  },
  {
    title: "A zero near a pole, which should stay",
    query: { job: "reduce", transferFunction: "(s + 1.003)/((s + 1)(s^2 + 0.4s + 4))" },
  },
  {
    title: "Five equal lags",
    query: { job: "residues", transferFunction: "tf(1, [1 5 10 10 5 1])" },
  },
  {
    title: "A Butterworth filter from SciPy",
    query: {
      job: "zpk",
      transferFunction: `b = array([0.01809893, 0.0542968 , 0.0542968 , 0.01809893])
a = array([ 1.        , -1.76004188,  1.18289326, -0.27805992])
y = lfilter(b, a, x)`,
    },
  },
  {
    title: "A triple root, printed to four decimals",
    query: { job: "roots", coefficients: "1 -2.5106 -1.3485 7.5639 -4.8990" },
  },
  {
    title: "Two solvers on seven digits",
    query: {
      job: "gcd",
      polynomials: "(x - sqrt(2))(x^2 + x + pi)(x + 0.3)^2\n(x - sqrt(2))(x^2 + x + pi)(x - 4)",
      versus: "gauss-newton",
      spoil: "digits",
      amount: "9",
    },
  },
  {
    title: "A composition under noise",
    query: {
      job: "decompose",
      coefficients: "(x^3 - 1.2x + 0.4)^3 + 0.7(x^3 - 1.2x + 0.4) - 2",
      spoil: "noise",
      amount: "10",
    },
  },
  {
    title: "A sharpened low-pass filter",
    query: { job: "cascade", taps: "1 -12 42 -28 -177 552 1292 552 -177 -28 42 -12 1" },
  },
];

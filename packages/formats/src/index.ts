export * from "./fields.js";
export * from "./inputs.js";
export { parsePolynomial } from "./parse.js";
export type { TextOptions } from "./reading.js";
export * from "./values.js";
export * from "./write/judgement.js";
export * from "./write/result.js";
export * from "./write/view.js";
export * from "./write/words.js";

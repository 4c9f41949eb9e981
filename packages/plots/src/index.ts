// What jobs describe their figures with. It is light: drawing them is left to figure.ts.
export * from "./labels.js";
export * from "./roots.js";
export { COLOURS, GREY } from "./style.js";

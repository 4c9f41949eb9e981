export * from "./decomposition.js";
export * from "./errors.js";
export * from "./evidence.js";

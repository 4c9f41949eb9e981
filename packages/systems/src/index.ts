// What the jobs on transfer functions share.
export * from "./dust.js";
export * from "./factored.js";
export * from "./figures.js";
export * from "./response.js";
export * from "./root-sets.js";
export * from "./system.js";

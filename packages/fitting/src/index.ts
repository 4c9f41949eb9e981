export * from "./dense.js";
export * from "./limits.js";
export * from "./minimise.js";
export * from "./tied-roots.js";
export { denseJacobian } from "./jacobian.js";

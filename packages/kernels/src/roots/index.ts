export { aberth } from "./aberth.js";
export { conjugatePartners, gapBetween, nearestDistances, picked } from "./points.js";
export { atPoints } from "./values.js";

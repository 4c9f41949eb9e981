export { aberth, IN_DOUBLE_DOUBLES, IN_DOUBLES, slopesOf } from "./aberth.js";
export { conjugatePartners, gapBetween, nearestDistances, picked } from "./points.js";
export { normsOfTerms, preciseValuesAt, sumsOfTerms, valuesAt } from "./values.js";

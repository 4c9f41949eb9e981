// The hot loops, two doubles at a time. src/loops/loops.ts says what each one computes.
export { axpy, dot, rotate, rotateHyperbolic } from "./vectors";
export { combinePairs, pairProducts } from "./pairs";
export { addComplexProducts, butterflies, butterfliesBack, timesI } from "./complex";
export { addColumns, addToColumns } from "./columns";
export { reflect } from "./reflect";
export { correlate, correlateExtended } from "./correlate";
export { horner, hornerExtended, hornerReal } from "./horner";
export { gather, nearest, placePoints } from "./points";
export { moveRoots } from "./aberth";

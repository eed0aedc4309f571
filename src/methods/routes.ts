// One line for each method.
export { minimal } from "./models/minimal.ts";
export { zeros } from "./analysis/zeros/index.ts";
export { squaringSpr } from "./squaring/spr.ts";
export { squaringUp } from "./squaring/up/index.ts";
export { linearize } from "./models/linearize/index.ts";
export { nonlinearSimulation } from "./simulation/nonlinear.ts";

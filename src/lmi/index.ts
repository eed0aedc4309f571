// Linear matrix inequalities: a typed builder, and a solver whose verdicts are verified.
//
//   const P = Variable.symmetric(n);
//   const outcome = solveLmi({ constraints: [P.gt(0), P.mul(A).he().le(-1)], minimize: P.trace() });
//   if (outcome.status === "optimal") return P.at(outcome.values);
export { Affine, type Operand, Variable } from "./affine.ts";
export * from "./common-margin.ts";
export * from "./compose.ts";
export { rayClearances, rayImprovement } from "./evidence.ts";
export { countUnknowns } from "./layout.ts";
export * from "./margins.ts";
export * from "./problem.ts";
export { readSdpa } from "./sdpa.ts";
export { solveLmi } from "./solve.ts";
export { Model as LmiModel } from "./solver/model.ts";
export type * from "./statement.ts";
export { readText } from "./text/read.ts";
export { LMI_NAME } from "./text/tokens.ts";

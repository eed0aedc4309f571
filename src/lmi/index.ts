// Linear matrix inequalities: a typed builder, and a solver whose verdicts are verified.
//
//   const P = Variable.symmetric(n);
//   const outcome = solveLmi({ constraints: [P.gt(0), P.mul(A).he().le(-1)], minimize: P.trace() });
//   if (outcome.status === "optimal") return P.at(outcome.values);
export { Affine, type Operand, Variable } from "./affine.ts";
export * from "./compose.ts";
export * from "./evidence.ts";
export * from "./margins.ts";
export * from "./problem.ts";
export { evidenceOf, solveLmi } from "./solve.ts";

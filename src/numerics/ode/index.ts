// Initial value problems ẋ = f(t, x).
export * from "./integrate.ts";
export { RODASP } from "./rosenbrock-pairs.ts";
export * from "./runge-kutta.ts";
export type { Derivative, OdeSystem } from "./system.ts";

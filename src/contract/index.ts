// What a method is written with.
export * from "./checks.ts";
export type { GivenMatrix, GivenPlant } from "./field.ts";
export * as field from "./field.ts";
export * from "./method.ts";
export * as out from "./out.ts";
export * from "./plant.ts";
export * from "./second-opinion.ts";
export * from "./shape.ts";

import type { components, paths } from "../../openapi/types.ts";

export type { components, paths };

type Schemas = components["schemas"];
type Json<Holder> = Holder extends { content: { "application/json": infer Body } } ? Body : never;
type Operation<R extends Route> = paths[`/v1/${R}`]["post"];

/** The route of a method, such as `"feedback/lqr"`. */
export type Route = {
  [Path in keyof paths]: Path extends `/v1/${infer Group}/${infer Name}`
    ? Group extends "jobs"
      ? never
      : `${Group}/${Name}`
    : never;
}[keyof paths];

/** What ml-matrix's `Matrix` has. It may stand wherever a request has rows of numbers. */
export interface MatrixLike {
  toJSON(): number[][];
}

type Accepting<T> = T extends number[][]
  ? readonly (readonly number[])[] | MatrixLike
  : T extends object
    ? { readonly [Key in keyof T]: Accepting<T[Key]> }
    : T;

export type Request<R extends Route> = Accepting<Json<Operation<R>["requestBody"]>>;
export type Answer<R extends Route = Route> = Json<Operation<R>["responses"][200]>;
export type Problem = Schemas["Problem"];
export type Check = Schemas["Check"];
export type MethodEntry = Schemas["Method"];
export type Job = Schemas["Job"];

/** A refusal is a value. Only a service that cannot be reached, or an aborted call, throws. */
export type Outcome<Success> = ({ readonly ok: true } & Success) | { readonly ok: false; readonly problem: Problem };

// Arithmetic that users write. It is parsed into a tree and interpreted; no part of it ever runs as JavaScript.
export * from "./build.ts";
export * from "./compile.ts";
export * from "./differentiate.ts";
export * from "./functions.ts";
export * from "./parse.ts";
export * from "./print.ts";
export * from "./tree.ts";

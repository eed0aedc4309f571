import type { Method } from "../contract/method.ts";
import { formatJson } from "../formats/format-json.ts";
import { findMethod, methods } from "../methods/registry.ts";
import { UsageError } from "./usage.ts";

export function methodOf(route: string): Method {
  const method = findMethod(route.replace(/^\/?v1\//, ""));
  if (!method) throw new UsageError(`There is no method "${route}". "loopsmith methods" lists them.`);
  return method;
}

export function listMethods([route]: string[]): number {
  const width = Math.max(...methods.map((method) => method.route.length));
  const lines = methods.map((method) => `${method.route.padEnd(width)}  ${method.summary}`);
  console.log(route ? formatJson(methodOf(route).examples[0].request) : lines.join("\n"));
  return 0;
}

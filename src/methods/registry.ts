import type { Method } from "../contract/method.ts";
import * as routes from "./routes.ts";

/** Every method of the service, in the order of their routes. */
export const methods: readonly Method[] = Object.values<Method>(routes).sort((a, b) => (a.route < b.route ? -1 : 1));

const byRoute = new Map(methods.map((method) => [method.route, method]));

export function findMethod(route: string): Method | undefined {
  return byRoute.get(route);
}

// One line for each method.
export { minimal } from "./models/minimal.ts";

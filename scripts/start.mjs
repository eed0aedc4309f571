// `npm start`. npm passes signals to its child alone, so the shell becomes this process by `exec`, and the server runs
// in it. What follows `||` in package.json is for Windows, which has no `exec`.
import { setup } from "./setup.mjs";

setup();
await import("../dist/cli.js");

// `npm start`. The server runs in this very process, so that it gets the signals that npm passes on.
import { setup } from "./setup.mjs";

setup();
const { main } = await import("../dist/src/cli/main.js");
process.exitCode = await main(["serve", ...process.argv.slice(2)]);

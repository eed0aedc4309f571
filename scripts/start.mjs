// `npm start`. The server runs in this very process, so that it gets the signals that npm passes on.
import { setup } from "./setup.mjs";

setup();
await import("../dist/cli.js");

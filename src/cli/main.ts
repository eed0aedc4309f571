import { createRequire } from "node:module";
import { readSettings, type Settings, SettingsError } from "../http/settings.ts";
import { USAGE, UsageError } from "./usage.ts";

/** It gives the exit status. */
type Command = (args: string[], settings: Settings) => Promise<number> | number;

/** Each command loads only what it needs. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["serve", async () => (await import("./daemons.ts")).serve],
  ["worker", async () => (await import("./daemons.ts")).worker],
  ["methods", async () => (await import("./methods.ts")).listMethods],
  ["run", async () => (await import("./run.ts")).run],
]);

export async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === "help" || args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  if (name === "--version") {
    console.log(createRequire(import.meta.url)("#package").version);
    return 0;
  }
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    const load = COMMANDS.get(name);
    if (!load) throw new UsageError(name ? `There is no command "${name}".\n\n${USAGE}` : USAGE);
    const settings = readSettings(process.env);
    return await (await load())(rest, settings);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof SettingsError)) throw error;
    console.error(error.message);
    return 2;
  }
}

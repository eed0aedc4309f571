// The commands that run until they are told to stop.
import type { Logger } from "pino";
import { createLog } from "../http/log.ts";
import { startServer } from "../http/server.ts";
import { type Settings, SettingsError } from "../http/settings.ts";
import { UsageError } from "./usage.ts";

type Start = (settings: Settings, log: Logger) => Promise<{ close(): Promise<void> }>;

/** Later signals are ignored: a terminal and npm both pass on the same Ctrl-C. */
const stopSignal = () => new Promise<string>((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));

const daemon = (start: Start) => async (args: string[], settings: Settings) => {
  if (args.length > 0) throw new UsageError("This command takes no arguments: its settings are environment variables.");
  const log = createLog(settings.LOG_LEVEL);
  const stopping = stopSignal();
  const running = await start(settings, log);
  log.flush();
  log.info({ signal: await stopping }, "draining");
  await running.close();
  log.info("stopped");
  return 0;
};

export const serve = daemon((settings, log) =>
  startServer(settings, log).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall !== "listen" && error.syscall !== "getaddrinfo") throw error;
    throw new SettingsError(`Cannot listen on ${settings.HOST}:${settings.PORT} (${error.code}). Set HOST or PORT.`);
  }),
);

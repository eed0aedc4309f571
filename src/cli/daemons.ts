// The commands that run until they are told to stop.
import type { Logger } from "pino";
import { createLog } from "../http/log.ts";
import { type Daemon, startServer, startWorker } from "../http/server.ts";
import type { Settings } from "../http/settings.ts";
import { UsageError } from "./usage.ts";

/** A connection to a Redis that is gone, or a thread of a failed start, would keep the process for ever. */
const LINGER_MS = 300;

/** Later signals are ignored: a terminal and npm both pass on the same Ctrl-C. */
const stopSignal = () => new Promise<string>((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));

function command(start: (settings: Settings, log: Logger) => Promise<Daemon>) {
  return async (args: string[], settings: Settings) => {
    if (args.length > 0) throw new UsageError("This command takes no arguments: settings are environment variables.");
    const log = createLog(settings.LOG_LEVEL);
    const stopping = stopSignal();
    try {
      const daemon = await start(settings, log);
      log.flush();
      log.info({ signal: await stopping }, "draining");
      await daemon.close();
      log.info("stopped");
      return 0;
    } finally {
      setTimeout(() => process.exit(), LINGER_MS).unref();
    }
  };
}

export const serve = command(startServer);
export const worker = command(startWorker);

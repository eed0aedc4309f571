import pino, { type Logger } from "pino";

/**
 * JSON lines on standard output, written in the background a few at a time. If nothing reads them, lines are
 * dropped: a stuck log collector must not stop the service.
 */
export function createLog(level: string): Logger {
  const output = pino.destination({ sync: false, minLength: 8192, maxLength: 8 << 20, periodicFlush: 100 });
  return pino({ level, base: { pid: process.pid }, formatters: { level: (label) => ({ level: label }) } }, output);
}

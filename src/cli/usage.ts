/** A command line that cannot be followed. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export const USAGE = `Usage: loopsmith <command>

  serve                        Serve HTTP.
  worker                       Work on the jobs in REDIS_URL, or else in DATA_DIR.
  methods [group/name]         List the methods, or print one's example request.
  run <group/name> <file|->    Compute a JSON request without a server, and print the answer.

  --help, --version

Settings are environment variables, such as HOST, PORT, WORKERS, API_KEYS and LIMITS.
The exit status is 1 for a refusal, and 2 for a wrong command line or setting.`;

/** A command line that cannot be followed. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export const USAGE = `Usage: loopsmith <command>

  serve                        Serve HTTP.
  worker                       Work on the jobs in REDIS_URL, or else in DATA_DIR.
  methods [group/name]         List the methods, or print one's example request.
  run <group/name> <file|->    Compute a JSON request without a server, and print the answer.
                               The file may also be a plant or a recording, as below.
    --plant <file>             The plant: a MAT file, a MATLAB script or JSON.
    --recording <file>         A CSV or TSV recording; repeat it for several training runs.
    --baseline <file>          The recording of the clean pipe, for identification/echo.
    --set <field>=<value>      A field of the request, such as R=0.1 or 'Q=[1 0; 0 2]'.
    --import <field>=<value>   How to read the files, such as decimal=comma or outputs=y1,y2.

  --help, --version

Settings are environment variables, such as HOST, PORT, WORKERS, API_KEYS and LIMITS.
The exit status is 1 for a refusal, and 2 for a wrong command line or setting.`;

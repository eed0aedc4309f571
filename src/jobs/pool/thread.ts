import { Piscina } from "piscina";

type Options = NonNullable<ConstructorParameters<typeof Piscina>[0]>;

/** Once built, the entry points and this code lie side by side in dist/. */
const FROM_SOURCE = import.meta.url.endsWith(".ts");

/** On Node 20, `--import tsx` leaves a worker thread without the loader. */
const typeScriptLoader = () =>
  `data:text/javascript,import { register } from ${encodeURIComponent(JSON.stringify(import.meta.resolve("tsx/esm/api")))}; register();`;

/**
 * Piscina tries `require` on an entry point before `import`. Node aborts the whole process if a thread is ended while
 * `require` links an ES module, so threads go without that feature.
 */
const IMPORT_ONLY = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

/**
 * One worker thread on an entry point in `workers/`. It has a Piscina to itself, because a shared one can neither
 * retire a chosen thread nor tell when each is warm.
 */
export function startThread(entry: "compute" | "store", options: Options): Piscina {
  return new Piscina({
    filename: new URL(FROM_SOURCE ? `../../../workers/${entry}.ts` : `${entry}.js`, import.meta.url).href,
    execArgv: FROM_SOURCE ? [...IMPORT_ONLY, "--import", typeScriptLoader()] : IMPORT_ONLY,
    minThreads: 1,
    maxThreads: 1,
    idleTimeout: Infinity,
    recordTiming: false,
    ...options,
  });
}

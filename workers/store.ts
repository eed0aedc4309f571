// The entry point of the thread that holds the embedded job store.
import { workerData } from "node:worker_threads";
import { JobDatabase } from "../src/jobs/embedded/database.ts";

let database: JobDatabase | undefined;

/** A store that does not open is tried again at the next call. */
export default function call({ name, args }: { name: keyof JobDatabase; args: unknown[] }): unknown {
  try {
    database ??= new JobDatabase(workerData);
    return Reflect.apply(database[name], database, args);
  } catch (error) {
    // libsql's own errors lose their message on the way to another thread.
    throw new Error((error as Error).message);
  }
}

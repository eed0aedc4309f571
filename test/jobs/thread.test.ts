import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { startThread } from "../../src/jobs/pool/thread.ts";
import { cleanUp, temporaryFolder } from "../support/service.ts";

afterAll(cleanUp);

it("loads an entry point by import, because ending a thread inside require can abort the process", async () => {
  const filename = join(temporaryFolder(), "entry.mjs");
  writeFileSync(filename, "export default () => Boolean(process.features.require_module);");
  const thread = startThread("compute", { filename });
  expect(await thread.run(null).finally(() => thread.destroy())).toBe(false);
});

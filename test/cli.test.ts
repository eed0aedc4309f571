import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { formatJson } from "../src/formats/format-json.ts";
import { quick, SLOW_ROUTE, slow } from "./support/loads.ts";
import { cleanEnvironment, cleanUp, cli, root, startService, temporaryFolder } from "./support/service.ts";

afterAll(cleanUp);

function loopsmith(args, { input = "", env = {} } = {}) {
  const options = { cwd: root, input, env: { ...cleanEnvironment, ...env }, encoding: "utf8", timeout: 120_000 };
  return spawnSync(cli[0], [...cli.slice(1), ...args], options);
}

it("lists the methods, and runs the example of one from standard input", () => {
  expect(loopsmith(["methods"]).stdout).toMatch(/^feedback\/lqr +\w/m);
  const { status, stdout, stderr } = loopsmith(["run", "feedback/lqr", "-"], {
    input: loopsmith(["methods", "feedback/lqr"]).stdout,
  });
  expect([status, stderr, JSON.parse(stdout).method]).toEqual([0, "", "feedback/lqr"]);
});

it("prints a refusal and exits with 1", () => {
  const path = join(temporaryFolder(), "request.json");
  writeFileSync(path, JSON.stringify(quick));
  const { status, stdout, stderr } = loopsmith(["run", "feedback/lqr", path], { env: { LIMITS: "*.states=1" } });
  expect([status, JSON.parse(stdout).code]).toEqual([1, "limit-exceeded"]);
  expect(stderr).toContain("the limit is 1");
});

// util-linux's `script` lends the command a terminal.
it.skipIf(process.platform !== "linux")("shows progress on a terminal", () => {
  const path = join(temporaryFolder(), "request.json");
  writeFileSync(path, JSON.stringify(slow(0.1)));
  const command = [...cli, "run", SLOW_ROUTE, path].map((word) => `'${word}'`).join(" ");
  const { stdout } = spawnSync("script", ["-qec", command, "/dev/null"], {
    cwd: root,
    env: cleanEnvironment,
    encoding: "utf8",
  });
  expect(stdout).toMatch(/\d+% \w+/);
});

it.each([
  [["design"], {}, "Usage"],
  [["run", "feedback/lqg", "-"], {}, "no method"],
  [["run", "feedback/lqr", "absent.json"], {}, "absent.json"],
  [["serve"], { PORT: "http" }, "PORT must be"],
  [["serve"], { PORT: "0", WORKERS: "1", LIMITS: "*.stats=5" }, "*.stats"],
])("exits with 2 for %j %j", (args, env, message) => {
  const { status, stderr } = loopsmith(args, { env: { DATA_DIR: temporaryFolder(), ...env } });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

it("says so when its port is taken", async () => {
  const { url } = await startService();
  await expect(startService({ PORT: new URL(url).port })).rejects.toThrow(/ended with 2:\nCannot listen/);
});

it("formats JSON with a row to a line", () => {
  const value = { K: [[1, 2], []], pole: { re: 1, im: 0 }, none: {} };
  expect(JSON.parse(formatJson(value))).toEqual(value);
  expect(formatJson(value)).toContain("\n    [1, 2],\n");
});

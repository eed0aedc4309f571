// The Node release that the image is built on, for a machine that runs another.
import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { dirname, join } from "node:path";
import { reportMissing } from "../support/missing.ts";
import { temporaryFolder } from "../support/service.ts";
import { shell } from "./support.ts";

export const IMAGE_MAJOR = 24;

const isRunning = Number.parseInt(process.versions.node, 10) === IMAGE_MAJOR;
const installed = process.env.IMAGE_NODE ?? (isRunning ? process.execPath : undefined);

export const hasImageNode = installed !== undefined || spawnSync("micromamba", ["--version"]).status === 0;

const lack = `Node ${IMAGE_MAJOR} is missing: set IMAGE_NODE to its program, or install micromamba`;
if (!hasImageNode) reportMissing("the Dockerfile's steps", lack);

/** The folder that holds its `node`. Unless one is installed, conda-forge's build goes into a temporary folder. */
export async function imageNodeFolder() {
  if (installed) return dirname(installed);
  const folder = temporaryFolder();
  chmodSync(folder, 0o755);
  await shell(`micromamba create -y -q -p ./node --override-channels -c conda-forge nodejs=${IMAGE_MAJOR}`, folder);
  return join(folder, "node/bin");
}

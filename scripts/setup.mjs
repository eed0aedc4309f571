// Installs and builds whatever is missing or out of date. It needs nothing but Node, and is silent when all is there.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const at = (...names) => join(root, ...names);
const readJson = (path) => JSON.parse(fs.readFileSync(at(path), "utf8"));

/** Everything goes to standard error, which leaves standard output to `npm pack` and the service's log. */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")} failed.`);
}

const node = (...args) => run(process.execPath, args);

/** A step runs when an output is missing, or when its inputs or the versions of its packages have changed. */
const STEPS = [
  {
    name: "wasm",
    inputs: ["kernels", "scripts/build-wasm.mjs"],
    packages: ["assemblyscript", "binaryen", "emlapack"],
    outputs: ["build/kernels.wasm", "build/lapack.wasm"],
    make: () => node("scripts/build-wasm.mjs"),
  },
  {
    name: "workbench",
    inputs: ["src/workbench", "src/client", "src/formats", "src/numerics/refusal.ts", "scripts/build-workbench.mjs"],
    packages: ["echarts", "esbuild", "openapi-fetch", "preact"],
    outputs: ["build/workbench/index.html", "build/workbench/main.js"],
    make: () => node("scripts/build-workbench.mjs"),
  },
  {
    name: "dist",
    inputs: ["src", "workers", "openapi/types.ts", "tsconfig.json", "tsconfig.client.json", "scripts/build-dist.mjs"],
    packages: ["esbuild", "typescript"],
    outputs: ["dist/cli.js"],
    make: () => node("scripts/build-dist.mjs"),
  },
];

function filesIn(path) {
  if (!fs.statSync(at(path)).isDirectory()) return [path];
  const names = fs.readdirSync(at(path)).sort();
  return names.flatMap((name) => filesIn(`${path}/${name}`));
}

function digestOf({ inputs, packages }) {
  const hash = createHash("sha256");
  for (const path of inputs.flatMap(filesIn)) hash.update(path).update(fs.readFileSync(at(path)));
  for (const name of packages) hash.update(readJson(`node_modules/${name}/package.json`).version);
  return hash.digest("hex");
}

const stampOf = (step) => at("build", "stamps", step.name);

function isCurrent(step, digest = digestOf(step)) {
  if (![stampOf(step), ...step.outputs.map((path) => at(path))].every((path) => fs.existsSync(path))) return false;
  return fs.readFileSync(stampOf(step), "utf8") === digest;
}

export const isBuilt = () => STEPS.every((step) => isCurrent(step));

/** Optional packages are those for other platforms. */
function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(([path, { version, optional }]) => {
    const manifest = `${path}/package.json`;
    return path === "" || optional || (fs.existsSync(at(manifest)) && readJson(manifest).version === version);
  });
}

/** The flags overrule NODE_ENV=production, and whatever the npm command that called us has put in the environment. */
function install() {
  const flags = "--no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error";
  const here = ["--global=false", "--dry-run=false"];
  run("npm", ["install", ...flags.split(" "), ...here], { shell: process.platform === "win32" });
}

export function setup() {
  if (!isInstalled()) {
    console.error("loopsmith: installing packages");
    install();
  }
  for (const step of STEPS) {
    const digest = digestOf(step);
    if (isCurrent(step, digest)) continue;
    console.error(`loopsmith: building ${step.name}`);
    fs.mkdirSync(dirname(stampOf(step)), { recursive: true });
    step.make();
    fs.writeFileSync(stampOf(step), digest);
  }
}

if (process.argv[1] && fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) setup();

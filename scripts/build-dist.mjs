// Makes dist/: loopsmith's own modules bundled, and the client's declarations. Packages stay outside the bundles.
// Every thread loads every method, and Node takes twice as long over hundreds of small modules as over a few large ones.
import { execFileSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** It replaces dist/ only once it is whole. */
const outdir = `build/dist-${process.pid}`;

try {
  await build({
    entryPoints: {
      cli: "src/cli.ts",
      client: "src/client/index.ts",
      compute: "workers/compute.ts",
      store: "workers/store.ts",
    },
    outdir,
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
  const declarations = ["--project", "tsconfig.client.json", "--noCheck", "--outDir", `${outdir}/types`];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...declarations], { stdio: "inherit" });
  rmSync("dist", { recursive: true, force: true });
  renameSync(outdir, "dist");
} finally {
  rmSync(outdir, { recursive: true, force: true });
}

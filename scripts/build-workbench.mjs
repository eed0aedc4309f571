// Bundles the workbench with its libraries into build/workbench, so that none of them is needed at run time.
import { build } from "esbuild";

await build({
  entryPoints: ["main.tsx", "index.html", "icon.svg"].map((name) => `src/workbench/${name}`),
  outdir: "build/workbench",
  tsconfig: "src/workbench/tsconfig.json",
  loader: { ".html": "copy", ".svg": "copy" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  logLevel: "warning",
});

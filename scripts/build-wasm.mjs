// Makes build/kernels.wasm from the AssemblyScript source in kernels/, and build/lapack.wasm from the emlapack
// package, relinked so that it calls those kernels and can grow its memory.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "binaryen";

const LAPACK_SHA256 = "2f5e671cefc64038f87b3a1437c002fdde87364f49f5b6c9b0aeb59672101a7e";
/** 1 GiB in pages of 64 KiB, as in src/linalg/wasm/runtime.ts. */
const MAXIMUM_PAGES = 16_384;
/** The routines that the binary does not export, by their function names in it, which its pinned hash fixes. */
const UNEXPORTED = {
  dlahqr: "433",
  dlamch: "441",
  dlaqr5: "471",
  dlarfg: "480",
  dlarfp: "481",
  dlartg: "496",
  dlasr: "523",
  ilaenv: "748",
  lsame: "757",
  zlarfg: "1349",
  zlarfp: "1350",
};
const PRELUDE = /Prelude$/;
const root = fileURLToPath(new URL("..", import.meta.url));

async function compileKernels() {
  let binary;
  const flags = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --outFile kernels.wasm";
  const { error, stderr } = await asc.main(["kernels/index.ts", "--baseDir", root, ...flags.split(" ")], {
    writeFile: (_name, contents) => {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`The kernels did not compile:\n${stderr}`);
  return binary;
}

function readLapack() {
  const binary = readFileSync(createRequire(import.meta.url).resolve("emlapack/emlapack.wasm"));
  const digest = createHash("sha256").update(binary).digest("hex");
  if (digest !== LAPACK_SHA256) throw new Error(`emlapack.wasm has the SHA-256 ${digest}, not the pinned one.`);
  return binaryen.readBinary(binary);
}

function internalNameOf(lapack, routine) {
  if (routine in UNEXPORTED) return UNEXPORTED[routine];
  return binaryen.getExportInfo(lapack.getExport(`_f2c_${routine}`) || lapack.getExport(`_${routine}_`)).value;
}

const argumentsOf = (lapack, params) => binaryen.expandType(params).map((type, i) => lapack.local.get(i, type));

/** Turns a routine into an import of the same type, so that every call to it reaches our kernel. */
function importKernel(lapack, kernel) {
  const internalName = internalNameOf(lapack, kernel);
  const { params, results } = binaryen.getFunctionInfo(lapack.getFunction(internalName));
  lapack.removeFunction(internalName);
  lapack.addFunctionImport(internalName, "kernels", kernel, params, results);
}

/** Makes a routine begin with a call to our kernel, which takes the same arguments. */
function importPrelude(lapack, kernel) {
  const routine = lapack.getFunction(internalNameOf(lapack, kernel.replace(PRELUDE, "")));
  const { params, results, body } = binaryen.getFunctionInfo(routine);
  lapack.addFunctionImport(kernel, "kernels", kernel, params, binaryen.none);
  const call = lapack.call(kernel, argumentsOf(lapack, params), binaryen.none);
  binaryen.Function.setBody(routine, lapack.block(null, [call, body], results));
}

/** Makes one routine a call to another that takes the same arguments. */
function redirect(lapack, from, to) {
  const { params, results } = binaryen.getFunctionInfo(lapack.getFunction(from));
  lapack.removeFunction(from);
  lapack.addFunction(from, params, results, [], lapack.call(to, argumentsOf(lapack, params), results));
}

function keepDoublePrecision(lapack) {
  const names = Array.from({ length: lapack.getNumExports() }, (_, i) => {
    return binaryen.getExportInfo(lapack.getExportByIndex(i)).name;
  });
  for (const name of names) if (!/^_(f2c_)?[dz]/.test(name)) lapack.removeExport(name);
  lapack.runPasses(["remove-unused-module-elements"]);
}

/** Binaryen sets a memory's limits only together with its data, so the segments are taken out and put back. */
function raiseMemoryLimit(lapack) {
  const { initial } = lapack.getMemoryInfo();
  const segments = Array.from({ length: lapack.getNumDataSegments() }, (_, i) => {
    return lapack.getDataSegmentInfo(lapack.getDataSegmentByIndex(i));
  });
  const placed = segments.map(({ offset, data }) => ({ offset: lapack.i32.const(offset), data: new Uint8Array(data) }));
  lapack.setMemory(initial, MAXIMUM_PAGES, null, placed, false, false, "mimport$0");
  lapack.addMemoryImport("mimport$0", "env", "memory");
}

/** Writes through a temporary name, so that a running process never loads half a file. */
function publish(name, binary) {
  const path = `${root}build/${name}`;
  mkdirSync(`${root}build`, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, binary);
  renameSync(`${path}.${process.pid}`, path);
}

const kernels = await compileKernels();
const lapack = readLapack();
for (const { name } of WebAssembly.Module.exports(new WebAssembly.Module(kernels))) {
  if (PRELUDE.test(name)) importPrelude(lapack, name);
  else if (name === name.toLowerCase()) importKernel(lapack, name);
}
// The reflectors of LAPACK 3.2's QR factorizations overflow on graded columns; 3.3 went back to the plain ones.
redirect(lapack, UNEXPORTED.dlarfp, UNEXPORTED.dlarfg);
redirect(lapack, UNEXPORTED.zlarfp, UNEXPORTED.zlarfg);
keepDoublePrecision(lapack);
raiseMemoryLimit(lapack);
if (!lapack.validate()) throw new Error("The relinked LAPACK module is not valid.");
publish("kernels.wasm", kernels);
publish("lapack.wasm", lapack.emitBinary());

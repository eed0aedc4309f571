// Round trips beside in-process calls of native libraries, one thread each.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { complex, eigenvalues, range, smallest } from "../src/linalg/index.ts";
import { Random } from "../src/numerics/random.ts";
import { dataPath } from "../test/support/data.ts";
import { randomPlant } from "../test/support/plants.ts";
import { startService, temporaryFolder } from "../test/support/service.ts";
import { bodyOf, figure, geometricMean, median, roundTrip, tableHead, tableRow, warmMedian } from "./measure.ts";
import { lyapunovRequest, lyapunovSdpa, runCsdp, stableMatrix } from "./peers/csdp.ts";

function controlProblem(route: string, n: number, m: number, stable: boolean) {
  const plant = randomPlant(new Random(n), { n, m, p: m, stable });
  const poles = eigenvalues(plant.A).map(({ re, im }) => complex(-Math.abs(re) - 0.5, im));
  const fields = { "feedback/lqr": { Q: 1, R: 1 }, "feedback/place": { poles } }[route];
  const { A, B, C } = plant;
  return {
    route,
    size: `n = ${n}, m = ${m}`,
    request: { plant: route.startsWith("feedback") ? { A, B } : { A, B, C }, ...fields },
    forPeers: { route, A, B, C, poles: poles.map(({ re, im }) => [re, im]) },
  };
}

/** A peer's milliseconds for each problem in a file; none if it is not installed. OpenBLAS picks its own kernels. */
function peerTimes(command: string, args: string[], script: string, file: string): number[] {
  const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...inherited } = process.env;
  const env = { ...inherited, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const path = fileURLToPath(new URL(`peers/${script}`, import.meta.url));
  const { stdout } = spawnSync(command, [...args, path, file], { env, encoding: "utf8", timeout: 300_000 });
  return stdout ? stdout.trim().split("\n").map(Number) : [];
}

const csdpMs = (file: string, runs: number) => median(range(runs).map(() => runCsdp(file)?.ms ?? Number.NaN));

/** A shared machine's speed drifts, so all take turns, and each keeps the best of its medians. */
const ROUNDS = 4;

const best = (rounds: (number | undefined)[]) => smallest(rounds.filter((ms): ms is number => Number.isFinite(ms)));

export async function* peersTable(): AsyncGenerator<string> {
  const controls = [
    ...[10, 50, 200].map((n) => controlProblem("feedback/lqr", n, n / 5, false)),
    controlProblem("analysis/zeros", 100, 5, true),
    controlProblem("analysis/norms", 100, 5, true),
    controlProblem("feedback/place", 20, 4, false),
  ];
  const folder = temporaryFolder();
  const file = join(folder, "problems");
  writeFileSync(file, bodyOf(controls.map(({ forPeers }) => forPeers)));
  const lmis = [10, 20, 40].map((n) => {
    const sdpa = join(folder, `lyapunov-${n}`);
    writeFileSync(sdpa, lyapunovSdpa(stableMatrix(n)));
    return { route: "lmi/solve", size: `Lyapunov, n = ${n}`, request: lyapunovRequest(stableMatrix(n)), sdpa };
  });
  const squarings = [20, 200].map((n) => ({
    route: "squaring/up",
    size: `n = ${n}, m = ${n / 5}, p = ${n / 10}`,
    request: { plant: randomPlant(new Random(n), { n, m: n / 5, p: n / 10 }) },
  }));
  const problems = [...controls, ...lmis, ...squarings];

  const { url, stop } = await startService();
  const rounds: (number | undefined)[][][] = [];
  while (rounds.length < ROUNDS) {
    const ours: number[] = [];
    for (const { route, request } of problems) ours.push(await warmMedian(url, route, request, 0.8));
    rounds.push([
      ours,
      peerTimes("octave-cli", ["--quiet", "--no-history"], "control.m", file),
      peerTimes(process.env.PYTHON ?? "/usr/bin/python3", [], "control.py", file),
      [...controls.map(() => undefined), ...lmis.map(({ sdpa }) => csdpMs(sdpa, 3))],
    ]);
  }
  await stop();

  yield tableHead("route", "size", "loopsmith, ms", "Octave", "SciPy", "CSDP", "ratio to the fastest");
  const ratios: number[] = [];
  for (const [k, { route, size }] of problems.entries()) {
    const [ours, ...peers] = range(4).map((who) => best(rounds.map((round) => round[who][k])));
    const ratio = ours / smallest(peers) || undefined;
    if (ratio) ratios.push(ratio);
    yield tableRow([`\`${route}\``, size, ...[ours, ...peers, ratio].map(figure)]);
  }
  yield tableRow(["geometric mean", "", "", "", "", "", figure(geometricMean(ratios))]);
}

/** The problems that both solve. Ours is the second of two calls, so that its code is compiled. */
export async function* sdplibTable(): AsyncGenerator<string> {
  if (!process.env.BENCHMARK_DATA) return yield "Not run: BENCHMARK_DATA is not set.";
  const { url, stop } = await startService();
  const rows: { name: string; ratio: number }[] = [];
  for (const file of readdirSync(dataPath("sdplib")).filter((name) => name.endsWith(".dat-s"))) {
    const body = bodyOf({ sdpa: readFileSync(dataPath("sdplib", file), "utf8") });
    const peer = runCsdp(dataPath("sdplib", file));
    if (!peer || peer.exitCode > 3 || (await roundTrip(url, "lmi/solve", body)).status !== 200) continue;
    rows.push({ name: file.replace(".dat-s", ""), ratio: (await roundTrip(url, "lmi/solve", body)).ms / peer.ms });
  }
  const ends = rows.sort((a, b) => a.ratio - b.ratio).filter((_, i) => i === 0 || i === rows.length - 1);
  yield tableHead("problems that both solve", "geometric mean of our time over CSDP's", "best", "worst");
  yield tableRow([
    rows.length,
    figure(geometricMean(rows.map(({ ratio }) => ratio))),
    ...ends.map(({ name, ratio }) => `${figure(ratio)} (${name})`),
  ]);
  await stop();
}

// Every route at its usual size, at ten times that, and at its limit.
import { readdirSync, readFileSync } from "node:fs";
import { startService, until } from "../test/support/service.ts";
import { bodyOf, figure, refusalCode, roundTrip, tableHead, tableRow, warmMedian } from "./measure.ts";
import type { Workload } from "./workload.ts";

const JOB_DEADLINE_MS = 600_000;
const MOST_MEGABYTES = 1024;

/** ROUTES, a regular expression, picks some of them. */
async function workloadsOf(wanted: Workload["kind"]): Promise<Workload[]> {
  const folder = new URL("workloads/", import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));
  const picked = new RegExp(process.env.ROUTES ?? "");
  return modules
    .flatMap(({ workloads }): Workload[] => workloads)
    .filter(({ route, kind }) => kind === wanted && picked.test(route))
    .sort((a, b) => a.route.localeCompare(b.route));
}

const verdict = (met: boolean) => (met ? "yes" : "**no**");

export async function* usualTable(): AsyncGenerator<string> {
  const { url, stop } = await startService();
  yield tableHead("route", "size", "round trip, ms", "budget, ms", "met");
  for (const { route, size, request, budgetMs = 1000 } of await workloadsOf("usual")) {
    const ms = await warmMedian(url, route, request(), 0.1);
    yield tableRow([`\`${route}\``, size, figure(ms), figure(budgetMs), verdict(ms <= budgetMs)]);
  }
  await stop();
}

/** The processor time and the peak resident memory of a process, as Linux has them. */
function usageOf(pid: number): { seconds: number; megabytes: number } {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13).map(Number);
  return {
    seconds: (user + system) / 100,
    megabytes: Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024,
  };
}

/** One call each, to a fresh service: the memory is that of the whole process. */
export async function* growthTable(kind: "tenfold" | "limit"): AsyncGenerator<string> {
  yield tableHead("route", "size", "processor time, s", "peak memory, MB", "fits a job");
  for (const { route, size, request } of await workloadsOf(kind)) {
    const service = await startService({ DEADLINE_MS: JOB_DEADLINE_MS, JOB_WORKERS: 0 });
    await until(async () => (await service.send("/readyz")).status === 200);
    const before = usageOf(service.pid).seconds;
    const trip = await roundTrip(service.url, route, bodyOf(request()));
    const { seconds, megabytes } = usageOf(service.pid);
    const fits = trip.status === 200 ? verdict(megabytes <= MOST_MEGABYTES) : `**${refusalCode(trip)}**`;
    yield tableRow([`\`${route}\``, size, figure(seconds - before), figure(megabytes), fits]);
    await service.stop("SIGKILL");
  }
}

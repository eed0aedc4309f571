// The service under load, on loopback. Each function starts its own processes, and gives rows for SERVICE_HEADER.
// Build first (`npm run build`): from source, the times and the memory are those of tsx.
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import autocannon from "autocannon";
import { denseDesign, SLOW_ROUTE, slow } from "../test/support/loads.ts";
import { hasRedis, startRedis } from "../test/support/redis.ts";
import { cleanUp, startService, startWorker, until } from "../test/support/service.ts";
import { flood } from "./flood.ts";

export const SERVICE_HEADER = ["| figure | measured | target | met |", "| --- | --- | --- | --- |"];

type Service = Awaited<ReturnType<typeof startService>>;

const row = (figure: string, measured: string, target: string, met: boolean) =>
  `| ${figure} | ${measured} | ${target} | ${met ? "yes" : "**no**"} |`;
const whole = (value: number) => Math.round(value).toLocaleString("en-US");
const quantile = (values: number[], q: number) => values.toSorted((a, b) => a - b)[Math.ceil(q * values.length) - 1];
const residentMb = async (service: Service) => (await service.metric("process_resident_memory_bytes")) / 1e6;

/** With the defaults: a thread for each core, and logs, metrics and the rate limit on. */
async function withService<T>(use: (service: Service) => Promise<T>, settings = {}): Promise<T> {
  const service = await startService({ WORKERS: availableParallelism(), ...settings });
  return use(service).finally(() => service.stop("SIGKILL"));
}

/** Posts a `feedback/lqr` of order n again and again. */
function load({ url }: Service, n: number, options: object) {
  const request = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(denseDesign(n)),
  };
  return autocannon({ url: `${url}/v1/feedback/lqr`, ...request, timeout: 90, bailout: 100, ...options });
}

export async function measureStart(runs = 3): Promise<string[]> {
  const [seconds, memory]: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await withService(async (service) => {
      await until(async () => (await service.send("/readyz")).status === 200);
      seconds.push((performance.now() - start) / 1000);
      await sleep(1000);
      memory.push(await residentMb(service));
    });
  }
  const [ready, idle] = [quantile(seconds, 0.5), quantile(memory, 0.5)];
  return [
    row(`Start to ready, median of ${runs}`, `${ready.toFixed(2)} s`, "≤ 2 s", ready <= 2),
    row("Resident when idle", `${whole(idle)} MB`, "< 300 MB", idle < 300),
  ];
}

export function measureThroughput(seconds = 10): Promise<string[]> {
  return withService(async (service) => {
    const run = (duration: number) => flood(service.url, "feedback/lqr", denseDesign(4), 128, duration);
    await run(2 * seconds);
    const rates = await run(seconds);
    const rate = rates.get("200") ?? 0;
    const figure = `Four-state \`feedback/lqr\` over 128 connections, after ${2 * seconds} s of warm-up`;
    return [row(figure, `${whole(rate)} a second`, "≥ 5,000", rate >= 5000 && rates.size === 1)];
  });
}

export function measureOverload(seconds = 15): Promise<string[]> {
  return withService(async (service) => {
    const [latencies, memory]: number[][] = [[], []];
    await residentMb(service);
    // The callers get a thread of their own, or the probe would time their event loop and not the service.
    const loading = load(service, 150, { connections: 64, duration: seconds, workers: 1 });
    for (const end = performance.now() + 1000 * seconds; performance.now() < end; await sleep(50)) {
      const start = performance.now();
      await service.send("/healthz");
      if (latencies.push(performance.now() - start) % 5 === 1) memory.push(await residentMb(service));
    }
    const { statusCodeStats, errors } = await loading;
    const counts = Object.entries<{ count: number }>(statusCodeStats);
    const tally = [...counts.map(([status, { count }]) => `${count} × ${status}`), `${errors} lost`].join(", ");
    const isOrderly = errors === 0 && counts.length > 0 && counts.every(([status]) => /200|503|504/.test(status));
    const [health, peak] = [quantile(latencies, 0.95), Math.max(...memory)];
    return [
      row(`64 callers sending n = 150 designs for ${seconds} s`, tally, "only 200, 503, 504", isOrderly),
      row("`/healthz` meanwhile, 95th percentile", `${health.toFixed(1)} ms`, "< 50 ms", health < 50),
      row("Resident meanwhile, at most", `${whole(peak)} MB`, "< 1 GB", peak < 1000),
    ];
  });
}

/** The heaps first get time to reach their working size. After that, collections move the figure by about a tenth. */
export function measureMemoryDrift(requests = 100_000): Promise<string[]> {
  return withService(async (service) => {
    await load(service, 4, { connections: 32, amount: 0.4 * requests, sampleInt: 100 });
    const memory = [await residentMb(service)];
    for (let part = 0; part < 5; part++) {
      await load(service, 4, { connections: 32, amount: requests / 5, sampleInt: 100 });
      memory.push(await residentMb(service));
    }
    const isFlat = Math.max(...memory) < 1000 && memory[5] <= 1.15 * memory[0];
    const figure = `Resident once warm, and after each fifth of ${whole(requests)} small requests`;
    return [row(figure, `${memory.map(whole).join(", ")} MB`, "< 1 GB, flat to 15 %", isFlat)];
  });
}

/** Each worker has done a job before the clock starts, so that its thread is warm. */
async function backlogSeconds(workers: number, jobs: number): Promise<number> {
  const { url: REDIS_URL } = await startRedis();
  await Promise.all(Array.from({ length: workers }, () => startWorker({ REDIS_URL })));
  const finish = async (service: Service, length: number) => {
    const start = performance.now();
    const submit = () => service.post("jobs", { method: SLOW_ROUTE, request: slow(0.5) });
    for (const { body } of await Promise.all(Array.from({ length }, submit)))
      await service.send(`/v1/jobs/${body.id}/events`);
    return (performance.now() - start) / 1000;
  };
  return withService((service) => finish(service, workers).then(() => finish(service, jobs)), {
    REDIS_URL,
    JOB_WORKERS: 0,
  }).finally(cleanUp);
}

export async function measureScaleOut(jobs = 20): Promise<string[]> {
  const figure = `A backlog of ${jobs} jobs: two one-thread worker processes against one`;
  if (!hasRedis) return [row(figure, "not run: no redis-server", "≥ 1.6 ×", false)];
  const [one, two] = [await backlogSeconds(1, jobs), await backlogSeconds(2, jobs)];
  const measured = `${(one / two).toFixed(2)} × (${two.toFixed(1)} s against ${one.toFixed(1)} s)`;
  return [row(figure, measured, "≥ 1.6 ×", one / two >= 1.6)];
}

/** The whole table, in about a minute and a half. */
export async function measureService(): Promise<string[]> {
  const rows = [...SERVICE_HEADER];
  for (const measure of [measureStart, measureThroughput, measureOverload, measureMemoryDrift, measureScaleOut]) {
    rows.push(...(await measure()));
  }
  return rows;
}

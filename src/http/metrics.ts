import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Failure } from "../jobs/pool/protocol.ts";

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

/** The Prometheus figures. Labels come from the routes and the refusal codes alone, so their number is bounded. */
export class Metrics {
  readonly registry = new Registry();

  private readonly latency = new Histogram({
    name: "loopsmith_request_duration_seconds",
    help: "The time from a call's arrival to its answer.",
    labelNames: ["method", "status"],
    buckets: SECONDS,
    registers: [this.registry],
  });
  private readonly refusals = this.counter("refusals_total", "Refused calls, batch items and jobs.", "code");
  private readonly unverified = this.counter("verification_failures_total", "Results that were withheld.", "method");

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  observeCall(method: string, status: number, seconds: number): void {
    this.latency.observe({ method, status }, seconds);
  }

  countRefusal(method: string, { code }: Failure): void {
    this.refusals.inc({ code });
    if (code === "verification-failed") this.unverified.inc({ method });
  }

  /** A gauge that is read at each scrape. */
  watch(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name: `loopsmith_${name}`,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await read());
      },
    });
  }

  private counter(name: string, help: string, label: string): Counter {
    return new Counter({ name: `loopsmith_${name}`, help, labelNames: [label], registers: [this.registry] });
  }
}

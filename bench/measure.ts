// Timing over HTTP, and the tables that the figures go into.
import { Agent, request as httpRequest } from "node:http";
import { encodeResult } from "../src/contract/encode.ts";
import { sum } from "../src/linalg/index.ts";

const agent = new Agent({ keepAlive: true });

export const bodyOf = (request: unknown) => Buffer.from(JSON.stringify(encodeResult(request)));

export interface RoundTrip {
  readonly ms: number;
  readonly status: number;
  readonly body: Buffer;
}

/** From sending the first byte to having read the last one. */
export function roundTrip(url: string, route: string, body: Buffer): Promise<RoundTrip> {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const headers = { "content-type": "application/json", "content-length": body.length };
    const call = httpRequest(`${url}/v1/${route}`, { method: "POST", agent, headers }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on("end", () =>
        resolve({ ms: performance.now() - start, status: response.statusCode ?? 0, body: Buffer.concat(chunks) }),
      );
    });
    call.on("error", reject).end(body);
  });
}

export const refusalCode = ({ body }: RoundTrip): string => JSON.parse(body.toString()).code;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values: number[]) => Math.exp(sum(values.map(Math.log)) / values.length);

const MOST_CALLS = 5000;

/** The median of the calls that fit into `seconds`, and at least three, after as long a warm-up. NaN for a refusal. */
export async function warmMedian(url: string, route: string, request: unknown, seconds: number): Promise<number> {
  const body = bodyOf(request);
  const repeat = async (fewest: number) => {
    const times: number[] = [];
    for (let spent = 0; times.length < fewest || (spent < 1000 * seconds && times.length < MOST_CALLS); ) {
      const { ms, status } = await roundTrip(url, route, body);
      if (status !== 200) return [Number.NaN];
      times.push(ms);
      spent += ms;
    }
    return times;
  };
  await repeat(1);
  return median(await repeat(3));
}

/** Three significant digits, or a dash for what was not measured. */
export function figure(value?: number): string {
  return value === undefined || !Number.isFinite(value)
    ? "–"
    : Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 3 });
}

export const tableRow = (cells: readonly unknown[]) => `| ${cells.join(" | ")} |`;

export const tableHead = (...cells: string[]) => `${tableRow(cells)}\n${tableRow(cells.map(() => "---"))}`;

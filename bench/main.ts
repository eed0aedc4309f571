// npm run bench [section …]: prints the tables of docs/benchmarks.md as Markdown. All traffic stays on loopback.
import { cpus } from "node:os";
import { cleanUp } from "../test/support/service.ts";
import { dnnAccuracyTable } from "./dnn-accuracy.ts";
import { growthTable, usualTable } from "./methods.ts";
import { peersTable, sdplibTable } from "./peers.ts";
import { measureService } from "./service.ts";

const SECTIONS: Record<string, () => AsyncIterable<string> | Promise<string[]> | string[]> = {
  peers: peersTable,
  sdplib: sdplibTable,
  service: measureService,
  usual: usualTable,
  accuracy: () => [dnnAccuracyTable()],
  growth: () => growthTable("tenfold"),
  limits: () => growthTable("limit"),
};

// The limits take about half an hour, so they run only when they are named.
const names =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS).filter((name) => name !== "limits");
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`There is no section ${unknown}. Choose from: ${Object.keys(SECTIONS).join(", ")}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  for await (const line of await SECTIONS[name]()) console.log(line);
}
cleanUp();

import { type Complex, ComplexMatrix, cAdd, cDiv, complex, complexSolve, Matrix } from "../../../linalg/index.ts";
import { decomposeGraph, neighbourLists } from "../../../numerics/biconnected.ts";
import type { Conditions } from "./events.ts";
import type { Line } from "./fields.ts";

/** The Y of I = YV. */
export function admittanceMatrix(buses: number, lines: readonly Line[], shunts: readonly Complex[] = []) {
  const Y = new ComplexMatrix(Matrix.zeros(buses));
  const add = (i: number, j: number, y: Complex) => Y.set(i, j, cAdd(Y.get(i, j), y));
  for (const { from, to, r, x, b } of lines) {
    const { re, im } = cDiv(complex(1), complex(r, x));
    add(from, from, complex(re, im + b / 2));
    add(to, to, complex(re, im + b / 2));
    add(from, to, complex(-re, -im));
    add(to, from, complex(-re, -im));
  }
  for (const [bus, y] of shunts.entries()) add(bus, bus, y);
  return Y;
}

/** The buses that the lines join to any of the sources, these included. */
export function busesFedBy(sources: readonly number[], buses: number, lines: readonly Line[]): number[] {
  const edges = lines.map(({ from, to }) => [from, to] as const);
  const { components } = decomposeGraph(neighbourLists(buses, edges));
  return components.filter((island) => island.some((bus) => sources.includes(bus))).flat();
}

/** The network as the machines' terminals see it. */
export interface ReducedNetwork {
  readonly Y: ComplexMatrix;
  /** The voltages of all buses, from those of the terminals. */
  busVoltages(atTerminals: readonly Complex[]): Complex[];
}

/** Kron's reduction. An island without a machine is dead, and is left out: its admittance matrix may be singular. */
export function reduceNetwork({ lines, shunts }: Conditions, terminals: readonly number[]): ReducedNetwork {
  const Y = admittanceMatrix(shunts.length, lines, shunts);
  const inner = busesFedBy(terminals, shunts.length, lines).filter((bus) => !terminals.includes(bus));
  const part = (rows: readonly number[], cols: readonly number[]) => Y.mapParts((M) => M.pickRows(rows).pickCols(cols));
  const transfer = complexSolve(part(inner, inner), part(inner, terminals)).scale(complex(-1));
  return {
    Y: part(terminals, terminals).add(part(terminals, inner).mul(transfer)),
    busVoltages(atTerminals) {
      const live = [...terminals, ...inner];
      const voltages = [...atTerminals, ...transfer.mul(ComplexMatrix.column(atTerminals)).getCol(0)];
      return shunts.map((_, bus) => voltages[live.indexOf(bus)] ?? complex(0));
    },
  };
}

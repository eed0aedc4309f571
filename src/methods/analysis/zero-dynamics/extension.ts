// Dynamic extension (Descusse and Moog, 1985): integrators hold back the inputs that act first, until r outputs
// answer independently in their first derivatives that feel an input at all.
import { withinLimit } from "../../../contract/index.ts";
import { staticGain } from "../../../control/connect.ts";
import { outputNulling } from "../../../control/output-nulling.ts";
import { type Plant, pickOutputs } from "../../../control/plant.ts";
import type { ZeroStructure } from "../../../control/zeros.ts";
import { block, hcat, Matrix, powerOfTwo, range, rank, sum, svd, vcat } from "../../../linalg/index.ts";
import { type Chain, chainOf, degreeOf, leadingRow, lengthened } from "./chain.ts";

/** An output that some input reaches, with its row of the decoupling matrix over the chain's gain. */
export interface Channel {
  readonly output: number;
  readonly chain: Chain;
  readonly leading: Matrix;
}

/** The share of its terms below which a sum is zero, and the staircase's tolerance where it is not the default. */
export interface Reading {
  readonly negligible: number;
  readonly tolerance?: number;
}

export interface Extension {
  /** Of the plant before its extension. */
  readonly channels: Channel[];
  /** The integrators alone, and the plant behind them. */
  readonly integrators: Plant;
  readonly plant: Plant;
  /** The inputs times these enter the integrators with the gain 1. */
  readonly inputs: number[];
  /** r channels of the extended plant whose rows are independent, by ascending output. */
  readonly chosen: Channel[];
}

export const totalDegree = (channels: readonly Channel[]): number => sum(channels.map(({ chain }) => degreeOf(chain)));

const unitRows = (channels: readonly Channel[]) =>
  vcat(...channels.map(({ leading }) => leading.scale(1 / leading.norm())));

/** By rising relative degree, and then index, those that raise the rank. */
function independent(channels: readonly Channel[], tolerance: number): Channel[] {
  const kept: Channel[] = [];
  for (const channel of channels.toSorted((a, b) => degreeOf(a.chain) - degreeOf(b.chain))) {
    if (rank(unitRows([...kept, channel]), { tolerance }) > kept.length) kept.push(channel);
  }
  return kept.sort((a, b) => a.output - b.output);
}

/** By the staircase, the zeros at infinity of these outputs have the orders of their relative degrees. */
function hasOrders(plant: Plant, chosen: readonly Channel[], tolerance?: number): boolean {
  const outputs = chosen.map(({ output }) => output);
  const { ranks } = outputNulling(pickOutputs(plant, outputs), tolerance);
  return sum(ranks.map((reached) => chosen.length - reached)) === totalDegree(chosen);
}

/** u = V·[ξ; v₂] with ξ̇ = rate·v₁, for the first `count` inputs v₁. */
function integrated({ A, B, C, D, dt }: Plant, V: Matrix, count: number, rate: number): Plant {
  const [slowed, direct] = [V.sliceCols(0, count), V.sliceCols(count)];
  return {
    A: block([
      [A, B.mul(slowed)],
      [0, Matrix.zeros(count)],
    ]),
    B: block([
      [0, B.mul(direct)],
      [Matrix.identity(count, rate), 0],
    ]),
    C: hcat(C, D.mul(slowed)),
    D: hcat(Matrix.zeros(D.rows, count), D.mul(direct)),
    dt,
  };
}

/**
 * Extends a balanced plant. Each integrator adds one to the orders of the zeros at infinity, and with a relative
 * degree these add up to those of the chosen outputs. It is `undefined` if the staircase's `structure` disagrees.
 */
export function extend(
  given: Plant,
  { normalRank, infiniteZeroOrders }: ZeroStructure,
  { negligible, tolerance }: Reading,
  mostStates: number,
): Extension | undefined {
  const [m, orders] = [given.B.cols, sum(infiniteZeroOrders)];
  const rate = powerOfTwo(given.B.norm1());
  let [plant, integrators, inputs] = [given, staticGain(Matrix.identity(m), given.dt), range(m).map(() => 1)];
  const channelOf = (output: number, chain?: Chain): Channel[] =>
    chain ? [{ output, chain, leading: leadingRow(chain, plant.B, negligible) }] : [];
  const channels = range(given.C.rows).flatMap((output) => channelOf(output, chainOf(given, output, negligible)));
  // Each round takes at least 1 off the excess of the orders over the relative degrees.
  for (let current = channels, round = 0; round <= orders; round++) {
    const chosen = independent(current, negligible);
    const count = chosen.length;
    const excess = totalDegree(chosen) - orders - integrators.A.rows;
    // Outputs that were passed over may have lower orders together than the chosen ones, which then answer alone.
    const agrees = () => excess === 0 || (excess > 0 && current.length > count && hasOrders(plant, chosen, tolerance));
    if (count === normalRank && agrees()) return { channels, integrators, plant, inputs, chosen };
    if (count === 0 || count >= normalRank) return undefined;
    withinLimit(plant.A.rows + count, mostStates, "/plant", "states with the integrators that it needs, or more");
    const { V } = svd(unitRows(chosen), "full");
    [plant, integrators] = [plant, integrators].map((part) => integrated(part, V, count, rate));
    inputs = range(m).map((j) => (j < count ? rate : 1));
    current = current
      .flatMap(({ output, chain }) => channelOf(output, lengthened(chain, plant.A)))
      .filter(({ leading }) => leading.maxAbs() > 0);
  }
  return undefined;
}

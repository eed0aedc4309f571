import { distinctNames, readFormulas } from "../../../contract/formula.ts";
import { readPlant, sized, withinLimit } from "../../../contract/index.ts";
import { peaksOf } from "../../../control/simulate.ts";
import { Matrix, powerOfTwo, range, rank, smallest, sum } from "../../../linalg/index.ts";
import { evaluateFormula, type Formula, substitute, variablesOf, ZERO } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { type BlockModel, modelOfBlocks, modelOfPlant, type WrittenBlock } from "./model.ts";
import type { Fields } from "./schema.ts";

export const limits = { states: 40, blocks: 6, formulaCharacters: 100_000, lawTerms: 500_000 };
type Limits = typeof limits;
type GivenBlocks = NonNullable<Fields["blockForm"]>;

/** kᵢ, ρᵢ and εᵢ have an entry for each block. */
export interface Request {
  readonly model: BlockModel;
  readonly sizes: number[];
  readonly k: number[];
  readonly rho: number[];
  readonly epsilon: number[];
  readonly initialState: number[];
  readonly reference: readonly Formula[];
  readonly disturbance: readonly Formula[];
  readonly duration: number;
  /** The most terms that the law may have when it is written out. */
  readonly lawTerms: number;
}

/** What the law's formulas call the entries of w. */
export const switchingNames = (n: number): string[] => range(n).map((j) => `w_${j}`);

const readSimplified = (texts: readonly string[], names: readonly string[], pointer: string) =>
  substitute(readFormulas(texts, names, pointer), new Map());

function requireShapes(given: GivenBlocks): void {
  for (const [i, { states, drift, B }] of given.entries()) {
    const pointer = `/blockForm/${i}`;
    if (states.length === 0) throw badField(`${pointer}/states`, "must name at least one state");
    const next = (given[i + 1] ?? given[i]).states.length;
    if (next > 0 && next < states.length) {
      const detail = `must be no fewer than the ${states.length} states of the block before, which they steer`;
      throw badField(`/blockForm/${i + 1}/states`, detail, "not-block-form");
    }
    sized(drift, `${pointer}/drift`, states.length);
    const inputs = sized(B, `${pointer}/B`, states.length)[0].length;
    if (i === given.length - 1 && inputs !== next) {
      const detail = `must be square, with one input for each state of the last block, but is ${next} × ${inputs}`;
      throw badField(`${pointer}/B`, detail, "not-block-form");
    }
    for (const [j, row] of B.entries()) sized(row, `${pointer}/B/${j}`, next);
  }
}

/** Bᵢ at the start, if it has full row rank there, in whatever units its rows and columns are. */
function couplingAt(start: ReadonlyMap<string, number>, B: readonly Formula[][], pointer: string): Matrix {
  const coupling = Matrix.fromRows(B.map((row) => row.map((entry) => evaluateFormula(entry, start))));
  if (!coupling.isFinite()) throw badField(pointer, "has no finite value at the initial state");
  const evenColumns = (M: Matrix) => M.scaleCols(peaksOf(M).map((peak) => 1 / powerOfTwo(peak)));
  const found = rank(evenColumns(evenColumns(coupling).t()));
  if (found === coupling.rows) return coupling;
  const detail = `has rank ${found} at the initial state, and needs ${coupling.rows} to steer its block: start elsewhere`;
  throw badField(pointer, detail, "rank-deficient", { rank: found, B: coupling });
}

function readBlockForm(given: GivenBlocks, initialState: number[], most: Limits): BlockModel {
  withinLimit(given.length, most.blocks, "/blockForm", "blocks");
  const states = given.flatMap((block) => block.states);
  withinLimit(states.length, most.states, "/blockForm", "states");
  requireShapes(given);
  const texts = given.flatMap(({ drift, B }) => [...drift, ...B.flat()]);
  withinLimit(sum(texts.map((text) => text.length)), most.formulaCharacters, "/blockForm", "characters");
  const reserved = ["t", ...switchingNames(states.length)].find((name) => states.includes(name));
  if (reserved) throw badField("/blockForm", `names a state "${reserved}", which the law needs for itself`);
  distinctNames(Object.fromEntries(given.map((block, i) => [`/blockForm/${i}/states`, block.states])));
  sized(initialState, "/initialState", states.length);
  const start = new Map(states.map((name, j) => [name, initialState[j]])).set("t", 0);

  const formulas = given.map((block, i) => {
    const later = given.slice(i + 1).flatMap((other) => other.states);
    const read = (list: readonly string[], pointer: string) =>
      readSimplified(list, ["t", ...states], pointer).map((formula, j) => {
        const used = variablesOf(formula);
        const state = later.find((name) => used.has(name));
        if (!state) return formula;
        const detail = `uses ${state}, of a later block, which may only multiply B: move the term to stateDisturbance`;
        throw badField(`${pointer}/${j}`, detail, "not-block-form", { block: i, state });
      });
    const drift = read(block.drift, `/blockForm/${i}/drift`);
    return { states: block.states, drift, B: block.B.map((row, j) => read(row, `/blockForm/${i}/B/${j}`)) };
  });
  return modelOfBlocks(
    formulas.map((block, i): WrittenBlock => ({ ...block, coupling: couplingAt(start, block.B, `/blockForm/${i}/B`) })),
  );
}

function readModel({ blockForm, plant, reference, initialState }: Fields, most: Limits): BlockModel {
  if (blockForm && plant) throw badField("/plant", "cannot stand beside blockForm: send one form of the plant");
  if (blockForm) return readBlockForm(blockForm, initialState, most);
  if (!plant) throw badField("", "needs a blockForm or a plant");
  if (reference) throw badField("/reference", "needs a blockForm: a linear plant is brought to 0");
  const linear = readPlant(plant, most, { time: "continuous", outputsOptional: true });
  sized(initialState, "/initialState", linear.A.rows);
  const model = modelOfPlant(linear);
  withinLimit(model.blocks.length, most.blocks, "/plant", "blocks in its controllability staircase");
  return model;
}

function perBlock(given: number | number[], pointer: string, count: number): number[] {
  const listed = [given].flat();
  if (listed.some((value) => value <= 0)) throw badField(pointer, "must be positive");
  return listed.length === 1 ? range(count).map(() => listed[0]) : sized(listed, pointer, count);
}

export function prepare(fields: Fields, most: Limits): Request {
  const model = readModel(fields, most);
  const sizes = model.blocks.map(({ coordinates }) => coordinates.length);
  const readOrZero = (texts: string[] | undefined, pointer: string, count: number, names: string[]) => {
    if (!texts) return range(count).map(() => ZERO);
    withinLimit(sum(texts.map((text) => text.length)), most.formulaCharacters, pointer, "characters");
    return readSimplified(sized(texts, pointer, count), names, pointer);
  };
  const k = perBlock(fields.decayRate, "/decayRate", sizes.length);
  return {
    model,
    sizes,
    k,
    rho: perBlock(fields.slidingGain, "/slidingGain", sizes.length),
    epsilon: perBlock(fields.boundaryLayer, "/boundaryLayer", sizes.length),
    initialState: fields.initialState,
    reference: readOrZero(fields.reference, "/reference", sizes[0], ["t"]),
    disturbance: readOrZero(fields.stateDisturbance, "/stateDisturbance", sum(sizes), ["t", ...model.states]),
    duration: fields.duration ?? 10 / smallest(k),
    lawTerms: most.lawTerms,
  };
}

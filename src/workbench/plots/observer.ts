// Tries a linear observer from [u; y] to x̂ beside its plant.
import { type Fields, isFields } from "../../formats/json-schema.ts";
import { type Complex, columnsOf, isMatrix, isNumbers } from "../numbers.ts";
import { type Ask, type Finder, periodOf } from "./figure.ts";
import { againstTruth } from "./time.ts";

const MOST_STATES = 100;

function product(M: number[][], N: number[][]): number[][] {
  const columns = columnsOf(N);
  return M.map((row) => columns.map((column) => row.reduce((total, x, k) => total + x * column[k], 0)));
}

/** The instants over which the slowest of these poles settles. */
function settlingTimes(poles: Complex[], dt: number): number[] {
  const rates = poles.map(({ re, im }) => (dt > 0 ? -Math.log(Math.hypot(re, im)) / dt : -re));
  const duration = 6 / Math.min(...rates);
  const count = dt > 0 ? Math.min(2000, Math.max(12, Math.ceil(duration / dt))) : 300;
  return Array.from({ length: count + 1 }, (_, k) => k * (dt || duration / count));
}

/** The plant in the states that the observer estimates. Other routes could give it other ones. */
async function observedPlant(plant: Fields, dt: number, ask: Ask): Promise<Fields> {
  if (dt === periodOf(plant)) return plant.E ? {} : plant;
  return Object((await ask("models/discretize", { plant, dt }))?.plant);
}

export const observers: Finder = async ({ request, result }, ask) => {
  const { observer, poles } = result.value as Fields;
  if (!isFields(observer) || !isFields(request.plant) || !Array.isArray(poles)) return [];
  const dt = periodOf(observer);
  const plant = await observedPlant(request.plant, dt, ask);
  const matrices = [plant.A, plant.C, observer.A, observer.B, observer.C, observer.D];
  if (!matrices.every(isMatrix)) return [];
  const [A, C, F, G, H, J] = matrices;
  if (A.length > MOST_STATES || H.length !== A.length || G[0].length < C.length) return [];
  // With u = 0 the observer sees only y = Cx.
  const fromState = (M: number[][]) =>
    product(
      M.map((row) => row.slice(-C.length)),
      C,
    );
  const atRest = F.map(() => 0);
  const both = [...A.map((row) => [...row, ...atRest]), ...fromState(G).map((row, i) => [...row, ...F[i]])];
  const response = await ask("simulation/response", {
    plant: { A: both, B: both.map(() => [0]), C: fromState(J).map((row, i) => [...row, ...H[i]]), dt },
    input: [[0]],
    initialState: [...A.map(() => 1), ...atRest],
    times: settlingTimes(poles, dt),
  });
  const { times, states, outputs } = response ?? {};
  if (!isNumbers(times) || !isMatrix(states) || !isMatrix(outputs)) return [];
  const truth = states.map((row) => row.slice(0, A.length));
  return againstTruth(times, truth, outputs, "From x = 1, x̂ = 0 and u = 0, by simulation/response.");
};

// Tries a state feedback or a linear observer on the request's plant, started at 1 in every state.
import { type Fields, isFields } from "../../formats/json-schema.ts";
import { type Complex, columnsOf, isMatrix, isNumbers } from "../numbers.ts";
import { partNamed } from "../schema.ts";
import { type Ask, type Finder, periodOf, withOutputs } from "./figure.ts";
import { againstTruth, linesOf, overTime } from "./time.ts";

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

/** The run of ẋ = Ax, y = Cx until these poles settle. */
async function released(A: number[][], C: number[][], initialState: number[], poles: Complex[], dt: number, ask: Ask) {
  const request = {
    plant: { A, B: A.map(() => [0]), C, dt },
    input: [[0]],
    initialState,
    times: settlingTimes(poles, dt),
  };
  return (await ask("simulation/response", request)) ?? {};
}

/** The plant in the states that the design speaks of. Other routes could give it other ones. */
async function designedPlant(plant: Fields, dt: number, ask: Ask): Promise<Fields> {
  if (dt === periodOf(plant)) return plant.E ? {} : plant;

  return Object((await ask("models/discretize", { plant: withOutputs(plant), dt }))?.plant);
}

/** The loop ẋ = (A − BK)x, where the gain's description says that the law is u = −Kx and the result has no run. */
export const regulators: Finder = async ({ request, result }, ask) => {
  const { K, poles, response, closedLoop, controller } = result.value as Fields;
  const isPlainLaw =
    /u = −Kx[ .,]/.test(partNamed(result, "K")?.description ?? "") && !(response || closedLoop || controller);
  if (!isPlainLaw || !isFields(request.plant) || !isMatrix(K) || !Array.isArray(poles)) return [];
  const dt = periodOf(request) || periodOf(request.plant);
  const { A, B } = await designedPlant(request.plant, dt, ask);
  if (!isMatrix(A) || !isMatrix(B) || A.length > MOST_STATES || K[0].length !== A.length) return [];
  const closed = product(B, K).map((row, i) => row.map((x, j) => A[i][j] - x));
  const { times, states, outputs } = await released(
    closed,
    K.map((row) => row.map((x) => -x)),
    A.map(() => 1),
    poles,
    dt,
    ask,
  );
  if (!isNumbers(times) || !isMatrix(states) || !isMatrix(outputs)) return [];
  const note = "From x = 1, by simulation/response.";
  return [
    ...overTime("The loop's states", linesOf(times, states, "x", "line"), A.length, note),
    ...overTime("The loop's inputs", linesOf(times, outputs, "u", dt > 0 ? "steps" : "line"), K.length, note),
  ];
};

/** An observer from [u; y] to x̂, started at 0. */
export const observers: Finder = async ({ request, result }, ask) => {
  const { observer, poles } = result.value as Fields;
  if (!isFields(observer) || !isFields(request.plant) || !Array.isArray(poles)) return [];
  const dt = periodOf(observer);
  const plant = await designedPlant(request.plant, dt, ask);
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
  const estimating = fromState(J).map((row, i) => [...row, ...H[i]]);
  const { times, states, outputs } = await released(both, estimating, [...A.map(() => 1), ...atRest], poles, dt, ask);
  if (!isNumbers(times) || !isMatrix(states) || !isMatrix(outputs)) return [];
  const truth = states.map((row) => row.slice(0, A.length));
  return againstTruth(times, truth, outputs, "From x = 1, x̂ = 0 and u = 0, by simulation/response.");
};

// Trains a software sensor for an ozonation reactor, then streams measurements through it. Only the ozone in the gas
// is measured; the observer estimates the dissolved ozone, the ozone that has reacted and the contaminant that is left.
//
//   npx tsx examples/ozonation-observer.ts [service URL] [API key]
import { createClient, type Outcome, type Request } from "../src/client/index.ts";

const [baseUrl, apiKey] = process.argv.slice(2);
const client = createClient({ baseUrl, apiKey });

function resultOf<Result>(outcome: Outcome<{ answer: { result: Result } }>): Result {
  if (outcome.ok) return outcome.answer.result;
  throw new Error(`${outcome.problem.code}: ${outcome.problem.detail}`);
}

const model = {
  states: ["gas", "dissolved", "reacted", "contaminant"],
  inputs: ["feed"],
  parameters: { V: 0.2, W: 0.2, k: 2e4, ka: 0.8, Qmax: 1e-4, G: 3 },
  derivatives: [
    "(W*(feed - gas) - k*contaminant*reacted - ka*(Qmax - dissolved))/V",
    "ka*(Qmax - dissolved)",
    "k*contaminant*reacted",
    "-k*contaminant*reacted/G",
  ],
};
const NOISE = 3.5e-6;

const { observer, training } = resultOf(
  await client.run("observers/dnn/train", {
    model,
    C: [[1, 0, 0, 0]],
    experiment: {
      ...{ runs: 20, duration: 10, dt: 0.05 },
      ...{ initialMin: [0, 0, 5e-6, 2e-5], initialMax: [5e-4, 5e-5, 3e-5, 6e-5] },
      ...{ inputMin: [8e-4], inputMax: [1.2e-3], holdTime: 2 },
    },
    outputNoise: [NOISE],
    constraint: { type: "box", min: [0, 0, 0, 0], max: [1.2e-3, 1e-4, 2.4e-4, 6e-5] },
  }),
);
console.log(`Trained with a ${observer.gain} gain. NRMSE: ${training.nrmse.map((x) => x.toFixed(3)).join(", ")}`);

// A simulation stands in for the real reactor and its noisy sensor.
const times = Array.from({ length: 200 }, (_, k) => k * 0.05);
const inputs = times.map((time) => [time < 4 ? 9e-4 : 1.1e-3]);
const initialState = [3e-4, 4e-5, 1e-5, 5e-5];
const { states } = resultOf(await client.run("simulation/nonlinear", { model, initialState, times, input: inputs }));
const outputs = states.map(([gas]) => [gas + 2 * NOISE * (Math.random() - Math.random())]);

// Each answer's checkpoint goes into the next request, so the service keeps no state.
let checkpoint: Request<"observers/dnn/estimate">["checkpoint"];
for (let from = 0; from < times.length; from += 20) {
  const chunk = <Row>(rows: Row[]) => rows.slice(from, from + 20);
  const request = { observer, checkpoint, times: chunk(times), inputs: chunk(inputs), outputs: chunk(outputs) };
  ({ checkpoint } = resultOf(await client.run("observers/dnn/estimate", request)));
  const [estimated, actual] = [checkpoint.estimate[3], states[from + 19][3]].map((x) => x.toExponential(2));
  console.log(`t = ${checkpoint.time.toFixed(2)}  contaminant: estimated ${estimated}, true ${actual}`);
}

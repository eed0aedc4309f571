import type { z } from "zod";
import { readSignalPolynomial } from "../../../contract/compensator/signal-polynomial.ts";
import { readObserverSpec } from "../../../contract/compensator/specs.ts";
import { isDefinite, readPlant, shaped, weightOf, withinLimit } from "../../../contract/index.ts";
import type { ObserverSpec } from "../../../control/compensator/observer.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { block, type Complex, complex, Matrix, range } from "../../../linalg/index.ts";
import type { Polynomial } from "../../../numerics/polynomial.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { observer, request } from "./schema.ts";

/** `loopPoles` bounds the sum of the loops' `poleCount`, where a controller is asked for. */
export const limits = { states: 200, outputs: 20, signalDegree: 20, loopPoles: 800 };

export interface Request {
  readonly plant: Plant;
  readonly poles?: number | readonly (readonly Complex[])[];
  /** ψ, monic. */
  readonly signal: Polynomial;
  readonly cancelRadius: number;
  readonly hiddenPoles?: readonly Complex[];
  readonly observer?: ObserverSpec;
  readonly errorFrom: "measured" | "filtered";
  readonly mostLoopPoles: number;
}

/** The poles that are wanted of each loop, where one number stands for all. */
export function loopPoles(poles: NonNullable<Request["poles"]>, loops: readonly { poleCount: number }[]) {
  return typeof poles === "number" ? loops.map(({ poleCount }) => range(poleCount).map(() => complex(poles))) : poles;
}

function readObserver(fields: z.output<typeof observer>, plant: Plant): ObserverSpec {
  const spec = readObserverSpec(fields, plant, "/observer");
  if (spec.direct.length > 0 && plant.D.maxAbs() > 0) {
    throw badField("/observer/direct", "needs a plant with D = 0: use a full-order observer", "not-strictly-proper");
  }
  if (spec.kind !== "noise" || !fields.noise?.N) return spec;
  const [{ n, p }, at] = [sizesOf(plant), "/observer/noise"];
  if (spec.direct.length > 0) throw badField(`${at}/N`, "cannot stand beside direct");
  const { noiseInput, Q } = fields.noise;
  const G = noiseInput ? shaped(noiseInput, `${at}/noiseInput`, { rows: n }) : Matrix.identity(n);
  const N = shaped(fields.noise.N, `${at}/N`, { rows: G.cols, cols: p });
  const joint = block([
    [weightOf(Q, `${at}/Q`, G.cols, "semidefinite"), N],
    [N.t(), spec.noise.R],
  ]);
  if (!isDefinite(joint, "semidefinite")) {
    throw badField(`${at}/N`, "is too large for a covariance: [Q N; Nᵀ R] must be positive semidefinite");
  }
  return { ...spec, noise: { ...spec.noise, S: G.mul(N) } };
}

export function prepare(fields: z.output<typeof request>, most: typeof limits): Request {
  const { poles, cancelRadius, hiddenPoles, errorFrom } = fields;
  const plant = readPlant(fields.plant, most, { time: "discrete", dt: fields.dt });
  withinLimit(plant.C.rows, most.outputs, "/plant", "outputs");
  if (errorFrom === "filtered" && !fields.observer) {
    throw badField("/errorFrom", 'can be "filtered" only with an observer');
  }
  return {
    plant,
    poles,
    signal: readSignalPolynomial(fields.signal, plant.dt, most.signalDegree),
    cancelRadius,
    hiddenPoles,
    observer: fields.observer && readObserver(fields.observer, plant),
    errorFrom,
    mostLoopPoles: most.loopPoles,
  };
}

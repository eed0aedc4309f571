import type { BalancedPlant } from "../../../control/balance.ts";
import { splitControllable } from "../../../control/controllability.ts";
import { polesIfPlainlyMinimal } from "../../../control/hidden-modes.ts";
import { unstableModes } from "../../../control/marginal.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { dual, type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { matchValues } from "../../../control/spectrum.ts";
import { unstableValues } from "../../../control/stability.ts";
import { mixInputs, tallPlantZeros } from "../../../control/tall-zeros.ts";
import { zerosOfMinimal } from "../../../control/transmission-zeros.ts";
import { balancedZeros, unstableZeros, type ZeroStructure, zeroStructure } from "../../../control/zeros.ts";
import {
  blockDiagonal,
  type Complex,
  ComplexMatrix,
  cDistance,
  complexSvd,
  eigenvalues,
  Matrix,
  unitVector,
} from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

/**
 * Null vectors for a plant below full rank, which has some at every point. Mixing its inputs down to the normal rank
 * keeps its zeros, and leaves the vectors that belong to them.
 */
function degenerateVectors(plant: Plant, structure: ZeroStructure, tolerance?: number): ComplexMatrix {
  const { zeros, normalRank, slack } = structure;
  const { plant: narrow, mix } = mixInputs(plant, normalRank);
  const mixed = tallPlantZeros(narrow, true, tolerance);
  const [M, n] = [systemMatrix(narrow), plant.A.rows];
  const E = Matrix.zeros(M.rows, M.cols).setBlock(0, 0, Matrix.identity(n));
  // Rounding scatters a repeated zero differently in the mixed plant, and then its vector there does not fit.
  const columns = matchValues(zeros, mixed.zeros).map((j, i) =>
    j >= 0 && cDistance(zeros[i], mixed.zeros[j]) <= 1e4 * slack
      ? mixed.vectors.getCol(j)
      : complexSvd(ComplexMatrix.pencil(zeros[i], M, E)).V.getCol(M.cols - 1),
  );
  const vectors = ComplexMatrix.build(M.cols, zeros.length, (i, j) => columns[j][i]);
  return vectors.premul(blockDiagonal(Matrix.identity(n), mix));
}

function directionsOf(vectors: ComplexMatrix, count: number, { states, inputs }: BalancedPlant, isFat: boolean) {
  const inUnits = vectors.mapParts((part) => part.scaleRows([...states, ...inputs]));
  return Array.from({ length: count }, (_, j) => {
    const vector = unitVector(inUnits.getCol(j));
    const [state, channel] = [vector.slice(0, states.length), vector.slice(states.length)];
    return isFat ? { state, output: channel } : { state, input: channel };
  });
}

/** The hidden modes of a balanced plant that is square or tall, and its transmission zeros. */
function hiddenStructure(plant: Plant, structure: ZeroStructure, tolerance?: number) {
  const uncontrollable = splitControllable(plant.A, plant.B, tolerance).modes;
  const unobservable = splitControllable(plant.A.t(), plant.C.t(), tolerance).modes;
  const isMinimal = uncontrollable.length + unobservable.length === 0;
  if (isMinimal) return { uncontrollable, unobservable, transmission: structure };
  const minimal = minimalRealization(plant, tolerance);
  if (minimal.plant === plant) return { uncontrollable: [], unobservable: [], transmission: structure };
  const zeros = zerosOfMinimal(plant, minimal, structure, tolerance);
  return { uncontrollable, unobservable, transmission: { ...structure, zeros } };
}

/** The work is done on a plant that is square or tall, so a fat one is transposed. */
export function design({ plant: given, tolerance }: Request): Result {
  const { m, p } = sizesOf(given);
  const isFat = m > p;
  const { balanced, ...found } = balancedZeros(isFat ? dual(given) : given, true, tolerance);
  const { plant } = balanced;
  const plainPoles = tolerance === undefined ? polesIfPlainlyMinimal(plant) : undefined;
  const poles = plainPoles ?? eigenvalues(given.A);
  const structure = zeroStructure(plant, found);
  const { zeros, normalRank, infiniteZeroOrders } = structure;
  const needsMixing = normalRank < Math.min(m, p) && zeros.length > 0;
  const vectors = needsMixing ? degenerateVectors(plant, structure, tolerance) : found.vectors;
  const { uncontrollable, unobservable, transmission } = plainPoles
    ? { uncontrollable: [], unobservable: [], transmission: structure }
    : hiddenStructure(plant, structure, tolerance);
  const [inputDecouplingZeros, outputDecouplingZeros] = isFat
    ? [unobservable, uncontrollable]
    : [uncontrollable, unobservable];
  const stable = unstableModes(given.A, given.dt, poles).length === 0;
  const allStable = (modes: Complex[], slack: number) => unstableValues(modes, given.dt, slack).length === 0;
  return {
    poles,
    zeros,
    zeroDirections: directionsOf(vectors, zeros.length, balanced, isFat),
    transmissionZeros: transmission.zeros,
    inputDecouplingZeros,
    outputDecouplingZeros,
    infiniteZeroOrders,
    normalRank,
    stable,
    minimumPhase: unstableZeros(transmission, given.dt).length === 0,
    controllable: inputDecouplingZeros.length === 0,
    observable: outputDecouplingZeros.length === 0,
    stabilizable: stable || allStable(inputDecouplingZeros, structure.slack),
    detectable: stable || allStable(outputDecouplingZeros, structure.slack),
  };
}

import type { Context } from "../../../contract/index.ts";
import { sizesOf } from "../../../control/plant.ts";
import { sum } from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import { type Block, Factoring, widthsOf } from "./blocks.ts";
import { ChoiceSearch } from "./choices.ts";
import { extremeFamilies, genericRank, isControllable } from "./families.ts";
import { polePencil, squaredUp } from "./pencil.ts";
import { certainPowers, noZeros, rootAtOrigin, unstableFactor } from "./reasons.ts";
import type { Request } from "./request.ts";
import type { Choice, Level, Reason, Result } from "./schema.ts";

const lowestPower = (block: Block) => block.present()[0];

function warnOfSigns({ signsArePartial }: Factoring, of: string, { warn }: Context): void {
  if (!signsArePartial) return;
  warn(
    "sign-test-partial",
    `A factor of the ${of} is too large for the full test of signs, so only its coefficients with one family were used.`,
  );
}

function poleStructure({ pattern, names, signed, seed }: Request, context: Context): Result["poleStructure"] {
  const factoring = new Factoring(polePencil(pattern.A), new Random(seed));
  const blocks = factoring.whole();
  const strong = rootAtOrigin(blocks, names) ?? unstableFactor(blocks, "strong", names);
  const sign = signed ? (strong ?? unstableFactor(blocks, "sign", names)) : undefined;
  if (!sign) warnOfSigns(factoring, "poles", context);
  const verdict = (reason?: Reason) => (reason ? "not-stable" : "inconclusive");
  return {
    atOrigin: sum(blocks.map(lowestPower)),
    widths: widthsOf(blocks, names.length).slice(1),
    strong: verdict(strong),
    sign: signed ? verdict(sign) : undefined,
    reasons: { strong, sign },
  };
}

/** The factors of the squared-up pencil, and what they tell of the zeros. */
interface ZeroFactors {
  readonly blocks: Block[];
  readonly search: ChoiceSearch;
  readonly count: number;
  readonly safeChoice?: Choice;
}

/** A block that no values of this level make vanish. */
const isSafe = (level: Level) => (block: Block) => block.unique().length > 0 || certainPowers(block, level).length > 0;

/** Beyond generic values a factor gives zeros only while the normal rank stays r, which a safe choice ensures. */
function zeroReason(factors: ZeroFactors, level: Level, names: readonly string[]): Reason | undefined {
  const { blocks, search, count, safeChoice } = factors;
  if (count === 0) {
    if (level === "structural") return noZeros(names.length);
    if (level === "strong" && !safeChoice) return undefined;
    const choice = search.find(blocks, (block) => block.present().at(-1) === 0 && isSafe(level)(block));
    return choice && noZeros(names.length, choice);
  }
  const own = blocks.filter((block) => search.isOwn(block));
  const fault = rootAtOrigin(blocks, names) ?? unstableFactor(own, level, names);
  if (!fault || level === "structural") return fault;
  const choice = safeChoice ?? (level === "sign" ? search.find(blocks, isSafe(level)) : undefined);
  return choice && { ...fault, choice };
}

function zeroVerdict(reason?: Reason) {
  if (!reason) return "inconclusive";
  return reason.cause === "no-zeros" ? "minimum-phase" : "non-minimum-phase";
}

function zeroVerdicts(factors: ZeroFactors, { names, signed, entriesMayVanish }: Request, { warn }: Context) {
  const reasonAt = (level: Level) => (entriesMayVanish ? undefined : zeroReason(factors, level, names));
  const [structural, strong] = [reasonAt("structural"), reasonAt("strong")];
  const sign = signed ? (strong ?? reasonAt("sign")) : undefined;
  if (structural && !strong) {
    warn(
      "generic-only",
      `The verdict ${zeroVerdict(structural)} holds for almost all values of independent entries, and is not proved for all. Where physics ties entries to each other, the plant may be an exception.`,
    );
  }
  return {
    structural: zeroVerdict(structural),
    strong: zeroVerdict(strong),
    sign: signed ? zeroVerdict(sign) : undefined,
    reasons: { structural, strong, sign },
  } as const;
}

function transferStructure(request: Request, context: Context) {
  const { pattern, seed } = request;
  const { n, m, p } = sizesOf(pattern);
  const normalRank = genericRank(pattern);
  const { narrowest, widest } = extremeFamilies(pattern, normalRank);
  const factoring = new Factoring(squaredUp(pattern, normalRank), new Random(seed));
  const blocks = factoring.whole();
  const search = new ChoiceSearch(pattern, factoring, [narrowest, widest], (fraction) =>
    context.progress(fraction, "choosing inputs and outputs"),
  );
  const atOrigin = sum(blocks.map(lowestPower));
  const spans = blocks.map((block) => (search.isOwn(block) ? Math.max(...block.present()) - lowestPower(block) : 0));
  const count = atOrigin + sum(spans);
  const safeChoice = search.find(blocks, isSafe("strong"));
  const verdicts = zeroVerdicts({ blocks, search, count, safeChoice }, request, context);
  if (!verdicts.reasons.sign) warnOfSigns(factoring, "zeros", context);
  if (search.isPartial) {
    context.warn(
      "choice-search-partial",
      "Not every choice of inputs and outputs was tried, so a verdict for all values, or a strong normal rank, may have been missed. Leave out spare inputs or outputs to narrow the search.",
    );
  }
  return {
    normalRank,
    degenerate: normalRank < Math.min(m, p),
    normalRankIsStrong: safeChoice !== undefined,
    safeChoice,
    paths: narrowest.paths,
    zeroStructure: { count, atOrigin, widths: widthsOf(blocks, n), widest, ...verdicts },
  };
}

export function design(request: Request, context: Context): Result {
  const { A, B, C, D } = request.pattern;
  for (const { code, message } of request.doubts) context.warn(code, message);
  const ifGiven = <T>(M: typeof A, value: () => T) => (M.isEmpty ? undefined : value());
  return {
    pattern: { A, B: ifGiven(B, () => B), C: ifGiven(C, () => C), D: ifGiven(D, () => D) },
    controllable: ifGiven(B, () => isControllable(A, B)),
    observable: ifGiven(C, () => isControllable(A.t(), C.t())),
    poleStructure: poleStructure(request, context),
    ...ifGiven(D, () => transferStructure(request, context)),
  };
}

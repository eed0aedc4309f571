// The operations of the text language. `I`, `0` and what is made of them take their size from their place.
import { Matrix } from "../../linalg/index.ts";
import { Affine } from "../affine.ts";
import { affineKron } from "../compose.ts";
import type { Budget } from "./budget.ts";
import { TextFault } from "./tokens.ts";

/** The sizes that a place demands. With `settle`, rows and columns of zeros that nothing sizes count as one. */
export interface Place {
  readonly rows?: number;
  readonly cols?: number;
  readonly settle?: boolean;
}

export type Value =
  | Affine
  | { readonly kind: "zero" }
  | { readonly kind: "identity"; readonly factor: Affine }
  /** A block matrix that its own blocks do not size. `fit` gives `undefined` if the place does not either. */
  | { readonly kind: "open"; fit(place: Place): Affine | undefined };

export const ZERO: Value = { kind: "zero" };
export const scalar = (value: number): Affine => new Affine(Matrix.identity(1, value));
export const isScalar = (value: Value): boolean => value instanceof Affine && value.rows === 1 && value.cols === 1;
export const hasKind = (value: Value, kind: string): boolean => !(value instanceof Affine) && value.kind === kind;
export const sizeOf = ({ rows, cols }: Affine): string => `${rows} × ${cols}`;

export function mismatch(column: number, message: string, ...found: Affine[]): TextFault {
  return new TextFault(column, message, "invalid-request", { sizes: found.map(({ rows, cols }) => [rows, cols]) });
}

export function expectConstant(column: number, what: string, F: Affine): Matrix {
  if (F.terms.length === 0) return F.constant;
  throw new TextFault(
    column,
    `${what}, which is not affine; a change of variables or a Schur complement may mend it`,
    "not-affine",
  );
}

const unsized = (column: number) =>
  new TextFault(column, "an I or a 0 whose size nothing fixes; write eye(n) or zeros(r, c)");

const MOST_OPEN = 200;

/** The operations of one expression. */
export class Algebra {
  readonly budget: Budget;
  private openCount = 0;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** The value at the sizes of a place, as far as it can take them. */
  fit(column: number, value: Value, place: Place): Affine | undefined {
    if (value instanceof Affine) return value;
    if (value.kind === "open") {
      this.budget.charge(column, 1, 1, []);
      return value.fit(place);
    }
    const fallback = value.kind === "identity" ? (place.rows ?? place.cols) : place.settle ? 1 : undefined;
    const [rows, cols] = [place.rows ?? fallback, place.cols ?? fallback];
    if (rows === undefined || cols === undefined) return undefined;
    this.budget.charge(column, rows, cols, value.kind === "zero" ? [] : [value.factor]);
    if (value.kind === "zero") return new Affine(Matrix.zeros(rows, cols));
    if (rows === cols) return value.factor.timesIdentity(rows);
    throw new TextFault(column, `an I in a place that is ${rows} × ${cols}`, "invalid-request", {
      sizes: [[rows, cols]],
    });
  }

  sized(column: number, value: Value, place: Place = {}): Affine {
    const F = this.fit(column, value, { ...place, settle: true });
    if (F) return F;
    throw unsized(column);
  }

  transpose(column: number, value: Value): Value {
    if (value instanceof Affine) {
      this.budget.charge(column, value.rows, value.cols, [value]);
      return value.t();
    }
    if (value.kind !== "open") return value;
    return this.deferred(column, (place) => value.fit({ ...place, rows: place.cols, cols: place.rows })?.t());
  }

  /** a + sign·b */
  add(column: number, a: Value, b: Value, sign: number): Value {
    if (hasKind(b, "zero")) return a;
    if (hasKind(a, "zero")) return this.scale(column, scalar(sign), b);
    if (a instanceof Affine) return this.addSized(column, a, this.sized(column, b, a.constant), sign);
    if (b instanceof Affine) return this.addSized(column, this.sized(column, a, b.constant), b, sign);
    if (a.kind === "identity" && b.kind === "identity") {
      return { kind: "identity", factor: this.addSized(column, a.factor, b.factor, sign) };
    }
    return this.deferred(column, (place) => {
      const [first, second] = [this.fit(column, a, place), this.fit(column, b, place)];
      return (first || second) && this.sized(column, this.add(column, first ?? a, second ?? b, sign));
    });
  }

  multiply(column: number, a: Value, b: Value): Value {
    if (hasKind(a, "zero") || hasKind(b, "zero")) return ZERO;
    if (a instanceof Affine && isScalar(a)) return this.scale(column, a, b);
    if (b instanceof Affine && isScalar(b)) return this.scale(column, b, a);
    if (!(a instanceof Affine) && a.kind === "identity") return this.scale(column, a.factor, b);
    if (!(b instanceof Affine) && b.kind === "identity") return this.scale(column, b.factor, a);
    const left = this.sized(column, a, b instanceof Affine ? { cols: b.rows } : {});
    const right = this.sized(column, b, { rows: left.cols });
    if (left.cols !== right.rows) {
      throw mismatch(column, `a product of a ${sizeOf(left)} and a ${sizeOf(right)} matrix`, left, right);
    }
    this.budget.charge(column, left.rows, right.cols, [left, right], { depth: left.cols });
    if (left.terms.length === 0) return right.premul(left.constant);
    return left.mul(expectConstant(column, "a product of variables", right));
  }

  /** f·value for a 1 × 1 expression f. */
  scale(column: number, f: Affine, value: Value): Value {
    if (value instanceof Affine) return this.scaleSized(column, f, value);
    if (value.kind === "zero") return value;
    if (value.kind === "identity") return { kind: "identity", factor: this.scaleSized(column, f, value.factor) };
    return this.deferred(column, (place) => {
      const F = value.fit(place);
      return F && this.scaleSized(column, f, F);
    });
  }

  kron(column: number, a: Affine, b: Affine): Affine {
    const isLeft = a.terms.length === 0;
    const [C, F] = isLeft ? [a.constant, b] : [expectConstant(column, "a product of variables", b), a];
    this.budget.charge(column, a.rows * b.rows, a.cols * b.cols, [F], { copies: C.rows });
    return affineKron(C, F, isLeft ? "left" : "right");
  }

  /** Each open value is fitted by recursion, so their number is bounded. */
  private deferred(column: number, fit: (place: Place) => Affine | undefined): Value {
    if (++this.openCount > MOST_OPEN) throw unsized(column);
    return { kind: "open", fit };
  }

  private scaleSized(column: number, f: Affine, F: Affine): Affine {
    this.budget.charge(column, F.rows, F.cols, [f, F]);
    if (f.terms.length === 0) return F.scale(f.constant.get(0, 0));
    return f.times(expectConstant(column, "a product of variables", F));
  }

  private addSized(column: number, a: Affine, b: Affine, sign: number): Affine {
    if (a.rows !== b.rows || a.cols !== b.cols) {
      const hint = isScalar(a) || isScalar(b) ? "; for a multiple of the identity, multiply the scalar by I" : "";
      throw mismatch(column, `a ${sizeOf(a)} matrix on its left and a ${sizeOf(b)} matrix on its right${hint}`, a, b);
    }
    this.budget.charge(column, a.rows, a.cols, [b]);
    this.budget.countTerms(column, a.terms.length + b.terms.length);
    return a.add(b, sign);
  }
}

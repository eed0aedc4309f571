import type { Matrix } from "../linalg/index.ts";

/** A matrix of real or complex numbers. */
export interface Grid {
  readonly re: Matrix;
  readonly im?: Matrix;
}

/** The variables of a MAT file or a script. A struct's fields go by their dotted names, such as `sys.A`. */
export interface Workspace {
  readonly variables: Map<string, Grid>;
  /** Those that have no value here, each with a reason that reads on from its name: "is a cell array". */
  readonly unread: Map<string, string>;
  /** The lines of a script's calls, such as `step(sys)`, which change no variable. */
  readonly calls: number[];
  /** The script calls `c2d`, so a sample period in it need not be that of A and B. */
  discretizes: boolean;
}

export const emptyWorkspace = (): Workspace => ({
  variables: new Map(),
  unread: new Map(),
  calls: [],
  discretizes: false,
});

export const isFiniteGrid = ({ re, im }: Grid): boolean => re.isFinite() && (im?.isFinite() ?? true);

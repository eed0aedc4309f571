// The system matrix as a graph. Its nodes are the states, the inputs and the outputs, and each has a unit to choose.
import { Matrix, range } from "../linalg/index.ts";
import type { Plant } from "./plant.ts";

/** Nodes as the rows and columns that they own: a state has one of each, an input a column, an output a row. */
export interface Group {
  readonly rows: number[];
  readonly cols: number[];
}

const isUsable = (scale: number) => scale > 1e-150 && scale < 1e150;

/** The magnitudes of the system matrix without A's diagonal, which no scaling changes, and the scales so far. */
export class Couplings {
  readonly rowScales: number[];
  readonly colScales: number[];
  private readonly M: Matrix;
  private readonly n: number;

  constructor({ A, B, C, D }: Plant) {
    const n = A.rows;
    const M = Matrix.zeros(n + C.rows, n + B.cols);
    this.M = M.setBlock(0, 0, A).setBlock(0, n, B).setBlock(n, 0, C).setBlock(n, n, D).abs();
    this.n = n;
    for (let i = 0; i < n; i++) this.M.set(i, i, 0);
    this.rowScales = range(M.rows).map(() => 1);
    this.colScales = range(M.cols).map(() => 1);
  }

  rowSum(i: number): number {
    const { data, rows, cols } = this.M;
    let total = 0;
    for (let j = 0; j < cols; j++) total += data[i + j * rows] * this.colScales[j];
    return total * this.rowScales[i];
  }

  colSum(j: number): number {
    const { data, rows } = this.M;
    let total = 0;
    for (let i = 0; i < rows; i++) total += data[i + j * rows] * this.rowScales[i];
    return total * this.colScales[j];
  }

  /** Multiplies what leaves the group by `factor`, and divides what enters it. It tells whether anything changed. */
  enlarge({ rows, cols }: Group, factor: number): boolean {
    const { rowScales, colScales } = this;
    if (factor === 1) return false;
    if (!cols.every((j) => isUsable(colScales[j] * factor)) || !rows.every((i) => isUsable(rowScales[i] / factor)))
      return false;
    for (const j of cols) colScales[j] *= factor;
    for (const i of rows) rowScales[i] /= factor;
    return true;
  }

  /** The groups that couplings above `floor` hold together, whichever way they point. */
  groups(floor: number): Group[] {
    const { M, n } = this;
    const [freeRows, freeCols] = [new Set(range(M.rows)), new Set(range(M.cols))];
    const grow = (first: number, isRow: boolean): Group => {
      const group: Group = { rows: [], cols: [] };
      const take = (k: number, asRow: boolean) => {
        if ((asRow || k < n) && freeRows.delete(k)) group.rows.push(k);
        if ((!asRow || k < n) && freeCols.delete(k)) group.cols.push(k);
      };
      take(first, isRow);
      for (let r = 0, c = 0; r < group.rows.length || c < group.cols.length; ) {
        for (; r < group.rows.length; r++)
          for (const j of freeCols) if (this.at(group.rows[r], j) > floor) take(j, false);
        for (; c < group.cols.length; c++)
          for (const i of freeRows) if (this.at(i, group.cols[c]) > floor) take(i, true);
      }
      return group;
    };
    const groups: Group[] = [];
    for (const i of freeRows) groups.push(grow(i, true));
    for (const j of freeCols) groups.push(grow(j, false));
    return groups;
  }

  /** The strongest coupling that enters the group, and the strongest that leaves it. */
  links({ rows, cols }: Group): { entering: number; leaving: number } {
    const [ownRows, ownCols] = [new Set(rows), new Set(cols)];
    let [entering, leaving] = [0, 0];
    for (let j = 0; j < this.M.cols; j++)
      if (!ownCols.has(j)) for (const i of rows) entering = Math.max(entering, this.at(i, j));
    for (let i = 0; i < this.M.rows; i++)
      if (!ownRows.has(i)) for (const j of cols) leaving = Math.max(leaving, this.at(i, j));
    return { entering, leaving };
  }

  /**
   * The largest size that the couplings on two paths between the same nodes can share, if there are such paths of unequal
   * length. With its logarithm t, a spanning tree gives each node the logarithmic unit a + kt, and each other coupling
   * then asks for one t. An entry that is only rounding asks for extreme ones, and too large a size does less harm.
   */
  commonSize(): number | undefined {
    const { M, n } = this;
    const links = range(M.rows + M.cols - n).map(() => [] as { to: number; a: number; k: number }[]);
    for (const [at, entry] of M.data.entries()) {
      if (entry === 0) continue;
      const [row, j] = [at % M.rows, Math.floor(at / M.rows)];
      const col = j < n ? j : j - n + M.rows;
      links[col].push({ to: row, a: Math.log(entry), k: -1 });
      links[row].push({ to: col, a: -Math.log(entry), k: 1 });
    }
    const units = new Map<number, { a: number; k: number }>();
    let most = -Infinity;
    const visit = (node: number, unit: { a: number; k: number }) => {
      units.set(node, unit);
      for (const { to, a, k } of links[node]) {
        const [reached, known] = [{ a: unit.a + a, k: unit.k + k }, units.get(to)];
        if (!known) visit(to, reached);
        else if (reached.k !== known.k) most = Math.max(most, (known.a - reached.a) / (reached.k - known.k));
      }
    };
    for (const node of links.keys()) if (!units.has(node)) visit(node, { a: 0, k: 0 });
    return Math.exp(most) || undefined;
  }

  private at(i: number, j: number): number {
    return this.rowScales[i] * this.M.get(i, j) * this.colScales[j];
  }
}

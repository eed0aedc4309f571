/** A request that the benchmark posts and times. Each file in `workloads/` exports a list of them as `workloads`. */
export interface Workload {
  readonly route: string;
  /** `usual` must answer within `budgetMs`; `tenfold` shows the growth; `limit` is the largest size that is taken. */
  readonly kind: "usual" | "tenfold" | "limit";
  /** The size in words, such as "n = 20, m = 4". */
  readonly size: string;
  /** For a usual size; 1000 by default. */
  readonly budgetMs?: number;
  /** It may hold Matrix values. */
  request(): unknown;
}

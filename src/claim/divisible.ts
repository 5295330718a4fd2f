/** Part of the work on one case. Its pieces may run anywhere, in any order, once the steps before it have held. */
export interface Step {
  readonly pieces: number;
  /** In words, what has been covered of the case once this step is done. */
  readonly covers: string;
  /** In words, what a reader of the scope must know of how the step is done. */
  readonly method?: string;
  /** So many hunts through the whole case run beside the pieces. With no piece, the case stays open unless they fail it. */
  readonly hunts?: number;
}

export interface Piece {
  /** As they were planned. */
  readonly steps: readonly Step[];
  readonly step: number;
  readonly index: number;
}

/** The work on one case in one thread, which keeps what its pieces share. */
export interface CaseWork<Holds> {
  /** A case holds if all of its pieces do, and the first piece that fails gives the least counterexample. */
  holds(piece: Piece): Holds;
  /** A short local search, which depends on the label alone. It holds if that finds nothing. */
  hunt(label: string): Holds;
  /** Once a piece has run, a digest of what was built from the case. All the pieces must agree on it. */
  digest(): string | undefined;
}

/** A conclusion whose work on a single case can be too much for one unit. */
export interface Divisible<T, Holds> {
  /** The order in which a counterexample is minimal within its case. */
  readonly order: string;
  /** It must be quick, since it is called on each case before any work starts. */
  steps(value: T): Step[];
  open(): CaseWork<Holds>;
}

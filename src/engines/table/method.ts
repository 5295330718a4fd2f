import type { Entry } from "../../ledger/entries";
import type { Attempt } from "../../ledger/plan";
import { emptyTally, type Tally } from "../../ledger/tally";
import type { Context, Unit } from "../../run/work";

/** One way to fill in a table on one number of vertices. */
export interface Method {
  /** `best` is what is known of the rows. */
  plan(vertices: number, best: readonly Entry[]): Attempt;
  /** Where the plan depends on what is known: the attempt that it would make today from what an earlier one knew. */
  planLike?(vertices: number, earlier: Attempt): Attempt;
  run(vertices: number, unit: Unit, context: Context): Tally | Promise<Tally>;
}

/** `cases` are the graphs that were looked at. How many of them meet the hypotheses is not found out. */
export const tallyOf = (entries: readonly Entry[] | undefined, cases = 0): Tally => ({
  ...emptyTally(),
  ...{ entries, cases, evaluated: cases },
});

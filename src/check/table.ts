import type { Table, TableResult } from "../claim/result";
import { tableDocument } from "../report/table/rows";
import { AMONG, type Among, type CheckOptions, expectOptions, STOPS } from "./options";
import { answerTo } from "./runner";
import { askedBy } from "./table-claim";

/** The options of `table`. It goes up to 8 vertices unless told. */
export interface TableOptions extends Omit<CheckOptions, "keepGoing">, Among {
  /** The formula whose greatest value is wanted. With neither this nor `min`, the table counts graphs. */
  readonly max?: string;
  /** The formula whose least value is wanted. */
  readonly min?: string;
  /** A row for each value of this formula; `vertices` unless told. */
  readonly by?: string;
  /** Count and list every graph that attains a row's value. */
  readonly all?: boolean;
}

const KEYS = ["max", "min", "by", "all", ...AMONG, "maxVertices", "seed", "engine", "rounds", ...STOPS] as const;

/**
 * The greatest or least value of a formula, or the number of graphs, for each value of another, as `bitprobe table --json`
 * gives it. A row that a time limit left open is not `complete`. Bad input rejects with the command's message.
 *
 * @example
 * const { rows } = await table({ max: "edges", given: "girth >= 5", maxVertices: 12 });
 */
export async function table(options: TableOptions = {}): Promise<Table> {
  expectOptions("table", options, KEYS);
  const { scope, table: found } = await answerTo(askedBy(options), options);
  return tableDocument(scope, found as TableResult);
}

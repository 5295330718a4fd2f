import type { Table, TableResult } from "../claim/result";
import { tableDocument } from "../report/table/rows";
import { AMONG, type Among, asList, type CheckOptions, expectOptions, STOPS } from "./options";
import { runClaim, unlessMistaken, usualJobs } from "./runner";
import { settingsOf } from "./settings";
import { claimsFor, DEFAULT_MAX_VERTICES, type TableRequest } from "./table-claim";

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
  const { max, min, by = "vertices", all = false, invariants, minVertices, maxVertices } = options;
  const spec = { max, min, by, given: asList(options.given), let: asList(options.let), all };
  const argument: TableRequest = { spec, invariants, minVertices, maxVertices };
  const { jobs = usualJobs(maxVertices ?? minVertices ?? DEFAULT_MAX_VERTICES) } = options;
  const running = { ...options, jobs, selection: { module: require.resolve("./table-claim"), argument } };
  const settings = { ...settingsOf(options), command: ["table"] };
  const { scope, table: found } = unlessMistaken(await runClaim(claimsFor(argument)[0], settings, running));
  return tableDocument(scope, found as TableResult);
}

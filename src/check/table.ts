import { optional, refuse, refuseOtherKeys, wholeNumber } from "../base/arguments";
import { Fault, InputError } from "../base/errors";
import { version } from "../base/package";
import type { Table, TableResult } from "../claim/result";
import { newLedger, WHOLE } from "../ledger/ledger";
import { DEFAULT_SEED } from "../ledger/plan";
import { resultsOf } from "../report/results";
import { tableDocument } from "../report/table/rows";
import { localExecutor } from "../run/local";
import { run } from "../run/run";
import { suiteOf } from "./suite";
import { claimsFor, type TableRequest } from "./table-claim";

export interface TableOptions {
  /** The formula whose greatest or least value is wanted. With neither, the table counts graphs. */
  readonly max?: string;
  readonly min?: string;
  /** A row for each value of this formula; `vertices` unless told. */
  readonly by?: string;
  readonly given?: string | readonly string[];
  readonly let?: string | readonly string[];
  readonly minVertices?: number;
  /** 8 unless told. */
  readonly maxVertices?: number;
  /** Count and list every graph that attains a row's value. */
  readonly all?: boolean;
}

const TABLE_KEYS = ["max", "min", "by", "given", "let", "minVertices", "maxVertices", "all"] as const;

export function requestOf(options: TableOptions): TableRequest {
  const { max, min, by = "vertices", minVertices, maxVertices, all = false } = options;
  for (const [key, text] of Object.entries({ max, min, by })) optional(`table(): ${key}`, text, "string");
  for (const [key, size] of Object.entries({ minVertices, maxVertices }))
    if (size !== undefined) wholeNumber(`table(): ${key}`, size, 0);
  optional("table(): all", all, "boolean");
  const [given, lets] = (["given", "let"] as const).map((key) => {
    const texts = [options[key] ?? []].flat();
    return texts.every((text) => typeof text === "string")
      ? texts
      : refuse(`table(): ${key}`, "a text, or a list of them", options[key]);
  });
  return { spec: { max, min, by, given, let: lets, all }, minVertices, maxVertices };
}

/** The greatest or least value of a formula, or the number of graphs, for each value of another. */
export async function table(options: TableOptions = {}): Promise<Table> {
  refuseOtherKeys("table()", options, TABLE_KEYS);
  const settings = { keepGoing: false, seed: DEFAULT_SEED };
  const executor = localExecutor(suiteOf(claimsFor(requestOf(options)), settings));
  const ledger = newLedger({ tool: version, settings, plan: executor.plan, shard: WHOLE });
  await run(ledger, executor, { signal: new AbortController().signal });
  const [{ scope, table: found, error }] = resultsOf(ledger);
  if (error) throw new (error.blame === "tool" ? Fault : InputError)(error.message);
  return tableDocument(scope, found as TableResult);
}

// A table's rows as the library, the JSON and the pages give them.
import type { RowResult, Table, TableNumber, TableResult } from "../../claim/result";
import { graphOfLine } from "../../formats/rows";
import { approximately, type Exact, isRational, sign } from "../../formula/numbers/exact";
import { written } from "../../formula/numbers/written";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Ledger } from "../../ledger/ledger";
import { type TableSpec, Tabulation } from "../../sentence/table/tabulation";
import { type Row, rowsOf } from "../../verdict/rows";
import type { Certificate } from "../../verify/certificate";

const DIGITS = 8;

/** JSON has no infinity, and null stands for a row with no graph. */
function numberOf(value: Exact): TableNumber {
  const near = approximately(value) + 0;
  return Number.isFinite(near) ? near : near > 0 ? "Infinity" : "-Infinity";
}

/** "41", "7/3 ≈ 2.3333333", "≈ 2.4811943" or "∞". */
export function inFull(value: Exact): string {
  const form = written(value, DIGITS);
  if (typeof value === "number" || form.startsWith("≈") || (isRational(value) && value.d === 1n)) return form;
  const near = Number(approximately(value).toPrecision(DIGITS));
  const isExact = isRational(value) && near === approximately(value) && 10n ** 20n % value.d === 0n;
  return `${form} ${isExact ? "=" : "≈"} ${String(near).replace(/^-/, "−")}`;
}

function resultOf({ by, goal }: Tabulation, { at, value, count, graphs, complete }: Row): RowResult {
  const truth = by.isTruth ? sign(at) > 0 : undefined;
  return {
    at: truth ?? numberOf(at),
    ...(goal && { value: value === undefined ? null : numberOf(value) }),
    ...{ count: count ?? null, graphs, complete },
    written: { at: String(truth ?? inFull(at)), value: value === undefined ? "" : inFull(value) },
  };
}

/** The rows of some sizes, while the run goes on. */
export function rowsSoFar(ledger: Ledger, tabulation: Tabulation, isWanted: (at: number) => boolean): RowResult[] {
  return rowsOf(ledger, 0, tabulation, isWanted).map((row) => resultOf(tabulation, row));
}

/** The table of a part, and a named certificate for the first graph of each row that has one. */
export function tableOf(
  ledger: Ledger,
  part: number,
  spec: TableSpec,
  vocabulary?: Vocabulary,
): { readonly table: TableResult; readonly witnesses: { name: string; certificate: Certificate }[] } {
  const tabulation = new Tabulation(spec, vocabulary);
  const found = rowsOf(ledger, part, tabulation);
  const rows = found.map((row) => resultOf(tabulation, row));
  const witnesses = found.flatMap(({ at, value, graphs }, i) =>
    graphs.slice(0, 1).map((graph) => ({
      name: `at ${rows[i].at}`,
      certificate: tabulation.certificateOf(graphOfLine(graph), at, value),
    })),
  );
  const { max, min, by, all } = spec;
  return { table: { max, min, by, all, rows }, witnesses };
}

/** What `--json` writes, and the library gives. */
export function tableDocument(scope: string, { rows }: TableResult): Table {
  return { scope, rows: rows.map(({ written: _, ...row }) => row) };
}

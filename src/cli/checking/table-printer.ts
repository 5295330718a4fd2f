import { capitalised } from "../../base/text";
import { titleOf } from "../../check/table-claim";
import type { ClaimResult, RowResult } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import { progressOf } from "../../ledger/progress";
import { csvLine } from "../../report/csv";
import { rowsSoFar } from "../../report/table/rows";
import { Columns, closingOf } from "../../report/table/text";
import { wrap } from "../../report/wrap";
import { type TableSpec, Tabulation } from "../../sentence/table/tabulation";
import { tell } from "../output";
import { printLines } from "../print-lines";
import { terminal } from "../terminal";

/** Writes a table as text or as CSV. A row that is one size comes as soon as that size is done. */
export class TablePrinter {
  readonly #tabulation: Tabulation;
  #columns: Columns | undefined;
  /** The rows up to this size have been written. */
  #upTo = -Infinity;

  constructor(
    private readonly spec: TableSpec,
    private readonly isCsv = false,
  ) {
    this.#tabulation = new Tabulation(spec);
  }

  /** The lines of the rows that have been finished since the last call. */
  readonly news = (ledger: Ledger): string[] => {
    const { isBySize, goal } = this.#tabulation;
    const { stages, completed } = progressOf(ledger, 0);
    const [from, to] = [
      this.#upTo,
      stages.slice(0, completed).findLast(({ attempt }) => attempt?.vertices)?.attempt?.vertices,
    ];
    if (!isBySize || to === undefined || to <= from) return [];
    this.#upTo = to;
    const rows = rowsSoFar(ledger, this.#tabulation, (at) => from < at && at <= to);
    const toCome = goal && goal.node.type !== "integer" ? "fractions to come" : "whole numbers to come";
    return rows.length > 0 ? this.#linesOf(rows, toCome) : [];
  };

  async finish(result: ClaimResult): Promise<void> {
    const rows = (result.table?.rows ?? []).filter(({ at }) => !(Number(at) <= this.#upTo && this.#columns));
    const closing = closingOf(result, this.isCsv ? { columns: Infinity, colour: false } : terminal());
    const lines = rows.length > 0 || this.isCsv ? this.#linesOf(rows, rows) : [];
    await printLines(this.isCsv ? lines : [...lines, ...closing]);
    if (this.isCsv) closing.forEach(tell);
  }

  #linesOf(rows: readonly RowResult[], known: ConstructorParameters<typeof Columns>[1]): string[] {
    const [isFirst, columns] = [!this.#columns, this.#columns ?? new Columns(this.spec, known)];
    this.#columns = columns;
    if (!this.isCsv) {
      const head = isFirst
        ? [...wrap(`${capitalised(titleOf(this.spec))}:`, "", terminal().columns), columns.heading]
        : [];
      return [...head, ...rows.flatMap((row) => columns.linesOf(row))];
    }
    const ifGoal = <T>(cell: T): T[] => (this.#tabulation.goal ? [cell] : []);
    return [
      ...(isFirst ? [["at", ...ifGoal("value"), "count", "graphs", "complete"]] : []),
      ...rows.map(({ at, value, count, graphs, complete }) => [
        at,
        ...ifGoal(value),
        count,
        graphs.join(" "),
        complete,
      ]),
    ].map(csvLine);
  }
}

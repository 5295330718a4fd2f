import { grouped, printable } from "../../base/text";
import type { ClaimResult, RowResult, TableResult } from "../../claim/result";
import { graphOfLine } from "../../formats/rows";
import { nameOf } from "../../graph/named/names";
import type { Terminal } from "../terminal";
import { wrap } from "../wrap";

export type Asked = Omit<TableResult, "rows">;

/** A formula that is longer stands only in the title. */
const LONGEST_HEADING = 20;
/** The room for cells that are not known yet. */
const [COUNT_WIDTH, FRACTION_WIDTH] = [11, 24];
const MOST_NAMED = 100;

export function headingsOf({ max, min, by, all }: Asked): string[] {
  const [goal, short] = [max ?? min, (text: string): boolean => text.length <= LONGEST_HEADING];
  return [
    short(by) ? by : "at",
    ...(goal === undefined ? [] : [`${max === undefined ? "min" : "max"}${short(goal) ? ` ${goal}` : ""}`]),
    ...(goal === undefined || all ? ["count"] : []),
  ].map(printable);
}

/** What stands under the headings. An open row shows which way it may still move. */
export function cellsOf({ max, min, all }: Asked, { written, count, graphs, complete }: RowResult): string[] {
  const isCounting = max === undefined && min === undefined;
  const bound = (sign: string, text: string): string => (complete ? text : `${sign} ${text.replace(/^≈/, "about")}`);
  const value = graphs.length === 0 ? "no graph" : bound(max === undefined ? "≤" : "≥", written.value);
  return [written.at, ...(isCounting ? [] : [value]), ...(isCounting || all ? [bound("≥", grouped(count ?? 0))] : [])];
}

/** Sets rows in columns. Those that are set before the rest is known are given room to spare. */
export class Columns {
  readonly #widths: number[];

  constructor(
    private readonly asked: Asked,
    known: readonly RowResult[] | "whole numbers to come" | "fractions to come",
  ) {
    const headings = headingsOf(asked);
    const cells = typeof known === "string" ? [] : known.map((row) => cellsOf(asked, row));
    const room = (column: number): number => {
      if (typeof known !== "string") return cells.reduce((most, row) => Math.max(most, row[column].length), 0);
      if (column === 0) return 0;
      return headings[column] !== "count" && known === "fractions to come" ? FRACTION_WIDTH : COUNT_WIDTH;
    };
    this.#widths = headings.map((heading, column) => Math.max(heading.length, column === 0 ? 3 : 0, room(column)));
  }

  #line(cells: readonly string[], last: string): string {
    return [...this.#widths.map((width, column) => (cells[column] ?? "").padStart(width)), last].join("  ").trimEnd();
  }

  get heading(): string {
    const { max, min, all } = this.asked;
    return this.#line(headingsOf(this.asked), (max ?? min) === undefined && !all ? "example" : "graph6");
  }

  linesOf(row: RowResult): string[] {
    const named = row.graphs.map((graph) => {
      const name = row.graphs.length <= MOST_NAMED && nameOf(graphOfLine(graph));
      return name ? `${graph}  ${name}` : graph;
    });
    return (named.length > 0 ? named : [""]).map((graph, i) =>
      this.#line(i === 0 ? cellsOf(this.asked, row) : [], graph),
    );
  }
}

/** How far the rows can be relied on. */
export function standingOf({ table, verdict, reason, error }: ClaimResult): {
  readonly word: "Complete" | "Empty" | "Unfinished";
  readonly rest: string;
} {
  const rows = table?.rows ?? [];
  const hasBounds = rows.some(({ complete }) => !complete);
  if (verdict !== "checked" || hasBounds) {
    const why = error ? "the run ended in an error" : (reason ?? "this is one shard, and merge gives the table");
    return { word: "Unfinished", rest: `${why}.${hasBounds ? " A row with ≥ or ≤ is only a bound." : ""}` };
  }
  if (rows.every(({ graphs }) => graphs.length === 0))
    return { word: "Empty", rest: "no graph in this scope meets the hypotheses." };
  const isCount = (table?.max ?? table?.min) === undefined;
  return {
    word: "Complete",
    rest: isCount ? "every graph in this scope is counted." : "no graph in this scope does better.",
  };
}

/** What follows the rows: what they do not show, and what was covered. */
export function closingOf(result: ClaimResult, { columns }: Terminal): string[] {
  const { word, rest } = standingOf(result);
  return [
    ...(word === "Complete" ? [] : wrap(rest, `${word}: `, columns)),
    ...wrap(result.scope, "Covered: ", columns),
  ];
}

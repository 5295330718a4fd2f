// The ways in which `invariants` writes the values of one graph.
import { printable } from "../../base/text";
import { csvLine, textCell } from "../../report/csv";
import { type Cell, type Column, NO_VALUE } from "./columns";

export interface Row {
  /** Counted from 1. */
  readonly place: number;
  /** Null for a graph that is too large for it. */
  readonly graph6: string | null;
  /** In the order of the columns, with nothing where a value is undecided. */
  readonly cells: readonly (Cell | undefined)[];
}

export function jsonRow(columns: readonly Column[], { graph6, cells }: Row): string {
  const fields: string[] = [];
  const lacking: Record<string, string[]> = { undecided: [], noValue: [] };
  columns.forEach(({ name }, i) => {
    if (cells[i] === undefined || cells[i] === NO_VALUE) lacking[cells[i] ? "noValue" : "undecided"].push(name);
    else fields.push(`${JSON.stringify(name)}:${JSON.stringify(cells[i])}`);
  });
  for (const field in lacking)
    if (lacking[field].length > 0) fields.push(`"${field}":${JSON.stringify(lacking[field])}`);
  return `{${[...fields, `"graph6":${JSON.stringify(graph6)}`].join()}}\n`;
}

export function csvRow(columns: readonly Column[], { place, graph6, cells }: Row): string {
  const heading = place === 1 ? `${csvLine(["graph6", ...columns.map(({ name }) => textCell(name))])}\n` : "";
  return `${heading}${csvLine([graph6, ...cells.map((cell) => (cell === null ? "Infinity" : (cell ?? "undecided")))])}\n`;
}

export function inWords(cell: Cell | undefined): string {
  return cell === undefined ? "undecided: time ran out, or the graph is too large" : String(cell ?? "infinite");
}

/** A row of text in pieces, so that each value can be written as it is found. */
export function textPieces(
  columns: readonly Column[],
  { place, graph6 }: Omit<Row, "cells">,
): { heading: string; line(column: Column, cell: Cell | undefined): string } {
  // Scripts that read named invariants from a pipe count on getting just those lines.
  const isNamed = graph6 !== null && (process.stdout.isTTY || columns.some(({ isFormula }) => isFormula));
  const width = Math.max(isNamed ? "graph6".length : 0, ...columns.map(({ name }) => printable(name).length));
  return {
    heading: (place > 1 ? `\nGraph ${place}:\n` : "") + (isNamed ? `${"graph6".padEnd(width)}  ${graph6}\n` : ""),
    line: ({ name }, cell) => `${printable(name).padEnd(width)}  ${inWords(cell)}\n`,
  };
}

export function textRow(columns: readonly Column[], row: Row): string {
  const { heading, line } = textPieces(columns, row);
  return heading + columns.map((column, i) => line(column, row.cells[i])).join("");
}

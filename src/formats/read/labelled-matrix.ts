import { InputError } from "../../base/errors";
import { checkCount, content, decimal, LineError, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Head } from "./head";
import type { Intake } from "./intake";
import { bitOf, checkWidth } from "./matrix";
import { findHeader } from "./table-header";

const EMPTY = /^[\s,;]*(#|$)/;

/** Above the matrix, a sheet may have a title in one cell, or name its separator. */
const TITLE = /^[^,;\t]*[,;\t]+$/;

const CELL: Readonly<Record<string, RegExp>> = Object.fromEntries(
  [..."\t;,|"].map((mark) => [
    mark,
    new RegExp(`(?<=^|[${mark}]) *(?:"((?:[^"]|""){0,999})" *(?=$|[${mark}])|([^${mark}]*))`, "g"),
  ]),
);

/** The separator is the first of these that the line holds outside quotes and brackets, or else any space. */
function separatorOf(line: string): string {
  const bare = line.replace(/"[^"]*"|\[[^[\]]*\]|\([^()]*\)/g, "");
  return Object.keys(CELL).find((mark) => bare.includes(mark)) ?? " ";
}

/** R prints `[,2]` and `[2,]` for the second column and row. */
function cellsOf(line: string, separator: string): string[] {
  if (separator !== " " && !/["[]/.test(line)) return line.split(separator).map((cell) => cell.trim());
  const cells =
    separator === " " ? content(line).matchAll(/"([^"]*)"|(\([^()]*\)|\S+)/g) : line.matchAll(CELL[separator]);
  return Array.from(cells, (cell) => cell[1]?.replaceAll('""', '"') ?? cell[2].trim().replace(/^\[,?(\d+),?\]$/, "$1"));
}

/** In a sheet, an empty cell is 0, and the decimal mark may be a comma. */
function entryOf(cell: string): string | undefined {
  return cell === "" || cell === "-" ? "0" : (bitOf(cell) ?? bitOf(cell.replace(",", ".")));
}

interface Labels {
  /** The names above the columns, if the first line gives them. */
  readonly columns?: readonly string[];
  readonly onRows: boolean;
  readonly size: number;
}

/** Where the first two lines show the names to be. A header may or may not have a cell above the names of the rows. */
function labelsOf(firstLine: readonly string[], second: readonly string[]): Labels {
  const first = firstLine.slice(0, firstLine.findLastIndex(Boolean) + 1);
  const size = second.length - (firstLine.length - first.length) - 1;
  const hasCorner = first.length > size;
  const columns = first.slice(hasCorner ? 1 : 0);
  const isHeader = columns.length === size && !columns.includes("") && !(hasCorner && decimal(first[0]) !== undefined);
  if (isHeader && (columns.includes(second[0]) || first[0] === "")) return { columns, onRows: true, size };
  return first.slice(1).every(entryOf) ? { onRows: true, size } : { columns: first, onRows: false, size: first.length };
}

/** Without the empty cells beyond the last column. */
function trimmed(cells: readonly string[], width: number): readonly string[] {
  return cells.slice(0, Math.max(width, cells.findLastIndex(Boolean) + 1));
}

/** Numbers are names only if they count, since they might as well be weights. */
function areNames(cells: readonly string[]): boolean {
  const counts = cells.every((cell, at) => cell === String(at + Number(cells[0] === "1")));
  return counts || (new Set(cells).size === cells.length && cells.some((cell) => decimal(cell) === undefined));
}

/** Whether these first lines are a square of 0s and 1s with names. */
export function isLabelledMatrix({ lines: head, isWhole }: Head): boolean {
  const filled = head.map(({ raw }) => raw).filter((line) => !EMPTY.test(line));
  const lines = filled.slice(filled.findIndex((line) => !TITLE.test(line)));
  if (lines.length < 3) return false;
  const separator = separatorOf(lines[0]);
  const [first, second] = lines.slice(0, 2).map((line) => cellsOf(line, separator));
  const { columns, onRows, size } = labelsOf(first, second);
  if (size < (columns && onRows ? 2 : 3)) return false;
  const rows = lines.slice(columns ? 1 : 0, 20).map((line) => trimmed(cellsOf(line, separator), size + Number(onRows)));
  // Names on both sides that agree are evidence enough, so that a stray entry is refused as such.
  if (columns && onRows && size > 2 && rows.length > 2 && rows.every(([name], at) => name === columns[at])) return true;
  const count = lines.length - (columns ? 1 : 0);
  if ((isWhole ? count !== size : count > size) || findHeader([first])) return false;
  if (!areNames(columns ?? rows.map(([name]) => name)) || first[0].endsWith(":")) return false;
  return rows.every((cells) => {
    const entries = cells.slice(onRows ? 1 : 0);
    return entries.length === size && entries.every(entryOf) && (columns?.includes(cells[0]) || !entries.includes(""));
  });
}

type Rows = { add(row: readonly string[], line: number): void; end(): void };

/** Takes the rows. Where both sides have names, they may come in any order. */
function rowsOf({ columns, onRows, size }: Labels, firstLine: number, intake: Intake): Rows {
  const builder = new GraphBuilder(intake, columns ? 0 : size);
  const names: string[] = [];
  const seen = new Set<number>();
  /** The number of the first row, if the rows are numbered while the columns are not, as R does with V1, V2, … */
  let firstNumber: number | undefined;
  for (const name of columns ?? []) builder.vertex(name);
  if (builder.vertexCount < size) throw new LineError(firstLine, "two columns have the same name");

  const vertexOf = (name: string): number => {
    if (!columns) names.push(name);
    if (!columns || !onRows) return seen.size;
    const u = builder.find(name);
    if (seen.size === 0 && u === undefined && /^[01]$/.test(name)) firstNumber = Number(name);
    if (firstNumber === undefined && u !== undefined) return u;
    if (firstNumber !== undefined && name === String(firstNumber + seen.size)) return seen.size;
    throw new InputError(`no column is called ${shown(name)}, as this row is`);
  };

  return {
    add(row, line) {
      const entries = trimmed(row.slice(Number(onRows)), size);
      checkWidth(entries.length, size);
      const u = vertexOf(row[0]);
      if (u >= size) throw new InputError("the matrix has more rows than columns");
      if (seen.has(u)) throw new InputError(`${shown(row[0])} has a row already`);
      seen.add(u);
      for (const [v, cell] of entries.entries()) {
        const bit = entryOf(cell);
        if (bit === undefined) throw new InputError(`an entry is 0 or 1, not ${shown(cell)}`);
        if (bit === "1") builder.arc(u, v, line);
      }
    },
    end() {
      checkCount(firstLine, size, seen.size, "row");
      if (new Set(names).size < names.length) throw new InputError("two rows have the same name");
      builder.checkTwoWay();
      builder.emit(names);
    },
  };
}

/** A matrix with the names of the vertices above its columns, before its rows, or both. */
export function labelledMatrixParser(intake: Intake): Parser {
  let separator = "";
  let first: { cells: string[]; line: number } | undefined;
  let rows: Rows | undefined;
  return {
    line(line, number) {
      if (EMPTY.test(line) || (first === undefined && TITLE.test(line))) return;
      separator ||= separatorOf(line);
      const cells = cellsOf(line, separator);
      first ??= { cells, line: number };
      if (first.line === number) return;
      if (rows === undefined) {
        const labels = labelsOf(first.cells, cells);
        rows = rowsOf(labels, first.line, intake);
        if (!labels.columns) rows.add(first.cells, first.line);
      }
      rows.add(cells, number);
    },
    end: () => rows?.end(),
  };
}

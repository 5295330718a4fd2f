import { InputError } from "../../base/errors";
import { counted } from "../../base/text";
import { checkCount, content, decimal, LineError, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";
import { bitOf } from "./matrix";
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

function areEntries(cells: readonly string[]): boolean {
  return cells.every(entryOf);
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
  return areEntries(first.slice(1)) ? { onRows: true, size } : { columns: first, onRows: false, size: first.length };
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

/** Whether these first lines are a square of 0s and 1s with names. `isWhole` says that the file has no more. */
export function isLabelledMatrix(head: readonly string[], isWhole: boolean): boolean {
  const filled = head.filter((line) => !EMPTY.test(line));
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
    return entries.length === size && areEntries(entries) && (columns?.includes(cells[0]) || !entries.includes(""));
  });
}

/** The rows so far. Where both sides have names, the rows may come in any order. */
class Rows {
  readonly #builder: GraphBuilder;
  readonly #names: string[] = [];
  readonly #seen = new Set<number>();
  /** The number of the first row, if the rows are numbered while the columns are not, as R does with V1, V2, … */
  #firstNumber: number | undefined;

  constructor(
    private readonly labels: Labels,
    private readonly line: number,
    intake: Intake,
  ) {
    const { columns, size } = labels;
    this.#builder = new GraphBuilder(intake, columns ? 0 : size);
    for (const name of columns ?? []) this.#builder.vertex(name);
    if (this.#builder.vertexCount < size) throw new LineError(line, "two columns have the same name");
  }

  add(row: readonly string[], line: number): void {
    const { onRows, size } = this.labels;
    const entries = trimmed(row.slice(Number(onRows)), size);
    if (entries.length !== size)
      throw new InputError(`this row has ${counted(entries.length, "entry", "entries")}, not ${size}`);
    const u = this.#vertexOf(row[0]);
    if (u >= size) throw new InputError("the matrix has more rows than columns");
    if (this.#seen.has(u)) throw new InputError(`${shown(row[0])} has a row already`);
    this.#seen.add(u);
    for (const [v, cell] of entries.entries()) {
      const bit = entryOf(cell);
      if (bit === undefined) throw new InputError(`an entry is 0 or 1, not ${shown(cell)}`);
      if (bit === "1") this.#builder.arc(u, v, line);
    }
  }

  end(): void {
    checkCount(this.line, this.labels.size, this.#seen.size, "row");
    if (new Set(this.#names).size < this.#names.length) throw new InputError("two rows have the same name");
    this.#builder.checkTwoWay();
    this.#builder.emit(this.#names);
  }

  #vertexOf(name: string): number {
    const { columns, onRows } = this.labels;
    const place = this.#seen.size;
    if (!columns) this.#names.push(name);
    if (!columns || !onRows) return place;
    const u = this.#builder.find(name);
    if (place === 0 && u === undefined && /^[01]$/.test(name)) this.#firstNumber = Number(name);
    if (this.#firstNumber === undefined && u !== undefined) return u;
    if (this.#firstNumber !== undefined && name === String(this.#firstNumber + place)) return place;
    throw new InputError(`no column is called ${shown(name)}, as this row is`);
  }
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
        rows = new Rows(labels, first.line, intake);
        if (!labels.columns) rows.add(first.cells, first.line);
      }
      rows.add(cells, number);
    },
    end: () => rows?.end(),
  };
}

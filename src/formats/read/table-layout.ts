import { LineError, shown } from "../text/parser";
import { findHeader, type Row } from "./table-header";

/** Which cells of a table mean what. */
export interface Layout {
  /** The number of title and header rows. */
  readonly skip: number;
  readonly source: number;
  readonly target: number;
  readonly headings: Row;
  /** The headings are the file's own, so a later copy of them is no edge. */
  readonly hasHeader?: boolean;
}

const ADD_HEADER = 'put the header "source,target,colour" right above the graph';

/**
 * Pre: `rows` are the first rows that are not empty, without empty cells at their ends; row i is on `lines[i]`.
 * Post: no row is skipped, and none kept, that could as well have been the other; such a row is refused.
 */
export function layoutOf(rows: readonly Row[], lines: readonly number[]): Layout {
  const header = findHeader(rows);
  if (header === undefined) return headerless(rows, lines);
  const { index, source, target, certain, recurs } = header;
  const unlikeTitle = rows.slice(0, index).some((row) => filled(row).length > 1 && !/[\s:]/.test(row.join("")));
  if (!certain && (recurs || unlikeTitle)) throw headerOrEdge(rows[index], lines[index]);
  return { skip: index + 1, source, target, headings: rows[index], hasHeader: true };
}

function headerless(rows: readonly Row[], lines: readonly number[]): Layout {
  const first = rows.findIndex((row) => filled(row).length > 1);
  const edges = rows.filter((row) => filled(row).length > 1);
  const source = Math.min(...(first < 0 ? rows : edges).map((row) => row.findIndex(Boolean)));
  const target = source + 1;
  const headings = [...new Array<string>(source + 2).fill(""), "colour"];
  const namesIn = (some: readonly Row[]): string[] => filled(some.flatMap((row) => [row[source], row[target]]));
  const names = namesIn(edges);

  let skip = 0;
  for (let index = 0; index < first; index++) {
    const [cell] = filled(rows[index]);
    if (names.includes(cell) || !isWord(cell)) continue;
    const words = cell.split(/[\s,;]+/);
    const prose = words.length > 1 && !names.some((name) => /\s/.test(name) || words.includes(name));
    if (prose && skip === index) skip++;
    else throw new LineError(lines[index], `${shown(cell)} may be a title or a vertex; ${ADD_HEADER}`);
  }

  // A first edge that touches no other may be a header in words that we do not know.
  const pair = namesIn(edges.slice(0, 1));
  const others = namesIn(rows.slice(first + 1));
  if (edges.length > 1 && edges[0].length === target + 1 && !pair.some((name) => others.includes(name))) {
    if (others.every(isNumber) && !pair.some(isNumber)) {
      if (skip === first) return { skip: first + 1, source, target, headings };
      throw headerOrEdge(edges[0], lines[first]);
    }
    if (pair.some(isWord) || /^(u v|v w|i j|v1 v2)$/i.test(pair.join(" "))) throw headerOrEdge(edges[0], lines[first]);
  }
  return { skip, source, target, headings };
}

function headerOrEdge(row: Row, line: number): LineError {
  return new LineError(line, `${shown(filled(row).join(", "))} may be a header or an edge; ${ADD_HEADER}`);
}

function filled(row: Row): string[] {
  return row.filter(Boolean);
}

function isNumber(cell: string): boolean {
  return /^[-+]?\d[\d.]*$/.test(cell);
}

function isWord(cell: string): boolean {
  return /\p{L}{3}|\p{Lo}{2}/u.test(cell);
}

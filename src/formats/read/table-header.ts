import { isColour, isColourKey } from "./colour";

export type Row = readonly string[];

/** Headings for the first end and for the second that few graphs use as names. */
const PAIRS = [
  ["source|src|from|origin|start|tail", "target|tgt|dst|dest|destination|to|end|head"],
  ["von|quelle|origen", "nach|ziel|cible|destino"],
  ["(node|vertex|endpoint|knoten|sommet)[1au]", "(node|vertex|endpoint|knoten|sommet)[2bv]"],
].map((pair) => pair.map((words) => new RegExp(`^(${words})(node|vertex)?(id|name)?$`)));

const MAX_TITLE_ROWS = 20;

export interface Header {
  /** The rows above it are titles. */
  readonly index: number;
  readonly source: number;
  readonly target: number;
  /** It has a further heading, such as "colour", that no edge could have. */
  readonly certain: boolean;
  /** One of its two headings is also a vertex below. */
  readonly recurs: boolean;
}

function folded(cell: string): string {
  return cell.toLowerCase().replace(/[\s_."-]/g, "");
}

function isAttributeHeading(cell: string): boolean {
  return !isColour(cell) && (isColourKey(cell) || /^(weight|label|type|id|cost|length)$/.test(folded(cell)));
}

/** The columns of the two ends, if the row can be a header. */
function endColumns(row: Row): number[] | undefined {
  // "green" may head a column of true and false.
  if (row.some((cell) => isColour(cell) && !/^green$/i.test(cell))) return undefined;
  const words = row.map(folded);
  for (const pair of PAIRS) {
    const firsts = pair.map((pattern) => words.findIndex((word) => pattern.test(word)));
    if (firsts.includes(-1)) continue;
    // The two ends are spelt alike: beside "target" a user's "Source" gives way to "source", and beside "Target" the reverse.
    const spelt = (isPlain: boolean): number[] =>
      firsts.map((first) => words.findIndex((word, at) => word === words[first] && (row[at] === word) === isPlain));
    return [spelt(true), spelt(false)].find((columns) => !columns.includes(-1)) ?? firsts;
  }
  const others = row.flatMap((cell, column) => (cell === "" || isAttributeHeading(cell) ? [] : [column]));
  return others.length === 2 && row.some(isAttributeHeading) && !row.some(isColour) ? others : undefined;
}

export function isSameRow(a: Row, b: Row): boolean {
  return a.length === b.length && a.every((cell, column) => cell === b[column]);
}

/** The first row that reads as a header, unless a row above it is part of the graph. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  const index = rows.slice(0, MAX_TITLE_ROWS).findIndex(endColumns);
  if (index < 0) return undefined;
  const header = rows[index];
  const [source, target] = endColumns(header) as number[];
  const below = rows.slice(index + 1).filter((row) => !isSameRow(row, header));
  const names = new Set(below.flatMap((row) => [row[source], row[target]]).filter(Boolean));
  const isName = (cell: string): boolean => names.has(cell) || cell === header[source] || cell === header[target];
  const isEdge = (row: Row): boolean =>
    row.length > 1 && row.length < 4 && (isColour(row[2] ?? "") || isName(row[0]) || isName(row[1]));
  if (rows.slice(0, index).some(isEdge)) return undefined;
  const recurs = names.has(header[source]) || names.has(header[target]);
  return { index, source, target, certain: header.some(isAttributeHeading), recurs };
}

// What makes a file that reads as an edge list less than plain.

import { checkSize } from "../../base/limits";
import type { Graph } from "../../graph/graph";
import { content, LineError, shown } from "../text/parser";
import { MARKED } from "../text/remarks";
import type { GraphBuilder } from "./builder";
import { isColour } from "./colour";
import { contentWithHashes, fieldsOf, isEdgeListLine, looksLikeSyntax } from "./edge-list";
import { isLikeAName, isNautyLine } from "./evidence";
import type { Head } from "./head";

/** A line that may mean something else, and what: each meaning in words, with the format that gives it. */
export interface Doubt {
  readonly line: number;
  readonly text: string;
  readonly readAs: string;
  readonly others: readonly (readonly [meaning: string, format?: string])[];
}

/** Extensions that promise a format other than an edge list. A download that failed can read as a few edges. */
export const PROMISE =
  /\.([gsd]6|graph6|sparse6|graphml|xml|gexf|gml|dot|gv|jsonl?|net|paj|mtx|col|clq|dimacs|gr|tgf|metis|adjlist|plc?|pc)(\.gz)?$/i;

/** A `#` that cuts a line short where the whole line would also be an edge, as in `a x#1 G`. */
export function hashDoubt(line: string, number: number): Doubt | undefined {
  const [cut, whole] = [content(line), contentWithHashes(line)];
  const fields = fieldsOf(whole);
  if (cut === whole || !isEdgeListLine(fields) || !fields.slice(0, 2).some((name) => name.includes("#")))
    return undefined;
  // `d #isolated` is a comment; `d #3` and a sheet's `d #N/A` are hardly.
  if (fields.length === 2 && !fields[0].includes("#") && /^#\p{L}*$/u.test(fields[1])) return undefined;
  const readAs = 'ending at "#"';
  return { line: number, text: line.trim(), readAs, others: [['hold a name with "#" in it', "edgelist-hash"]] };
}

const HEADINGS =
  /^(u v|v w|i j|x y|(\p{L}+)[_.]?(1 \2[_.]?2|a \2[_.]?b)|(.* )?(graph|edges?|nodes?|vertex|vertices|source|target|from|to|name|id|person|parent|child)\W?( .*)?)$/iu;

/** A first line whose names are on no other edge, and are unlike the other names. */
export function headerDoubt({ lines: [first] }: Head, { names = [], ends }: Graph): Doubt | undefined {
  const fields = first === undefined ? [] : fieldsOf(first.text);
  const count = fields.length;
  if (count > 2 || ends.length < 2 * count || fields.some((name, v) => name !== names[v])) return undefined;
  if (count === 0 || ends.some((end, at) => end < count && at >= 2 * count - 2)) return undefined;
  const others = names.slice(count, 1000);
  const onlyHere = (pattern: RegExp): boolean =>
    fields.some((name) => pattern.test(name)) && !others.some((name) => pattern.test(name));
  const shapeOf = (name: string): string =>
    name
      .replace(/\d+/g, "0")
      .replace(/^\p{Ll}$/u, "a")
      .replace(/^\p{Lu}$/u, "A");
  const isHeading = HEADINGS.test(fields.join(" ")) && !others.some((name) => shapeOf(name) === shapeOf(fields[0]));
  // Letters such as u and v head a list only if it is not a matching, in which every edge is on its own.
  const isLetters = /^(u v|v w|i j)$/i.test(fields.join(" ")) && ends.length > names.length;
  const isWordy = /\p{L}{3}/u.test(first.text) && onlyHere(/\p{L}{2}/u);
  if (!(isHeading || isLetters || isWordy || onlyHere(count === 2 ? /[^-\d.]/ : /=/))) return undefined;
  const readAs = count === 2 ? "an edge" : "a vertex";
  return { line: first.number, text: first.text, readAs, others: [["be a header or title", "edgelist-header"]] };
}

/** Tuples that are on no edge, or only on edges to a colour, were meant as edges. */
function strayTuples({ names = [], ends }: Graph): string[] {
  const isTuple = (name: string): boolean => "[({".includes(name[0]) && name.includes(",");
  const tuples = names.filter(isTuple);
  const isUsed = (end: number, at: number): boolean => isTuple(names[end]) && !isColour(names[ends[at ^ 1]]);
  return tuples.length > 0 && ends.some(isUsed) ? [] : tuples;
}

/** A word or number that stands alone to start a section, or to end the file. */
function keywordIn({ names = [], ends }: Graph): string | undefined {
  const v = names.findIndex((name) => name.length < 9 && /^(end|eof|edges|nodes|vertices|-1)$/i.test(name));
  return v >= 0 && !ends.includes(v) && (names[v] !== "-1" || names.every((name, w) => w === v || /^\d+$/.test(name)))
    ? names[v]
    : undefined;
}

/** What other programs leave in a file, where it passes for a name. */
const TRACES: readonly (readonly [RegExp, string])[] = [
  [/^(<{7}|>{7})$/, "mark a conflict in a merge"],
  [/^(\.\.\.?|…)$/, "stand for rows that were left out"],
  [/^\d([.,]\d{1,5})?E\+\d\d$/, "be a long number that a sheet has rounded, along with others"],
];

const lineWith = ({ lines }: Head, text: string): number =>
  (lines.find(({ raw }) => raw.includes(text)) ?? lines.at(-1))?.number ?? 1;

/** A name that shows the file to be damaged, or to hold two graphs in place of one edge. */
export function nameDoubt(head: Head, { names = [] }: Graph): Doubt | undefined {
  const doubt = (text: string, meaning: string): Doubt => ({
    line: lineWith(head, text),
    text,
    readAs: "a name",
    others: [[meaning]],
  });
  for (const [pattern, meaning] of TRACES) {
    const trace = names.find((name) => pattern.test(name));
    if (trace) return doubt(trace, meaning);
  }
  const areGraphs = names.length === 2 && names.every((name) => name.length > 1 && isNautyLine(name));
  const odd = areGraphs && names.find((name) => !isLikeAName(name));
  return odd ? doubt(odd, "be a graph in graph6, which needs a line of its own") : undefined;
}

/** Refuses a graph in which many names are pieces of another notation, and doubts one in which a few are. */
export function syntaxDoubt(head: Head, graph: Graph, format: string): Doubt | undefined {
  const [{ lines }, { names = [] }] = [head, graph];
  const pieces = [...new Set([...names.filter(looksLikeSyntax), ...strayTuples(graph)])];
  const areRows = lines.length > 0 && lines.every(({ text }) => /^\w+: [^:]+$/.test(text));
  const text = pieces[0] ?? keywordIn(graph) ?? (areRows ? names[0] : undefined);
  if (text === undefined) return undefined;
  const line = lineWith(head, text);
  if (pieces.length < 2 || 4 * pieces.length < names.length)
    return { line, text, readAs: "a name", others: [["belong to another notation"]] };
  const cause = `${shown(pieces[0])} and ${shown(pieces[1])} look like pieces of another notation`;
  throw new LineError(line, `${cause}; if they are names, pass --input-format ${format}`);
}

/** The lines of an edge list that start with `%` or `//`. They are remarks, unless each is an edge and one is tied to the rest. */
export class MarkedLines {
  #lines: { text: string; number: number }[] = [];
  #areRemarks = false;

  add(text: string, number: number): void {
    if (this.#areRemarks) return;
    const fields = fieldsOf(content(text));
    this.#areRemarks = !isEdgeListLine(fields) || fields[0] === fields[1];
    if (this.#areRemarks) this.#lines = [];
    else checkSize(0, Math.floor(this.#lines.push({ text, number }) / 2));
  }

  /** Those that belong to the graph, whose other lines `builder` has had, and the first that may yet be a remark. */
  edges(builder: GraphBuilder): { lines: readonly { text: string; number: number }[]; doubt?: Doubt } {
    const rows = this.#lines.map(({ text }) => fieldsOf(content(text)));
    const isKnown = (name: string): boolean => builder.find(name) !== undefined;
    const isSure = ([u, v = ""]: string[]): boolean => isKnown(u) || (/\w/.test(u) && /\w/.test(v) && MARKED.test(v));
    const isTied = (row: string[]): boolean => isSure(row) || isKnown(row[1]) || isColour(row[2] ?? "");
    if (!rows.some(isTied) && builder.vertexCount > 0) return { lines: [] };
    const unsure = this.#lines[rows.findIndex((row) => !isSure(row))];
    const others = [["be a remark", "edgelist-remarks"]] as const;
    return {
      lines: this.#lines,
      doubt: unsure && { line: unsure.number, text: unsure.text.trim(), readAs: "part of the graph", others },
    };
  }
}

// What in the head of a file speaks for a format, where one pattern cannot say it.
import { InputError } from "../../base/errors";
import { checkGraph6 } from "../graph6";
import { fromSparse6 } from "../sparse6";
import { decimal, isCaption } from "../text/parser";
import { ADJACENCY_ROW } from "./adjacency-list";
import { fieldsOf, isEdgeListLine, looksLikeSyntax } from "./edge-list";
import type { Head } from "./head";
import { matrixRow } from "./matrix";
import { NAUTY_HEADER, quotedIn } from "./nauty-lines";
import { findHeader } from "./table-header";

export function startsAsNauty({ lines: [first] }: Head): boolean {
  return first !== undefined && (NAUTY_HEADER.test(first.text) || isSurelyAGraph(first.text));
}

/** Lines that are mostly graphs are taken for graphs, so that a stray line among them is refused, not read as an edge. */
export function isNauty({ texts: [first], bare: texts, lone }: Head): boolean {
  if (lone.length === texts.length && (isNautyLine(first) || /^;[?-~]+$/.test(first))) return true;
  const graphs = lone.filter((text) => isNautyLine(text) || /^;[?-~]+$/.test(text));
  const telling = graphs.filter((text) => !isLikeAName(text));
  if (telling.length > 0 && 2 * graphs.length > texts.length) return true;
  if (telling.some((text) => text.length > 3) && 2 * graphs.length === texts.length) return true;
  return isSurelyAGraph(first.split(/\s/, 1)[0]);
}

export function isNautySoFar({ bare }: Head): boolean {
  return bare.length > 0 && bare.every((text, at) => isNautyLine(text) || (at > 0 && /^;[?-~]*$/.test(text)));
}

/** A printed list of graphs, on one line or with a graph on each. Two on each of several lines are edges. */
export function isListOfGraphs({ texts }: Head): boolean {
  const rows = texts.map(quotedIn);
  if (!rows.every((row) => row !== undefined && (row.length < 2 || (rows.length === 1 && /^[[({]/.test(texts[0])))))
    return false;
  const strings = rows.flatMap((row) => row?.map((string) => string.replace(NAUTY_HEADER, "")) ?? []);
  return strings.every(isNautyLine) && strings.some((string) => !isLikeAName(string) || texts[0][0] === "[");
}

function isSurelyAGraph(text: string): boolean {
  // No name is this long, and a graph that is cut short or beyond the limits should be refused as such.
  if (text.length > 1000 && /^:?~/.test(text)) return !/[^?-~]/.test(text.slice(1));
  return text.length > 4 && /[?@\\^`~]/.test(text) && isNautyLine(text);
}

export function isNautyLine(text: string): boolean {
  try {
    if (text[0] === ":") fromSparse6(text, () => undefined);
    else checkGraph6(text);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Words, numbers and tuples as people name vertices: `Cb`, `NYC`, `left_2`, `(0,1)`, but not `EhEG`. */
export function isLikeAName(text: string): boolean {
  return (
    /^(\p{Lu}?[\p{Ll}\p{Lo}\p{M}\d_.]*|[\p{Lu}\d_]+|-\d+|[({[][\w,]*[\d,][)}\]])$/u.test(text) && !/^A_$/.test(text)
  );
}

/** A problem line has four fields and an edge line ends in a number, so neither can stand in a plain edge list. */
export function isDimacs({ texts }: Head): boolean {
  return /^(p\s+[a-z]+|e)\s+\d+\s+\d+/i.test(texts.find((text) => !/^c/i.test(text)) ?? "");
}

/** The problem line is that of DIMACS, but the edges have no `e`. The clauses of a formula are no edges. */
export function isPace({ texts }: Head): boolean {
  const [problem = "", next] = texts.filter((text) => !/^c/i.test(text));
  if (!/^p\s+(?!w?cnf)[a-z]+\s+\d+\s+\d+/i.test(problem)) return false;
  return next === undefined || /^p/i.test(next) ? !/^p\s+(edge|col|clq|graph)/i.test(problem) : /^\d/.test(next);
}

export const PAJEK_START = /^\*(vertices\s+\d|network\s)/i;

export function isPajek({ start, texts, isWhole }: Head): boolean {
  return PAJEK_START.test(start) && (!isWhole || texts.some((text) => /^\*(edges|arcs|matrix)/i.test(text)));
}

/** `listg -q` puts the vertex count on top. */
export function isAdjacencyList({ bare }: Head): boolean {
  const first = /^\d+$/.test(bare[0]) && bare.some((text) => text.endsWith(";")) ? bare[1] : bare[0];
  return ADJACENCY_ROW.test(first ?? "") && bare.some((text) => /:(\s|$)/.test(text));
}

/** networkx starts the file with three comments, of which the second is the time. */
export function isAdjlist({ verbatim, texts }: Head): boolean {
  return /^#.*\n#\sGMT\s\w{3}\s\w{3}\s.*\n#/.test(verbatim) && !texts.some((text) => /\s\{/.test(text));
}

/** Rows of two spaced entries are left to the edge list, which reads `0 1`, `1 0` as the same graph. */
export function isMatrix({ bare, lone }: Head): boolean {
  if (/^(array\()?\[\[0\.?,? .*\.\.\./.test(bare[0]?.slice(0, 200) ?? "")) return true;
  if (isWeighted(bare)) return true;
  // Sets, and tuples in quotes, are names.
  const name = bare[0]?.startsWith("{{") ? /"/ : /\{|"[[(]/;
  const rows = bare.filter((text) => !name.test(text) && matrixRow(text));
  if (rows.length === 0 || 2 * rows.length < bare.filter((text) => matrixRow(text) !== "").length) return false;
  if (findHeader(bare.slice(0, 20).map((text) => text.split(/[\s,;]+/, 20)))) return false;
  const unspaced = lone.filter((text) => /^[01]{2,}$/.test(text));
  return rows.some(isSpacedRow) || (unspaced.length > 1 && unspaced.some((text) => text[0] === "0"));
}

/** A square of other numbers with zeros on its diagonal is refused as a matrix, and not for its third column. */
function isWeighted(texts: readonly string[]): boolean {
  const isRow = (text: string, at: number): boolean => {
    const numbers = text.split(/[\s,;]+/, texts.length + 1).map(decimal);
    return numbers.length === texts.length && numbers[at] === 0 && !numbers.includes(undefined);
  };
  return texts.length > 2 && texts.every(isRow);
}

/** Three entries with no bracket between them, unlike an edge between the names `[0,1,1]` and `[1,0,1]`. */
function isSpacedRow(text: string): boolean {
  if (/[\]}]\s*[[{]/.test(text) && !/^[[{]{2}/.test(text)) return false;
  return text.split(/[[\]{}]/, 4).some((part) => /[^01]/.test(part) && (matrixRow(part) ?? "").length > 2);
}

/** Nothing stands outside brackets, and the lines are not edges between tuples, as in `(0,1) (0,2)` or `(0,1);(0,2)`. */
export function isPairs({ start, texts, isWhole }: Head): boolean {
  const isList = (line: string): boolean => /[[({]/.test(line) || !isCaption(line);
  const [lines, bare] = [start.split("\n").filter(isList), texts.filter(isList)];
  const text = lines
    .map((line) =>
      line.replace(/^\w+\s*(:?=|:(?= [[({]{2}))|[A-Za-z][\w.]*\((?=\[)/g, (part) => (part.endsWith("(") ? "(" : "")),
    )
    .join("\n")
    .replace(/np\.\w+\(([^()]*)\)/g, "$1");
  if (!/^[\s[\]]*[[({][^)}\]]*[^\s[\](){}][,\s]/.test(text)) return false;
  let outside = "";
  let depth = 0;
  for (const character of text.replace(/"[^"\n]*"|'[^'\n]*'/g, "_")) {
    if ("[({".includes(character)) outside += depth++ === 0 ? "(" : "";
    else if ("])}".includes(character)) depth--;
    else if (depth === 0 && character !== " ") outside += character;
  }
  // With "(" for each group, the rows of a table would be "(;(" or "(,(".
  if (/[^(\s,;]|;[\t,;]*\(/.test(outside) || /^(\(,\(,*\n){2,}$/.test(outside)) return false;
  const rows = bare.map((line) => fieldsOf(line.slice(0, 1000)));
  if (!rows.every((row) => isEdgeListLine(row) && !row.slice(0, 2).some(looksLikeSyntax))) return true;
  // Lone tuples may yet be the vertices of edges further down. Lists of them are not.
  const areLone = rows.every((row) => row.length === 1 && (row[0].includes(",") || row[0] === "[]"));
  const areNames = bare.every((line) => /\s/.test(line) || isLikeAName(line));
  return areLone && (isWhole || !areNames || /^[[\]\s]*\[[[(]/.test(text));
}

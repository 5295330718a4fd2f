import type { Parser } from "../text/parser";
import { adjacencyListParser } from "./adjacency-list";
import { countedParser } from "./counted";
import { dimacsParser, paceParser } from "./dimacs";
import { edgeListParser } from "./edge-list";
import * as evidence from "./evidence";
import type { Head } from "./head";
import type { Intake } from "./intake";
import { isLabelledMatrix, labelledMatrixParser } from "./labelled-matrix";
import { matrixParser } from "./matrix";
import { metisParser } from "./metis";
import { adjlistParser, isNamedLists, namedListsParser } from "./named-lists";
import { nautyParser } from "./nauty-lines";
import { pairsParser } from "./pairs";
import { tableParser } from "./table";
import { tgfParser } from "./tgf";

export interface Format {
  /** For the help and the docs. */
  readonly looksLike: string;
  /** Where the remarks that `%`, `//` and `/*` start are taken out before the parser sees them. Unless said, anywhere. */
  readonly remarks?: "on top" | "nowhere";
  /** Whether the first lines settle the format, whatever follows, so that a slow pipe need not fill the head. */
  settles?(head: Head): boolean;
  /** Whether the whole head is evidence of the format. The first that fits is taken. Pre: the head has a line. */
  fits?(head: Head): boolean;
  /** Whether the lines could also be names, so that a refusal should say how to have them read that way. */
  mayBeNames?(head: Head): boolean;
  /** A format that is not text has none. One that detection does not need is loaded on first use, for a quick start. */
  parser?(intake: Intake, separator: string): Parser | Promise<Parser>;
}

const TABLE = {
  graph6: {
    looksLike: "`IheA@GUAo`",
    settles: evidence.startsAsNauty,
    fits: evidence.isListOfGraphs,
    parser: nautyParser,
  },
  "planar-code": { looksLike: "plantri's binary `>>planar_code<<`" },
  "matrix-market": {
    looksLike: "`%%MatrixMarket matrix coordinate …`",
    remarks: "nowhere",
    settles: ({ verbatim }) => /^\s*%+MatrixMarket\s/im.test(verbatim),
    parser: async (intake) => (await import("./matrix-market.js")).matrixMarketParser(intake),
  },
  graphml: {
    looksLike: "`<graphml>`",
    remarks: "on top",
    settles: ({ start }) => /^<(\?xml\s|!--|!doctype\s|(\w+:)?graphml(\s+[\w:]+\s*=|> *<|>? *\n))/i.test(start),
    mayBeNames: ({ lines }) => !lines[0].text.includes("="),
    parser: async (intake) => (await import("./graphml.js")).graphmlParser(intake),
  },
  json: {
    looksLike: '`{"vertices": …, "edges": …}`, or networkx\'s `{"nodes": …, "links": …}`',
    remarks: "on top",
    settles: ({ start }) => /^(\[\s*)?\{\s*(["'][^"'\n]*["']|[a-z]+\b)\s*:/.test(start),
    fits: ({ start }) => /^[[\s]*(\{\s*("|\}?[\]\s]*$)|\[[\]\s]*$)/.test(start),
    parser: async (intake) => (await import("./json-documents.js")).jsonParser(intake),
  },
  dot: {
    looksLike: "`graph { a -- b [color=green] }`",
    remarks: "on top",
    settles: ({ start }) => /^(strict\s+)?(di)?graph(\s*"[^"]*"|\s+[-\w.\u0080-\uffff]+)?\s*\{/i.test(start),
    parser: async (intake) => (await import("./dot.js")).dotParser(intake),
  },
  gml: {
    looksLike: "`graph [ node [ id 1 ] … ]`",
    remarks: "on top",
    settles: ({ start }) => /^(\w+\s+("[^"]*"|[-+\d.]+)\s+)*graph\s*\[(\s|\]\s*$|\w+[\s[])/i.test(start),
    parser: async (intake) => (await import("./gml.js")).gmlParser(intake),
  },
  pajek: {
    looksLike: "`*Vertices 5`, then `*Edges`",
    remarks: "on top",
    fits: evidence.isPajek,
    parser: async (intake) => (await import("./pajek.js")).pajekParser(intake),
  },
  pace: { looksLike: "`p tw 5 4`, then `1 2`", fits: evidence.isPace, parser: paceParser },
  dimacs: { looksLike: "`p edge 5 4`, then `e 1 2`", fits: evidence.isDimacs, parser: dimacsParser },
  counted: {
    looksLike: "`5 4`, then `0 1  0 4 …`, from `listg -e`",
    settles: ({ start }) => /^Graph \d+, order (\d+)\.\n\1[ \t]+\d+\n/.test(start),
    parser: countedParser,
  },
  "named-lists": {
    looksLike: "`a: b c`",
    fits: isNamedLists,
    mayBeNames: () => true,
    parser: namedListsParser,
  },
  "adjacency-list": {
    looksLike: "`1: 2 4`, from House of Graphs, genreg or `listg`",
    fits: evidence.isAdjacencyList,
    parser: adjacencyListParser,
  },
  "labelled-matrix": {
    looksLike: "`,a,b,c`, then `a,0,1,1`",
    fits: isLabelledMatrix,
    parser: labelledMatrixParser,
  },
  matrix: {
    looksLike: "`0 1 0 1`, `0101`, or numpy's `[[0. 1. …`",
    fits: evidence.isMatrix,
    mayBeNames: ({ lone }) => lone.some((text) => /^[01,;[\]]+$/.test(text)),
    parser: matrixParser,
  },
  pairs: {
    looksLike: "`[(0, 1), (1, 2)]`, or a pair a line",
    settles: ({ start }) => /^\[\(\d+, ?\d+\)(, ?\(\d+, ?\d+\))+\]\n/.test(start),
    fits: evidence.isPairs,
    mayBeNames: ({ start }) => !/^\W{2}/.test(start),
    parser: pairsParser,
  },
  sparse6: {
    looksLike: "`:Fa@x^`, or incremental `;o`; may mix with `graph6`",
    fits: evidence.isNauty,
    mayBeNames: () => true,
    parser: nautyParser,
  },
  metis: { looksLike: "`5 4`, then each vertex's neighbours", parser: metisParser },
  tgf: { looksLike: "`1 a`, then `#`, then `1 2`", parser: tgfParser },
  adjlist: {
    looksLike: "networkx's `a b c d`: a vertex and its neighbours",
    remarks: "nowhere",
    fits: evidence.isAdjlist,
    parser: adjlistParser,
  },
  csv: { looksLike: "`a,b,green`, with or without a header", remarks: "nowhere", parser: tableParser },
  edgelist: {
    looksLike: "`a b G`, or networkx's `a b {'color': 'green'}`",
    remarks: "nowhere",
    parser: (intake) => edgeListParser(intake),
  },
  "edgelist-remarks": {
    looksLike: "an edge list with `%`, `//` or `/*` remarks",
    parser: (intake) => edgeListParser(intake),
  },
  "edgelist-header": {
    looksLike: "the same, below a header or title",
    parser: (intake) => edgeListParser(intake, { header: true }),
  },
  "edgelist-hash": {
    looksLike: "the same, with `#` inside names",
    parser: (intake) => edgeListParser(intake, { hashInNames: true }),
  },
} as const satisfies Record<string, Format>;

export type InputFormat = keyof typeof TABLE;

/** Every format that is read, in the order in which they are tried. The help and the docs list this table. */
export const FORMATS: Readonly<Record<InputFormat, Format>> = TABLE;

export const INPUT_FORMATS = Object.keys(TABLE) as InputFormat[];

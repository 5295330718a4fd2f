import { InputError } from "../../base/errors";
import { ofContent, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import { isColour } from "./colour";
import { fieldsOf } from "./edge-list";
import type { Head } from "./head";
import type { Intake } from "./intake";

/** The vertex of a row `a: b c`, and then its neighbours. Undefined for any other line. */
function rowOf(text: string): string[] | undefined {
  const row = /^("[^"]+"|'[^']+'|[^\s:,;"'[\]{}]+)\s*:([^:]*)$/.exec(text);
  if (row === null) return undefined;
  const neighbours = row[2].match(/"[^"]+"|'[^']+'|[^\s,;[\]{}]+/g) ?? [];
  return [row[1], ...neighbours].map((name) => name.replace(/^(["'])(.*)\1$/, "$2"));
}

/** Every line is a row, and a row that is named by a word is tied to another, which a caption such as `Girth: ∞` is not. */
export function isNamedLists({ texts }: Head): boolean {
  if (rowOf(texts[0]) === undefined) return false;
  const rows = texts.map(rowOf);
  if (!rows.every((row) => row !== undefined)) return false;
  const owners = new Set(rows.map(([name]) => name));
  const listed = rows.flatMap((row) => row.slice(1));
  const isWord = (name: string): boolean => /\D/.test(name);
  // With no space after it the colon may be part of a name, as in chr1:100.
  if (texts.some((text) => /:\S/.test(text))) {
    const isClosed = owners.size === rows.length && rows.length > 1 && listed.every((name) => owners.has(name));
    return isClosed && (listed.some(isWord) || !texts.some((text) => /:(\s|$)/.test(text)));
  }
  const hasBrackets = texts[0].includes("[");
  if (listed.some((name) => (isWord(name) || hasBrackets) && owners.has(name))) return true;
  // The rows of one side of a bipartite graph share their neighbours.
  return [...owners, ...listed].every(isWord) && new Set(listed).size < listed.length;
}

/** Rows `a: b c`. Either every edge stands in both of its rows, or every edge stands in one. */
export function namedListsParser(intake: Intake): Parser {
  const builder = new GraphBuilder(intake);
  const owners = new Set<number>();
  const end = (): void => {
    if (builder.hasTwoWayArc) builder.checkTwoWay();
    const colour = builder.names.find((name, v) => isColour(name) && !/^[gr]$/.test(name) && !owners.has(v));
    if (colour) throw new InputError(`${shown(colour)} has no row, and lists have no colours; use an edge list`);
    builder.emitIfAny();
  };
  return ofContent(end, (text, number) => {
    const row = rowOf(text);
    if (row === undefined) throw new InputError(`expected a row such as "a: b c", not ${shown(text)}`);
    const [u, ...neighbours] = row.map((name) => builder.vertex(name));
    if (owners.has(u)) throw new InputError(`vertex ${shown(row[0])} has a row already`);
    owners.add(u);
    for (const v of neighbours) builder.arc(u, v, number);
  });
}

/** What networkx's `write_adjlist` writes: on each line a vertex, and then some of its neighbours. */
export function adjlistParser(intake: Intake): Parser {
  const builder = new GraphBuilder(intake);
  return ofContent(builder.emitIfAny, (text, number) => {
    const [u, ...neighbours] = fieldsOf(text).map((name) => builder.vertex(name));
    for (const v of neighbours) builder.arc(u, v, number, "merge");
  });
}

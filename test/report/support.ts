import { SaxesParser } from "saxes";
import { range } from "../../src/base/subsets";
import { type Edge, Graph } from "../../src/graph/graph";
import { certifyByTwoSat } from "../../src/paper/orientation/certified";
import { type Content, markup } from "../../src/report/markup";

/** Each would act in one of the formats, if it were not escaped. */
export const NAMES = [
  "<script>alert(1)</script>",
  'a"b',
  "\\input{x}",
  "|x|",
  "\\N",
  "%&amp;$#_^~--",
  "é α 中 😀",
  "\u001b[2J\n\u0000\u202e\ud800",
];

/** The names as a reader should see them. */
export const SHOWN = [...NAMES.slice(0, -1), "\\u001b[2J\\u000a\\u0000\\u202e\\ud800"];

export const allGreen = (graph: Graph) => certifyByTwoSat({ graph, green: range(graph.edgeCount) });

/** A cycle with chords, in the notation of Lederberg, Coxeter and Frucht. */
export function lcf(count: number, jumps: number[], names?: string[]) {
  const cycle = range(count).map((v): Edge => [v, (v + 1) % count]);
  const chords = range(count).map((v): Edge => [v, (v + count + jumps[v % jumps.length]) % count]);
  return Graph.of(count, [...cycle, ...chords.filter(([u, v]) => u < v)], names);
}

/** The cube, with those names. */
export const hostile = allGreen(lcf(8, [3, -3], NAMES));

/** The elements of a document, which must be well-formed XML, each with the class of its parent. */
export function elementsOf(xml: string) {
  const parser = new SaxesParser();
  const all: { name: string; attributes: Record<string, string>; within?: string; text: string }[] = [];
  const open: typeof all = [];
  parser.on("opentag", ({ name, attributes }) => {
    all.push({ name, attributes, within: open.at(-1)?.attributes.class, text: "" });
    open.push(all[all.length - 1]);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => {
    if (open.length > 0) open[open.length - 1].text += text;
  });
  parser.write(xml).close();
  return all;
}

export const textsOf = (xml: string) => elementsOf(xml).flatMap(({ name, text }) => (name === "text" ? [text] : []));

/** The HTML with its MathML flattened: a power is [base^exponent], and a subscript [base_index]. */
export function outline(content: Content) {
  const signs: string[] = [];
  return markup`${content}`.text.replace(/<\/mrow><mrow>|<\/?(?:m\w+|span)\b[^>]*>/g, (tag) => {
    if (/^<msu[pb]>/.test(tag)) return signs.push(tag === "<msup>" ? "^" : "_") ? "[" : "";
    return tag === "</mrow><mrow>" ? signs.pop() : /^<\/msu/.test(tag) ? "]" : "";
  });
}

/** A spec in which every text that a user can write is hostile. */
export const HOSTILE_SPEC = `
const { claim, each, Graph, hasSafeOrientation, integers, part } = require("bitprobe");
const names = ${JSON.stringify(NAMES)};
const text = names.join(" ");
const graph = Graph.of(8, ${JSON.stringify(lcf(8, [3, -3]).edges)}, names);
const step = part({ name: text, forAll: integers({ n: {} }), holds: "n == n" });
module.exports = [
  claim({
    id: names[0], statement: text, source: text, trusted: [text], seeAlso: text, expected: "refuted",
    finding: { class: "misprint", summary: text, repair: text, survives: text },
    forAll: each(text, [{ graph, green: graph.edges.map((_, e) => e) }]),
    holds: hasSafeOrientation,
  }),
  claim({ id: "safe-orientation-sharp", proof: [step], forAll: each("one", [1]), holds: (_, log) => (log.note(text), log.count(text), true) }),
  claim({ id: "classical-scheme", forAll: each("one", [{ [text]: text }]), holds: () => false }),
];`;

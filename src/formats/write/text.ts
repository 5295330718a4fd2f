import { InputError } from "../../base/errors";
import { detectFormat, EDGE_LIST_MARK } from "../read/detect";
import { looksLikeSyntax } from "../read/edge-list";
import { Head } from "../read/head";
import { Intake } from "../read/intake";
import { Trial } from "../read/trial";
import { MARKED } from "../text/remarks";
import { checkName, escapeXml, NOT_IN_XML, quoteDot } from "./escape";
import type { Listing } from "./listing";

/** A name ends at a space or a `#`; an opening quote or a tuple's first half would join it to the next field. */
const NOT_IN_EDGE_LIST = /^$|[\s#\p{Cc}\p{Cs}]|^"(?!.*"$)|^\(.*,$/u;
const NOT_IN_DOT = /(?![\t\n])[\p{Cc}\p{Cs}]/u;

/** Runs before anything is written, so that a refusal leaves no half file. */
function checkNames({ names }: Listing, forbidden: RegExp, format: string): void {
  for (const name of names ?? []) checkName(name, forbidden, format);
}

export function* edgeListPieces(listing: Listing): Generator<string> {
  if (listing.graph.vertexCount === 0) throw new InputError("an edge list cannot hold a graph with no vertices");
  checkNames(listing, NOT_IN_EDGE_LIST, "an edge list");
  const isOdd = (name: string): boolean => MARKED.test(name) || looksLikeSyntax(name);
  if (listing.names && (listing.names.some(isOdd) || !isPlain(edgeListLines(listing)))) yield `${EDGE_LIST_MARK}\n`;
  for (const line of edgeListLines(listing)) yield `${line}\n`;
}

function* edgeListLines({ graph, name, edges, hasGreen }: Listing): Generator<string> {
  for (const [u, v, green] of edges()) yield `${name(u)} ${name(v)}${hasGreen ? (green ? " G" : " R") : ""}`;
  for (let v = 0; v < graph.vertexCount; v++) if (graph.neighbours(v)[Symbol.iterator]().next().done) yield name(v);
}

/** Whether these lines are read as an edge list, with neither a refusal nor a warning. */
function isPlain(lines: Iterable<string>): boolean {
  const head = new Head();
  for (const line of lines) {
    head.add(line, head.lines.length + 1);
    if (!head.isWhole) break;
  }
  const intake = new Intake();
  try {
    if (detectFormat(head).format !== "edgelist") return false;
    const trial = new Trial(head, undefined, intake);
    for (const { raw, number } of head.lines) trial.line(raw, number);
    trial.end();
    return intake.guesses.length === 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function* graphmlPieces(listing: Listing): Generator<string> {
  const { graph, name, edges, hasGreen } = listing;
  checkNames(listing, NOT_IN_XML, "GraphML");
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  if (hasGreen) yield '  <key id="color" for="edge" attr.name="color" attr.type="string"/>\n';
  yield '  <graph edgedefault="undirected">\n';
  for (let v = 0; v < graph.vertexCount; v++) yield `    <node id="${escapeXml(name(v))}"/>\n`;
  for (const [u, v, green] of edges()) {
    const rest = hasGreen ? `><data key="color">${green ? "green" : "red"}</data></edge>` : "/>";
    yield `    <edge source="${escapeXml(name(u))}" target="${escapeXml(name(v))}"${rest}\n`;
  }
  yield "  </graph>\n</graphml>\n";
}

export function* dotPieces(listing: Listing): Generator<string> {
  const { graph, name, edges, hasGreen } = listing;
  checkNames(listing, NOT_IN_DOT, "DOT");
  yield "graph {\n";
  for (let v = 0; v < graph.vertexCount; v++) {
    // Graphviz keeps names that start with % for itself, and would display another.
    yield `  ${quoteDot(name(v))}${name(v).startsWith("%") ? ` [label=${quoteDot(name(v))}]` : ""};\n`;
  }
  for (const [u, v, green] of edges()) {
    yield `  ${quoteDot(name(u))} -- ${quoteDot(name(v))}${hasGreen ? ` [color=${green ? "green" : "red"}]` : ""};\n`;
  }
  yield "}\n";
}

export function* jsonPieces({ graph, name, edges, hasGreen }: Listing): Generator<string> {
  function* pairs(onlyGreen: boolean): Generator<string> {
    let comma = "";
    for (const [u, v, green] of edges()) {
      if (onlyGreen && !green) continue;
      yield `${comma}[${JSON.stringify(name(u))},${JSON.stringify(name(v))}]`;
      comma = ",";
    }
  }
  yield '{"vertices":[';
  for (let v = 0; v < graph.vertexCount; v++) yield `${v > 0 ? "," : ""}${JSON.stringify(name(v))}`;
  yield '],"edges":[';
  yield* pairs(false);
  yield '],"green":[';
  if (hasGreen) yield* pairs(true);
  yield "]}\n";
}

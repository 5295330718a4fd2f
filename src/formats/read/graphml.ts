import { InputError } from "../../base/errors";
import { DIRECTED } from "../../base/limits";
import { atLine, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import { type Attribute, isColourKey } from "./colour";
import type { Intake } from "./intake";

type Attributes = Readonly<Record<string, string | undefined>>;

/** Where each element that shapes the graph may stand. What `data` and `default` hold is free. */
const PARENT = new Map([
  ["key", "graphml"],
  ["graph", "graphml"],
  ["node", "graph"],
  ["edge", "graph"],
]);

/** Follows the elements of one GraphML document. */
class Document {
  readonly #open: string[] = [];
  readonly #keys = new Map<string, { name: string; forEdges: boolean; fallback: string }>();
  readonly #data = new Map<string, string>();
  #builder: GraphBuilder;
  #directed = false;
  #edge = { u: 0, v: 0, line: 0 };
  #value: { key: string; text: string; depth: number } | undefined;
  #lastKey = "";

  constructor(private readonly intake: Intake) {
    this.#builder = new GraphBuilder(intake);
  }

  open(tag: string, attributes: Attributes): void {
    const name = tag.slice(tag.indexOf(":") + 1).toLowerCase();
    const parent = this.#open.at(-1);
    const depth = this.#open.push(name);
    const need = (key: string): string => attributes[key] ?? refuse(`<${name}> has no ${key}`);
    if (this.#value) {
      if (name === "linestyle" && attributes.color && attributes.color !== "#000000") {
        this.intake.colours.refuse('the colours of a yEd drawing are not read; give the edges a "color" property');
      }
    } else if (parent === undefined) {
      if (name !== "graphml") refuse(`this XML is not GraphML: it starts with ${shown(tag)}`);
    } else if (name === "graph" && parent !== "graphml") refuse("nested graphs are not supported");
    else if (PARENT.has(name) && PARENT.get(name) !== parent) refuse(`<${name}> belongs in <${PARENT.get(name)}>`);
    else if (name === "key") {
      this.#lastKey = need("id");
      const forEdges = /^(edge|all)$/i.test(attributes.for ?? "all");
      this.#keys.set(this.#lastKey, { name: attributes["attr.name"] ?? this.#lastKey, forEdges, fallback: "" });
    } else if (name === "graph") {
      this.#builder = new GraphBuilder(this.intake);
      this.#directed = /^directed$/i.test(attributes.edgedefault?.trim() ?? "");
    } else if (name === "node") this.#builder.declare(need("id"));
    else if (name === "edge") this.#startEdge(need("source"), need("target"), attributes);
    else if (name === "data") this.#value = { key: need("key"), text: "", depth };
    else if (name === "default") this.#value = { key: this.#lastKey, text: "", depth };
    else if (name !== "desc" && name !== "port") refuse(`the element ${shown(tag)} is not supported`);
  }

  text(text: string): void {
    if (this.#value?.depth === this.#open.length) this.#value.text += text;
  }

  close(): void {
    const name = this.#open.pop();
    if (this.#value && this.#value.depth <= this.#open.length) return;
    if (this.#value) this.#store(this.#value.key, this.#value.text.trim());
    else if (name === "edge") this.#endEdge();
    else if (name === "graph") this.#builder.emit();
    this.#value = undefined;
  }

  #store(id: string, value: string): void {
    const key = this.#keys.get(id);
    if (this.#open.at(-1) === "key" && key) key.fallback = value;
    if (this.#open.at(-1) !== "edge") return;
    if ((this.#data.get(id) ?? value) !== value)
      this.intake.colours.refuse(`this edge has two values for ${shown(key?.name ?? id)}`);
    this.#data.set(id, value);
  }

  #startEdge(source: string, target: string, attributes: Attributes): void {
    const directed = attributes.directed === undefined ? this.#directed : !/^(false|0)$/i.test(attributes.directed);
    if (directed) refuse(`${DIRECTED}; if direction means nothing, set edgedefault="undirected"`);
    const { line } = this.intake;
    this.#edge = { u: this.#builder.declared(source, line), v: this.#builder.declared(target, line), line };
    this.#data.clear();
    for (const key in attributes) if (isColourKey(key)) this.#data.set(key, attributes[key] ?? "");
  }

  #endEdge(): void {
    const attributes: Attribute[] = [];
    for (const [id, value] of this.#data) attributes.push([this.#keys.get(id)?.name ?? id, value]);
    for (const [id, { name, forEdges, fallback }] of this.#keys) {
      if (forEdges && !this.#data.has(id)) attributes.push([name, fallback]);
    }
    const { u, v, line } = this.#edge;
    atLine(line, () => this.#builder.edge(u, v, this.intake.colours.isGreen(attributes), line));
  }
}

function refuse(cause: string): never {
  throw new InputError(cause);
}

/** saxes knows only XML's five entities and fetches nothing, so a DOCTYPE has no effect. */
export function graphmlParser(intake: Intake): Parser {
  const { SaxesParser } = require("saxes") as typeof import("saxes");
  const xml = new SaxesParser({ xmlns: false, position: false } as const);
  const document = new Document(intake);
  xml.on("opentag", ({ name, attributes }) => document.open(name, attributes));
  xml.on("text", (text) => document.text(text));
  xml.on("cdata", (text) => document.text(text));
  xml.on("closetag", () => document.close());
  xml.on("error", ({ message }) => refuse(`invalid XML: ${message.slice(0, 100).replace(/\.$/, "")}`));
  let started = false;
  return {
    line(line) {
      if (!started && /^\s*(#|$)/.test(line)) return;
      xml.write(`${started ? line : line.trimStart()}\n`);
      started = true;
    },
    end() {
      if (started) xml.close();
    },
  };
}

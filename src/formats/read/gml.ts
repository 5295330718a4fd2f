import { decodeHTMLStrict } from "entities/decode";
import { InputError } from "../../base/errors";
import { checkLength, DIRECTED, MULTIGRAPH } from "../../base/limits";
import { atLine, LineError, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Attribute } from "./colour";
import type { Intake } from "./intake";

const MAX_DEPTH = 1000;

const KINDS = [
  ["directed", `${DIRECTED}; if direction means nothing, write "directed 0"`],
  ["multigraph", `${MULTIGRAPH}; if no edge is repeated, write "multigraph 0"`],
];

/** The values of one list, by their keys as they are written. */
class Values extends Map<string, string> {
  line = 0;

  /** Takes out the value of one of GML's own keys. A user's `Source` serves only where there is no `source`. */
  take(key: string): string | undefined {
    const found = this.has(key) ? key : ([...this.keys()].find((other) => other.toLowerCase() === key) ?? key);
    const value = this.get(found);
    this.delete(found);
    return value;
  }

  need(key: string, owner: string): string {
    const value = this.take(key);
    if (value === undefined) throw new InputError(`this ${owner} has no ${key}`);
    return value;
  }
}

/** Follows the keys, values and lists of a GML file. */
class Document {
  /** For each open list, the keys that lead to it, as in `graph.edge.graphics`, or `?` where nothing counts. */
  readonly open: string[] = [];
  #builder: GraphBuilder;
  /** What may name each vertex: `label`, the same key in any case, and `name`. */
  #labels: (string | undefined)[][] = [];
  /** The values of the graph, and of the node or edge in hand. */
  readonly #graph = new Values();
  readonly #values = new Values();

  constructor(private readonly intake: Intake) {
    this.#builder = new GraphBuilder(intake);
  }

  start(key: string, line: number): void {
    const path = this.open.length === 0 ? key : `${this.open.at(-1)}.${key}`;
    if (this.open.length === MAX_DEPTH) throw new InputError("this GML is nested too deeply to be a graph");
    if (/^(node|edge|graph\.((node|edge)\.)?graph)$|^graph\.(node|edge)\.(node|edge)$/.test(path))
      throw new InputError(`${shown(key)} is out of place: a file holds graphs, and a graph holds nodes and edges`);
    this.open.push(/^graph(\.node|\.edge(\.graphics)?)?$/.test(path) ? path : "?");
    if (path === "graph") [this.#builder, this.#labels] = [new GraphBuilder(this.intake), [[], [], []]];
    if (path !== "graph.node" && path !== "graph.edge") return;
    this.#checkKind();
    this.#values.clear();
    this.#values.line = line;
  }

  value(key: string, value: string): void {
    const path = this.open.at(-1);
    if (path === "graph" && /^(directed|multigraph)$/i.test(key)) this.#graph.set(key, value).line = this.intake.line;
    else if (path === "graph.edge.graphics") {
      if (/^fill$/i.test(key) && !/^(#000000(ff)?|black)$/i.test(value)) this.#values.set("graphics.fill", value);
    } else if (path === "graph.node" || path === "graph.edge") {
      if (this.#values.has(key) && /^(id|source|target)$/i.test(key))
        throw new InputError(`${shown(key)} is given twice`);
      if (this.#values.has(key) && /^colou?r$/i.test(key)) this.intake.colours.refuse(`${shown(key)} is given twice`);
      this.#values.set(key, value);
    }
  }

  close(): void {
    const path = this.open.pop();
    if (path === undefined) throw new InputError('this "]" closes nothing');
    atLine(this.#values.line, () => {
      if (path === "graph.node") this.#endNode();
      if (path === "graph.edge") this.#endEdge();
    });
    if (path !== "graph") return;
    this.#checkKind();
    const [exact, anyCase, names] = this.#labels;
    const orIds = this.#builder.names.map((id, v) => exact[v] ?? id);
    this.#builder.emit(exact.some((label) => label !== undefined) ? exact : anyCase, names, orIds);
  }

  #checkKind(): void {
    for (const [key, cause] of KINDS)
      if (!/^(0|false)$/i.test(this.#graph.take(key) ?? "0")) throw new LineError(this.#graph.line, cause);
    this.#graph.clear();
  }

  #endNode(): void {
    const values = this.#values;
    const v = this.#builder.declare(values.need("id", "node"));
    const [exact, anyCase, names] = this.#labels;
    [exact[v], anyCase[v], names[v]] = [values.get("label"), values.take("label"), values.take("name")];
  }

  #endEdge(): void {
    const values = this.#values;
    const [u, v] = ["source", "target"].map((key) => this.#builder.declared(values.need(key, "edge"), values.line));
    // A drawing's colour counts only where the edge has none of its own.
    const fill = values.take("graphics.fill");
    const attributes: Attribute[] = [...values];
    if (fill !== undefined && !attributes.some(([key]) => /^colou?r$/i.test(key))) attributes.push(["colour", fill]);
    this.#builder.newEdge(u, v, this.intake.colours.isGreen(attributes), values.line);
  }
}

/** Numbers are code points here, whereas HTML would take some for Windows-1252. */
function unescaped(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+)|\w+);/gi, (entity, digits?: string) => {
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : digits ? entity : decodeHTMLStrict(entity);
  });
}

/** Keys, each followed by a number, a string or a list in brackets. Line breaks mean nothing, even in a string. */
export function gmlParser(intake: Intake): Parser {
  const document = new Document(intake);
  let key: string | undefined;
  let string: { text: string; line: number } | undefined;

  const take = (token: string, line: number): void => {
    if (key === undefined) {
      if (token === "]") document.close();
      else if (/^[a-z_]\w*$/i.test(token)) key = token;
      else throw new InputError(`expected a key, not ${shown(token)}`);
      return;
    }
    if (token === "]") throw new InputError(`${shown(key)} has no value`);
    if (token === "[") document.start(key.toLowerCase(), line);
    else document.value(key, token[0] === '"' ? unescaped(token.slice(1, -1)) : token.replace(/^\+?0*(?=\d+$)/, ""));
    key = undefined;
  };

  return {
    line(line, number) {
      const tokens = /"[^"]*"?|[[\]#]|[^\s"[\]]+/g;
      if (string) {
        tokens.lastIndex = line.indexOf('"') + 1;
        string.text += `\n${line.slice(0, tokens.lastIndex || undefined)}`;
        checkLength(string.text.length, "string");
        if (tokens.lastIndex === 0) return;
        take(string.text, number);
        string = undefined;
      }
      for (const [token] of line.matchAll(tokens)) {
        if (token === "#") return;
        if (/^"[^"]*$/.test(token)) string = { text: token, line: number };
        else take(token, number);
      }
    },
    end() {
      if (string) throw new LineError(string.line, "this string is never closed");
      if (key !== undefined || document.open.length > 0) throw new InputError("this GML is cut short");
    },
  };
}

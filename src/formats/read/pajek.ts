import { InputError } from "../../base/errors";
import { DIRECTED } from "../../base/limits";
import { checkCount, decimal, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import { type Attribute, isColourKey } from "./colour";
import type { Intake } from "./intake";

/** The lines from one `*Vertices` to the next network. */
class Network {
  readonly #builder: GraphBuilder;
  readonly #labels: (string | undefined)[] = [];
  /** In a two-mode network, the number of vertices of the first mode, which are the rows of its matrix. */
  readonly #firstMode: number;
  #section = "vertices";
  #sectionLine = 0;
  #entries = 0;

  constructor(
    counts: string,
    private readonly intake: Intake,
  ) {
    const match = /^(\d+)(?: (\d+))?$/.exec(counts);
    if (match === null) throw new InputError(`expected the number of vertices, not ${shown(counts)}`);
    this.#builder = new GraphBuilder(intake, Number(match[1]));
    this.#firstMode = Number(match[2] ?? 0);
    if (this.#firstMode > Number(match[1])) throw new InputError("the first mode has more vertices than the network");
  }

  start(section: string, line: number): void {
    this.#endSection();
    if (!/^(edges|arcs)(list)?$|^matrix$/.test(section))
      throw new InputError(`the section ${shown(`*${section}`)} is not supported`);
    [this.#section, this.#sectionLine, this.#entries] = [section, line, 0];
  }

  add(fields: readonly string[], line: number): void {
    const builder = this.#builder;
    if (this.#section === "matrix") for (const field of fields) this.#addEntry(field, line);
    else if (this.#section === "vertices") this.#labels[builder.numbered(fields[0])] = fields[1] ?? fields[0];
    else if (this.#section.startsWith("arcs")) throw new InputError(`this is an arc: ${DIRECTED}`);
    else if (this.#section === "edgeslist") {
      const [u, ...neighbours] = fields.map((field) => builder.numbered(field));
      for (const v of neighbours) builder.arc(u, v, line, "merge");
    } else if (fields.length < 2) throw new InputError("this edge lacks an end");
    else {
      const green = this.intake.colours.isGreen(coloursOf(fields));
      builder.newEdge(builder.numbered(fields[0]), builder.numbered(fields[1]), green, line);
    }
  }

  end(): void {
    this.#endSection();
    const labels = Array.from({ length: this.#builder.vertexCount }, (_, v) => this.#labels[v] ?? String(v + 1));
    this.#builder.emit(labels);
  }

  get #shape(): [rows: number, columns: number] {
    const count = this.#builder.vertexCount;
    return [this.#firstMode || count, count - this.#firstMode];
  }

  #addEntry(field: string, line: number): void {
    const [rows, columns] = this.#shape;
    const value = decimal(field);
    if (value === undefined) throw new InputError(`${shown(field)} is not an entry of a matrix`);
    if (this.#entries === rows * columns) throw new InputError("the matrix has too many entries");
    const [u, v] = [Math.floor(this.#entries / columns), this.#firstMode + (this.#entries++ % columns)];
    if (value !== 0) this.#builder.arc(u, v, line);
  }

  #endSection(): void {
    if (this.#section !== "matrix") return;
    const [rows, columns] = this.#shape;
    checkCount(this.#sectionLine, rows * columns, this.#entries, "entry", "entries");
    if (this.#firstMode === 0) this.#builder.checkTwoWay();
  }
}

/** After the ends and perhaps a weight come keys and values. Pajek's key for the colour is `c`; networkx's is `color`. */
function coloursOf(fields: readonly string[]): Attribute[] {
  const attributes: Attribute[] = [];
  for (let at = decimal(fields[2] ?? "") === undefined ? 2 : 3; at < fields.length; at += 2) {
    const [key, value] = at + 1 < fields.length ? [fields[at], fields[at + 1]] : ["c", fields[at]];
    if (/^black$/i.test(value)) continue;
    if (/^c$/i.test(key)) attributes.push(["colour", value]);
    else if (isColourKey(key)) attributes.push([key, value]);
  }
  return attributes;
}

/** `*Vertices N`, labels, and sections of edges. A project file holds several networks, and other data that is skipped. */
export function pajekParser(intake: Intake): Parser {
  let network: Network | undefined;
  let skipping = false;
  const end = (): void => {
    network?.end();
    network = undefined;
  };
  return {
    line(line, number) {
      if (/^\s*([%#]|$)/.test(line)) return;
      const fields = Array.from(line.matchAll(/"([^"]*)"(?!\S)|\S+/g), (match) => match[1] ?? match[0]);
      const section = /^\s*\*(\w+)/.exec(line)?.[1].toLowerCase() ?? "";
      if (/^(network|partition|vector|permutation|cluster|hierarchy)$/.test(section)) {
        end();
        skipping = section !== "network";
      } else if (skipping) return;
      else if (section === "vertices") {
        end();
        network = new Network(fields.slice(1).join(" "), intake);
      } else if (network === undefined) throw new InputError(`expected "*Vertices N", not ${shown(line.trim())}`);
      else if (section === "") network.add(fields, number);
      else network.start(section, number);
    },
    end,
  };
}

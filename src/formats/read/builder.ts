import { InputError } from "../../base/errors";
import { checkSize, DIRECTED, MULTIGRAPH } from "../../base/limits";
import { Graph } from "../../graph/graph";
import { LineError, shown } from "../text/parser";
import type { Intake } from "./intake";

/** Gathers a simple graph. Its vertices are either numbered from the start, or named, in order of first mention. */
export class GraphBuilder {
  readonly #numbers = new Map<string, number>();
  readonly names: string[] = [];
  readonly #ends: number[] = [];
  readonly #isGreen: boolean[] = [];
  readonly #lines: number[] = [];
  /** For each edge that came as an arc: 1 if it was listed from its lower end, plus 2 if from its higher. */
  readonly #directions: number[] = [];
  /** The ends that no node has declared yet, with the line of their first use. */
  readonly #undeclared = new Map<string, number>();
  readonly #looped = new Set<number>();
  /** The loops that were left out, and the edges that were merged with earlier ones. */
  loops = 0;
  repeats = 0;
  /** A hash table of edges by their ends, never more than half full; −1 is free. A Map is several times as slow. */
  #slots = new Array<number>(32).fill(-1);

  /** With a count, the vertices are so many, numbered from `first`. They cost nothing until `emit`. */
  constructor(
    private readonly intake: Intake,
    private readonly count = 0,
    private readonly first: 0 | 1 = 1,
  ) {
    checkSize(count, 0);
  }

  get vertexCount(): number {
    return this.count + this.names.length;
  }

  get edgeCount(): number {
    return this.#lines.length;
  }

  find(name: string): number | undefined {
    return this.#numbers.get(name);
  }

  /** The number of the vertex with this name, which is added if it is new. */
  vertex(name: string): number {
    let v = this.#numbers.get(name);
    if (v === undefined) {
      v = this.names.length;
      checkSize(v + 1, 0);
      this.#numbers.set(name, v);
      this.names.push(name);
    }
    return v;
  }

  /** For the formats that declare each vertex once, by an id. */
  declare(id: string): number {
    if (!this.#undeclared.delete(id) && this.#numbers.has(id))
      throw new InputError(`two nodes have the id ${shown(id)}`);
    return this.vertex(id);
  }

  /** The vertex with this id. Given the `line` of this use, it may be declared later. */
  declared(id: string, line?: number): number {
    if (this.#numbers.has(id)) return this.vertex(id);
    if (line === undefined) throw new InputError(`no node has the id ${shown(id)}`);
    this.#undeclared.set(id, line);
    return this.vertex(id);
  }

  /** The vertex that a field stands for, where vertices are numbered. */
  numbered(field: string): number {
    const v = /^\d+(\.00?)?$/.test(field) ? Number(field) - this.first : -1;
    if (v >= 0 && v < this.count) return v;
    throw new InputError(`${shown(field)} is not one of the vertices ${this.first}…${this.count + this.first - 1}`);
  }

  /** An edge listed again is the same edge, and must have the same colour. */
  edge(u: number, v: number, green: boolean, line: number): void {
    if (u === v) {
      this.intake.allowLoop(this.#shown(u));
      this.loops++;
      return;
    }
    const slot = this.#slotOf(u, v);
    const known = this.#slots[slot];
    if (known >= 0) {
      this.repeats++;
      if (this.#isGreen[known] === green) return;
      const [edge, earlier] = [`the edge ${this.#shown(u)}–${this.#shown(v)}`, this.#lines[known]];
      this.intake.colours.refuse(
        earlier === line ? `${edge} has two colours` : `lines ${earlier} and ${line} give ${edge} two colours`,
      );
      return;
    }
    checkSize(0, this.edgeCount + 1);
    this.#slots[slot] = this.edgeCount;
    this.#ends.push(u, v);
    this.#isGreen.push(green);
    this.#lines.push(line);
    if (2 * this.edgeCount > this.#slots.length) this.#grow();
  }

  /** For the formats in which an edge listed again is a second edge. */
  newEdge(u: number, v: number, green: boolean, line: number, advice = ""): void {
    if (this.#slots[this.#slotOf(u, v)] >= 0) this.#refuseRepeat(u, v, advice);
    this.edge(u, v, green, line);
  }

  /** For the formats that list an edge from each of its ends. A second listing from one end is refused or merged. */
  arc(u: number, v: number, line: number, again: "refuse" | "merge" = "refuse"): void {
    if (u === v) {
      // Some formats list a loop twice, and some once.
      if (!this.#looped.has(u)) this.edge(u, v, false, line);
      this.#looped.add(u);
      return;
    }
    const known = this.#slots[this.#slotOf(u, v)];
    const [e, direction] = [known < 0 ? this.edgeCount : known, u < v ? 1 : 2];
    const isRepeat = (this.#directions[e] & direction) !== 0;
    if (isRepeat && again === "refuse") this.#refuseRepeat(u, v, "");
    if (isRepeat || this.#directions[e] === undefined) this.edge(u, v, false, line);
    this.#directions[e] |= direction;
  }

  /** Refuses the first arc whose reverse is missing. */
  checkTwoWay(cause = ""): void {
    const e = this.#directions.findIndex((directions) => directions < 3);
    if (e < 0) return;
    const [u, v] = this.#ends.slice(2 * e, 2 * e + 2).map((end) => this.#shown(end));
    throw new LineError(this.#lines[e], `${cause}${u} lists ${v}, but not the reverse: ${DIRECTED}`);
  }

  get hasTwoWayArc(): boolean {
    return this.#directions.includes(3);
  }

  /** Turns the edge between u and v green. False if there is none. */
  paint(u: number, v: number): boolean {
    const e = this.#slots[this.#slotOf(u, v)];
    if (e >= 0) this.#isGreen[e] = true;
    return e >= 0;
  }

  /** Hands the graph over. The names are the first list of `labels` that tells all the vertices apart, or else the ids. */
  emit(...labels: readonly (readonly (string | undefined)[])[]): void {
    for (const [id, line] of this.#undeclared) throw new LineError(line, `no node has the id ${shown(id)}`);
    const { vertexCount } = this;
    const green: number[] = [];
    for (let e = 0; e < this.edgeCount; e++) if (this.#isGreen[e]) green.push(e);
    const names = labels.find(
      (list): list is string[] =>
        list.length === vertexCount && !list.includes(undefined) && new Set(list).size === vertexCount,
    );
    this.intake.noteLookalikes(this.#numbers);
    this.intake.counts.loops += this.loops;
    this.intake.counts.repeats += this.repeats;
    this.intake.emit({ graph: Graph.fromEnds(vertexCount, this.#ends, names ?? this.#ownNames()), green });
  }

  /** For the formats in which a file with no vertex holds no graph. */
  readonly emitIfAny = (): void => (this.vertexCount > 0 ? this.emit() : undefined);

  #ownNames(): string[] | undefined {
    if (this.count === 0) return this.names;
    return this.first === 0 ? undefined : Array.from({ length: this.count }, (_, v) => String(v + 1));
  }

  #shown(v: number): string {
    return shown(this.names[v] ?? String(v + this.first));
  }

  #refuseRepeat(u: number, v: number, advice: string): never {
    throw new InputError(`${this.#shown(u)} and ${this.#shown(v)} are joined twice: ${MULTIGRAPH}${advice}`);
  }

  /** The slot that holds the edge between u and v, or the free one where it belongs. */
  #slotOf(u: number, v: number): number {
    const ends = this.#ends;
    const mask = this.#slots.length - 1;
    let hash = Math.imul(Math.min(u, v), 0x9e3779b1) + Math.max(u, v);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 13)) & mask; ; slot = (slot + 1) & mask) {
      const at = 2 * this.#slots[slot];
      if (at < 0 || (ends[at] === u && ends[at + 1] === v) || (ends[at] === v && ends[at + 1] === u)) return slot;
    }
  }

  #grow(): void {
    this.#slots = new Array<number>(2 * this.#slots.length).fill(-1);
    for (let e = 0; e < this.edgeCount; e++) this.#slots[this.#slotOf(this.#ends[2 * e], this.#ends[2 * e + 1])] = e;
  }
}

import type { ColouredGraph } from "../../graph/graph";
import { LineError, type Parser, shown } from "../text/parser";
import { MARKED, REMARK, Remarks } from "../text/remarks";
import { GraphBuilder } from "./builder";
import { type Doubt, hashDoubt, headerDoubt, MarkedLines, nameDoubt, PROMISE, syntaxDoubt } from "./doubts";
import { edgeListParser, isWholeLine } from "./edge-list";
import type { Head } from "./head";
import type { Intake } from "./intake";
import { isSameGraph, Reading, type Rival, rivalsOf } from "./rivals";
import { tableParser } from "./table";
import { findHeader } from "./table-header";

/** Where no edge list fits, a rival that has found this many graphs is believed, and its graphs no longer wait. */
const ENOUGH_GRAPHS = 100;

/**
 * Reads a file that nothing marks as another format: as an edge list, or with a `separator` as a table. Its rivals read
 * along. If it fits, that is its graph, with a warning for each doubt; if only a rival fits, the graphs are the rival's.
 */
export class Trial implements Parser {
  #builder!: GraphBuilder;
  readonly #remarks = new Remarks(isWholeLine);
  readonly #marked = new MarkedLines();
  readonly #own: Reading;
  readonly #rivals: Rival[];
  #chosen: Reading | undefined;
  #hashDoubt: Doubt | undefined;
  #hasRemarks = false;

  constructor(
    private readonly head: Head,
    private readonly separator: string | undefined,
    private readonly intake: Intake,
    private readonly fileName = "",
  ) {
    this.#own = new Reading(intake.options, (own) => {
      this.#builder = new GraphBuilder(own);
      return separator === undefined ? edgeListParser(own, { builder: this.#builder }) : tableParser(own, separator);
    });
    this.#rivals = rivalsOf(head, intake.options);
  }

  line(line: string, number: number): void {
    const wasOpen = this.#remarks.isOpen;
    const text = this.#remarks.strip(line);
    if (this.separator !== undefined) this.#own.take(line, number);
    else {
      if (text !== line) {
        if (!wasOpen && text === REMARK && MARKED.test(line) && !/^\s*\/\*/.test(line)) this.#marked.add(line, number);
        this.#hasRemarks = true;
      }
      if (text.includes("#")) this.#hashDoubt ??= hashDoubt(text, number);
      this.#own.take(text, number);
    }
    for (const reading of this.#rivals) {
      reading.take(text, number);
      // Any list of numbers can start like many small graphs.
      const fits = !this.#own.refusal && this.#builder.loops === 0;
      if (fits && reading.graphs.length > ENOUGH_GRAPHS) reading.refusal ??= new LineError(0, "");
    }
    if (!this.#own.refusal) return;
    const left = this.#heirs();
    if (left.length === 1 && left[0].graphs.length >= ENOUGH_GRAPHS) this.#chosen = left[0];
    if (this.#chosen) this.#handOver(this.#chosen);
    else if (left.length === 0) throw this.#refusal();
  }

  end(): void {
    const doubts = [this.#hashDoubt];
    if (this.separator === undefined) {
      this.#remarks.end();
      const { lines, doubt } = this.#marked.edges(this.#builder);
      for (const { text, number } of lines) this.#own.take(text, number);
      this.#hasRemarks &&= lines.length === 0;
      doubts.push(doubt);
    }
    for (const reading of [this.#own, ...this.#rivals]) reading.take();
    const [own] = this.#own.graphs;
    const pairs = this.#rivals.find(({ format }) => format === "pairs");
    // The counts "5 5" are no loop, so --drop-loops must not turn such a file into an edge list.
    const isOutdone = this.#heirs().some(({ counts }) => counts.loops < this.#own.counts.loops);
    if (this.#chosen) this.#handOver(this.#chosen);
    else if (this.#own.refusal || isOutdone) this.#handOver(this.#onlyHeir());
    else if (pairs && own?.graph.edgeCount === 0) this.#handOver(pairs);
    else if (own) {
      for (const doubt of [...doubts, nameDoubt(this.head, own.graph), ...this.#doubtsOn(own)])
        if (doubt) this.#warnOf(doubt);
      // Where a rival gives the same graph, what looked like a repeated edge was its line of counts.
      const twin = this.#heirs().find(({ graphs }) => graphs.length === 1 && isSameGraph(graphs[0], own));
      if (twin) this.#own.counts.repeats = twin.counts.repeats;
      if (this.#misnomer && !twin) this.intake.guess(`${this.#misnomer} (--input-format ${this.#format})`, 1);
      this.#handOver(this.#own);
    }
  }

  /** The flag that reads the file as it is read here. */
  get #format(): string {
    return this.separator !== undefined ? "csv" : this.#hasRemarks ? "edgelist-remarks" : "edgelist";
  }

  get #misnomer(): string | undefined {
    const [promised, kind] = [
      PROMISE.exec(this.fileName)?.[1],
      this.separator === undefined ? "an edge list" : "a table",
    ];
    return promised && `the name ends in .${promised}, but this is read as ${kind}`;
  }

  #doubtsOn(own: ColouredGraph): (Doubt | undefined)[] {
    const { head, separator } = this;
    const differing = this.#rivals.filter(
      ({ refusal, graphs }) =>
        !refusal && graphs.length === 1 && graphs[0].graph.edgeCount > 0 && !isSameGraph(graphs[0], own),
    );
    if (differing.length > 0) {
      const [{ number, text }] = head.lines;
      const others = differing.map(({ meaning, format }) => [`be ${meaning}`, format] as const);
      const doubt = { line: number, text, readAs: "part of the graph", others };
      if (differing.some(({ evidence }) => evidence === "strong"))
        throw new LineError(number, `${shown(text)} may ${listed([["be an edge", this.#format], ...others])}`);
      return [doubt];
    }
    if (separator === undefined) return [syntaxDoubt(head, own.graph, this.#format) ?? headerDoubt(head, own.graph)];
    // Under a header the cells are names, whatever they look like.
    const rows = head.lines.map(({ text }) =>
      text.split(separator === " " ? /\s+/ : separator).map((cell) => cell.trim()),
    );
    return findHeader(rows) ? [] : [syntaxDoubt(head, own.graph, this.#format)];
  }

  #warnOf({ line, text, readAs, others }: Doubt): void {
    const reading = `${shown(text)} is read as ${readAs} (--input-format ${this.#format})`;
    this.intake.guess(`${reading}, but may ${listed(others)}`, line);
  }

  /** The rivals that could still take the place of a reading that has failed. */
  #heirs(): Rival[] {
    // Any lines are a list of labels, so it is the edges that speak for TGF.
    const isEmpty = ({ format, graphs }: Rival): boolean => format === "tgf" && graphs[0]?.graph.edgeCount === 0;
    return this.#rivals.filter((rival) => !rival.refusal && rival.evidence !== "weak" && !isEmpty(rival));
  }

  #onlyHeir(): Reading {
    const heirs = this.#heirs();
    if (heirs.length === 0) throw this.#refusal();
    const [reading] = heirs;
    const agrees = ({ graphs }: Rival): boolean =>
      graphs.length === reading.graphs.length && graphs.every((graph, at) => isSameGraph(graph, reading.graphs[at]));
    if (heirs.slice(1).every(agrees)) return reading;
    const [{ number, text }] = this.head.lines;
    const meanings = listed(heirs.map(({ meaning, format }) => [`be ${meaning}`, format]));
    throw new LineError(number, `${shown(text)} may ${meanings}`);
  }

  /** Why the file is no edge list, and why it is not the rival either that got further. */
  #refusal(): LineError {
    const own = this.#own.refusal as LineError;
    const [best] = this.#rivals.toSorted((a, b) => b.line - a.line);
    if (!best?.refusal || best.format === "tgf" || best.line <= this.#own.line)
      return this.#misnomer ? new LineError(own.line, `${this.#misnomer}, and then: ${own.message}`) : own;
    const both = `read as ${best.format}: ${best.refusal.message}; read as ${this.#format}, line ${own.line} fails too`;
    return new LineError(best.refusal.line, both);
  }

  #handOver(reading: Reading): void {
    this.intake.adopt(reading);
    if (reading.refusal) throw reading.refusal;
  }
}

function listed(others: Doubt["others"]): string {
  return others.map(([meaning, format]) => (format ? `${meaning} (--input-format ${format})` : meaning)).join(", or ");
}

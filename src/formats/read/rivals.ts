import { InputError } from "../../base/errors";
import type { ColouredGraph } from "../../graph/graph";
import { type LineError, located, ofContent, type Parser } from "../text/parser";
import { isColour } from "./colour";
import { countedParser } from "./counted";
import type { InputFormat } from "./formats";
import type { Head } from "./head";
import { Intake, type Policy } from "./intake";
import { metisParser } from "./metis";
import { pairsParser } from "./pairs";
import { tgfParser } from "./tgf";

/** One way to read a file, followed to its end or to its first refusal. Its graphs are held until it is chosen. */
export class Reading extends Intake {
  refusal: LineError | undefined;
  readonly #parser: Parser;

  constructor(options: Policy, parser: (intake: Intake) => Parser) {
    super(options);
    this.#parser = parser(this);
  }

  /** No text means the end of the file. */
  take(text?: string, number: number = this.line): void {
    if (this.refusal) return;
    this.line = number;
    try {
      if (text === undefined) this.#parser.end();
      else this.#parser.line(text, number);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      [this.line, this.refusal] = [number, located(error, number) as LineError];
    }
  }
}

/** The reading in a format whose files can look like an edge list from start to end. */
export interface Rival extends Reading {
  readonly format: InputFormat;
  /** What the file may be, in words. */
  readonly meaning: string;
  /** If the file fits: "weak" is worth a warning, "good" is also read where no edge list fits, "strong" stops one. */
  readonly evidence: "weak" | "good" | "strong";
}

/** The rivals that the head leaves open. A plain edge list has none, or refutes them within a few lines. */
export function rivalsOf(head: Head, options: Policy): Rival[] {
  const first = head.lines[0]?.text ?? "";
  const rivals: Rival[] = [];
  const add = (format: InputFormat, parser: (intake: Intake) => Parser, evidence: Rival["evidence"], meaning: string) =>
    rivals.push(Object.assign(new Reading(options, parser), { format, evidence, meaning }));
  if (/^\d+[,;]*$/.test(first)) add("counted", countedParser, "weak", "the number of vertices, above the edges");
  if (/^\d+[\s,;]+\d+[,;]*$/.test(first)) add("counted", countedParser, "good", "the counts of vertices and edges");
  if (/^\d+(\s+\d+){1,3}$/.test(first)) add("metis", metisParser, "good", "the counts of a METIS file");
  const tgf = evidenceOfTgf(head);
  if (tgf) add("tgf", tgfParser, tgf, "a vertex of a TGF file");
  if (!head.isWhole && head.texts.every((text) => /^[[({].*[\])}]$/.test(text) && text.includes(",")))
    add("pairs", onePairALine, "good", "a pair");
  return rivals;
}

/** Above the line `#`, no label is a colour or the id of another vertex. Most programs number the vertices. */
function evidenceOfTgf({ lines, firstBareHash, isWhole }: Head): Rival["evidence"] | undefined {
  if (firstBareHash === undefined && isWhole) return undefined;
  const above = lines.filter(({ number }) => number < (firstBareHash ?? Infinity));
  const rows = above.map(({ text }) => text.split(/\s+/, 4));
  const ids = new Set(rows.map(([id]) => id));
  const isEdge = ([id, label, third = ""]: string[]): boolean =>
    (label !== id && ids.has(label) && third === "") || isColour(third) || third[0] === "{";
  if (ids.size < rows.length || rows.some(isEdge)) return undefined;
  const isNumbered = rows.every(([id], at) => id === String(at + Number(rows[0][0] === "1")));
  if (isNumbered) return rows.some(([, label = ""]) => /\D/.test(label)) ? "strong" : "good";
  // Without numbers or a "#" in sight, reading along would only double the cost of a large matching.
  return firstBareHash !== undefined && rows.every((row) => row.length < 3 && !/[,;]/.test(row[0]))
    ? "weak"
    : undefined;
}

/** Two tuples on a line are an edge between them. */
function onePairALine(intake: Intake): Parser {
  const pairs = pairsParser(intake);
  return ofContent(pairs.end, (text, number) => {
    if (/[\])}]\s+[[({]/.test(text)) throw new InputError("expected one pair");
    pairs.line(text, number);
  });
}

export function isSameGraph({ graph: a }: ColouredGraph, { graph: b }: ColouredGraph): boolean {
  if (a.vertexCount !== b.vertexCount || a.edgeCount !== b.edgeCount) return false;
  const numbers = new Map(Array.from({ length: a.vertexCount }, (_, v) => [a.name(v), v]));
  const inA = Array.from({ length: b.vertexCount }, (_, v) => numbers.get(b.name(v)) ?? -1);
  if (inA.includes(-1)) return false;
  return b.ends.every((end, at) => at % 2 === 1 || a.edgeBetween(inA[end], inA[b.ends[at + 1]]) !== undefined);
}

import { InputError } from "../../base/errors";
import { type Chunks, unpacked } from "../text/bytes";
import { linesOf, withPauses } from "../text/lines";
import { content, LineError, located, type Parser } from "../text/parser";
import { Remarks } from "../text/remarks";
import { type Detected, detectFormat, evidentFormat } from "./detect";
import { likeliestSeparator } from "./detect-separator";
import { isWholeLine } from "./edge-list";
import { isNautySoFar } from "./evidence";
import { FORMATS, type InputFormat } from "./formats";
import { Head } from "./head";
import { Intake, type Policy, type ReadGraph } from "./intake";
import { Trial } from "./trial";

/** A short line can stand for a large graph, so a batch is also cut off at this many vertices and edges. */
const BATCH_SIZE = 50_000;

/** The most that is held while the format is not known: characters, and 16 for each line. */
const MAX_HELD = 32_000_000;

export interface ReadOptions extends Policy {
  readonly inputFormat?: InputFormat;
}

export interface Source {
  readonly chunks: Chunks;
  /** What messages call it. */
  readonly label: string;
  /** Its next line may be long in coming. */
  readonly isPipe?: boolean;
}

/** The graphs of a source, in batches. There is at least one. `warn` is told of guesses at once, and of losses at the end. */
export async function* parseGraphs(
  source: Source,
  options: ReadOptions = {},
  warn: (message: string) => void = () => undefined,
): AsyncGenerator<ReadGraph[]> {
  const { label } = source;
  const intake = new Intake(options);
  function* flush(): Generator<ReadGraph[]> {
    const { graphs } = intake;
    if (graphs.length === 0) return;
    [intake.graphs, intake.size] = [[], 0];
    for (const { line, text } of intake.guesses.splice(0)) warn(`${label}:${line}: ${text}`);
    yield graphs;
  }
  const sayLosses = (): void => {
    process.off("exit", sayLosses);
    for (const loss of intake.losses()) warn(`${label}: ${loss}`);
  };
  // A command may end before its input does.
  process.on("exit", sayLosses);
  try {
    const { start, chunks } = await unpacked(source.chunks, label);
    const format = options.inputFormat;
    const isBinary = format ? format === "planar-code" : start.toString("latin1", 0, 13) === ">>planar_code";
    const steps = isBinary
      ? (await import("./planar-code.js")).readPlanarCode(chunks, label, intake)
      : readText({ ...source, chunks }, format, intake);
    for await (const _ of steps) yield* flush();
    if (intake.counts.graphs === 0)
      throw new LineError(intake.line || 1, "there is no graph: the file is empty, or has only comments and headers");
    yield* flush();
  } catch (error) {
    yield* flush();
    throw error instanceof LineError ? new InputError(`${label}:${error.line}: ${error.message}`) : error;
  } finally {
    sayLosses();
  }
}

/** Fills `intake`, and yields whenever its graphs should be handed on. */
async function* readText(
  { chunks, label, isPipe }: Source,
  format: InputFormat | undefined,
  intake: Intake,
): AsyncGenerator<void> {
  let parser: Parser | undefined;
  let advice = "";
  const blamed = (error: unknown): unknown => {
    const found = located(error, Math.max(1, intake.line));
    return found instanceof LineError ? new LineError(found.line, found.message + advice) : found;
  };
  const batches = linesOf(chunks, (text, line) => intake.guess(text, line));
  for await (const { detected, lines, skipped = 0 } of withFormat(batches, format, isPipe)) {
    parser ??= await parserFor(detected, intake, label);
    if (detected.mayBeNames) advice = " (if this is an edge list, pass --input-format edgelist)";
    intake.line += skipped;
    try {
      for (let at = 0; at < lines.length; at++) {
        parser.line(lines[at], ++intake.line);
        if (intake.size > BATCH_SIZE) yield;
      }
    } catch (error) {
      throw blamed(error);
    }
    yield;
  }
  try {
    parser?.end();
  } catch (error) {
    throw blamed(error);
  }
}

async function parserFor({ format, separator, onTrial }: Detected, intake: Intake, label: string): Promise<Parser> {
  if (onTrial) return new Trial(onTrial, separator, intake, label);
  const { parser: open, remarks: where } = FORMATS[format];
  const parser = (await open?.(intake, separator ?? "")) as Parser;
  if (where === "nowhere") return parser;
  const remarks = new Remarks(where === "on top" ? undefined : isWholeLine);
  let isPastTop = false;
  return {
    line(line, number) {
      const text = isPastTop ? line : remarks.strip(line);
      if (where === "on top") isPastTop ||= content(text) !== "";
      parser.line(text, number);
    },
    end() {
      remarks.end();
      parser.end();
    },
  };
}

/**
 * The same lines, held back until their format is known. An endless top of comments is only counted, as `skipped`.
 * Short graphs such as `Bw` may also be names, but not in a pipe that falls quiet after them.
 */
async function* withFormat(
  batches: AsyncGenerator<string[]>,
  format: InputFormat | undefined,
  isPipe = false,
): AsyncGenerator<{ detected: Detected; lines: string[]; skipped?: number }> {
  let detected: Detected | undefined = format === undefined || format === "csv" ? undefined : { format };
  const head = new Head();
  let held: string[] = [];
  let [length, skipped] = [0, 0];
  const decide = (): Detected =>
    format === "csv" ? { format, separator: likeliestSeparator(head.lines) } : detectFormat(head);
  for await (const lines of withPauses(batches, () => isPipe && !format && !detected && isNautySoFar(head))) {
    if (lines === undefined) detected = { format: "graph6", mayBeNames: true };
    else if (detected) {
      yield { detected, lines };
      continue;
    }
    const before = head.lines.length;
    for (const line of lines ?? []) {
      head.add(line, skipped + held.push(line));
      length += line.length + 16;
    }
    if (!format && before < 10 && head.lines.length > before) detected = evidentFormat(head);
    if (length > MAX_HELD && held.every((line) => content(line) === ""))
      [skipped, held, length] = [skipped + held.length, [], 0];
    if (length > MAX_HELD && held.length > 1000) head.isWhole = false;
    if (!head.isWhole) detected ??= decide();
    if (detected) yield { detected, lines: held.splice(0), skipped };
  }
  if (!detected && (head.lines.length > 0 || (!format && held.some(content))))
    yield { detected: decide(), lines: held, skipped };
}

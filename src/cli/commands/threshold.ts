import type { Command } from "commander";
import { EXIT, Undecided } from "../../base/errors";
import { counted } from "../../base/text";
import { inCoq } from "../../paper/orientation/threshold/coq";
import { findThreshold, type Searched, WITNESS_ORDER } from "../../paper/orientation/threshold/search";
import { TRUSTED } from "../../paper/orientation/threshold/trusted";
import { explainCertificate } from "../../paper/report/portrayals";
import type { Certificate } from "../../verify/certificate";
import { example, integer, seconds } from "../arguments";
import { type Draw, withDrawOptions } from "../draw";
import { printJson, tell } from "../output";
import { printLines } from "../print-lines";

/** The graphs have about 3G/2 vertices, and a canonical form takes at most 1,000. */
const MAX_GIRTH = 500;

interface Options {
  readonly girth: number;
  readonly timeout?: number;
  readonly draw?: Draw;
  readonly json?: boolean;
}

interface Answer {
  readonly girth: number;
  readonly leastUnsafe: number | null;
  readonly verdict: "proved" | "unknown";
  readonly counterexample: Certificate | null;
  readonly minimalIn: string | null;
  readonly reason: string | null;
  readonly searched: Searched;
  readonly trusted: readonly string[];
}

function answerFor({ girth, timeout }: Options): Answer {
  const trusted = Object.values(TRUSTED);
  let searched: Searched = { green: 0, graphs: 0, colourings: 0 };
  const onSafe = (soFar: Searched): void => {
    searched = soFar;
  };
  try {
    const { leastUnsafe, witness } = findThreshold(girth, { seconds: timeout, onSafe });
    const found = { counterexample: witness, minimalIn: WITNESS_ORDER, reason: null };
    return { girth, leastUnsafe, verdict: "proved", ...found, searched, trusted };
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    const open = { counterexample: null, minimalIn: null, reason: error.message };
    return { girth, leastUnsafe: null, verdict: "unknown", ...open, searched, trusted };
  }
}

function linesOf({ girth, leastUnsafe, counterexample, minimalIn, reason, searched, trusted }: Answer): string[] {
  const { green, graphs, colourings } = searched;
  return [
    counterexample
      ? `Proved: ${leastUnsafe} green edges, and no fewer, can make a graph of girth at least ${girth} unsafe.`
      : `Unknown: ${reason}.`,
    `Safe with up to ${counted(green, "green edge")}: searched ${counted(colourings, "colouring")} of ` +
      `${counted(graphs, "graph")} on up to ${2 * green} vertices.`,
    "The claim minimal-unsafe rules out all others.",
    ...(counterexample ? ["", `Witness, minimal in ${minimalIn}:`, ...explainCertificate(counterexample)] : []),
    "",
    "Trusted:",
    ...trusted.map((step) => `  - ${step}`),
    "",
    inCoq("the threshold of every girth"),
  ];
}

async function run(options: Options): Promise<void> {
  const answer = answerFor(options);
  if (answer.verdict === "unknown") process.exitCode = EXIT.undecided;
  if (answer.counterexample) await options.draw?.(answer.counterexample);
  else if (options.draw) tell("no witness was found, so nothing is drawn");
  await (options.json ? printJson(answer) : printLines(linesOf(answer)));
}

export function define(command: Command): void {
  command
    .description("find the fewest green edges that make some graph of a given girth unsafe")
    .requiredOption("--girth <g>", "the least girth; graphs of every size are covered", integer(3, MAX_GIRTH))
    .option(
      "--timeout <seconds>",
      "stop after this long, and report how many green edges are known to be safe",
      seconds,
    )
    .option("--json", "write one JSON document")
    .addHelpText("after", example("bitprobe threshold --girth 9 --draw girth-9.svg"))
    .action(run);
  withDrawOptions(command, "the witness");
}

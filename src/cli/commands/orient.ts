import { type Command, Option } from "commander";
import { EXIT, InputError, Undecided } from "../../base/errors";
import { printable } from "../../base/text";
import { certificateOn } from "../../graph/certify";
import type { ColouredGraph } from "../../graph/graph";
import { graphToJson } from "../../graph/json";
import { certifyAnswer, certifyByTwoSat } from "../../paper/orientation/certified";
import { construct } from "../../paper/orientation/construction/construct";
import { explainConstruction } from "../../paper/orientation/construction/explain";
import { orientByZ3 } from "../../paper/orientation/z3-encoding";
import { explainSafe, explainUnsafe } from "../../paper/report/explain";
import { loadZ3 } from "../../solvers/z3";
import type { Certificate } from "../../verify/certificate";
import { example, seconds } from "../arguments";
import { withDrawOptions } from "../draw";
import { type EachGraphOptions, replyToEachGraph } from "../each-graph";
import { withInputOptions } from "../input";

const ENGINES = ["auto", "constructive", "twosat", "z3"] as const;

interface Options extends EachGraphOptions {
  readonly engine: (typeof ENGINES)[number];
  readonly explain?: boolean;
  readonly timeout?: number;
}

/** With no certificate the question is still open, and `reason` says why. */
type Outcome = { certificate: Certificate; steps?: string[] } | { certificate: null; reason: string };

function byConstruction(coloured: ColouredGraph, explain = false): Outcome {
  const result = construct(coloured);
  if ("outside" in result) return { certificate: null, reason: `the construction does not apply: ${result.outside}` };
  return {
    certificate: certifyAnswer(coloured, result.heads),
    steps: explain ? explainConstruction(coloured) : undefined,
  };
}

async function decide(coloured: ColouredGraph, { engine, explain, timeout }: Options): Promise<Outcome> {
  if (explain || engine === "constructive") return byConstruction(coloured, explain);
  if (engine !== "z3") return { certificate: certifyByTwoSat(coloured) };
  try {
    return { certificate: certifyAnswer(coloured, orientByZ3(await loadZ3(), coloured, timeout)) };
  } catch (error) {
    if (error instanceof Undecided) return { certificate: null, reason: error.message };
    throw error;
  }
}

function jsonOf(coloured: ColouredGraph, outcome: Outcome): object {
  const { certificate } = outcome;
  return {
    graph: certificate?.graph ?? graphToJson(coloured),
    girth: Number.isFinite(coloured.graph.girth) ? coloured.graph.girth : null,
    safe: certificate && certificate.kind === "safe",
    orientation: certificate?.orientation ?? null,
    ...outcome,
  };
}

function linesOf(outcome: Outcome): string[] {
  if (!outcome.certificate) return [`Undecided: ${outcome.reason}.`];
  const explain = outcome.certificate.kind === "safe" ? explainSafe : explainUnsafe;
  return (outcome.steps ?? []).concat(explain(outcome.certificate)).map(printable);
}

async function run(file: string, options: Options): Promise<void> {
  if (options.explain && options.engine !== "auto" && options.engine !== "constructive") {
    throw new InputError(
      `--explain prints the steps of the construction, so it cannot go with --engine ${options.engine}`,
    );
  }
  await replyToEachGraph(file, options, async (coloured) => {
    const outcome = await decide(coloured, options);
    if (!outcome.certificate) process.exitCode ??= EXIT.undecided;
    else if (outcome.certificate.kind === "unsafe") process.exitCode = EXIT.no;
    return {
      picture: () => outcome.certificate ?? certificateOn(coloured, "witness"),
      json: () => jsonOf(coloured, outcome),
      lines: () => linesOf(outcome),
    };
  });
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("find a safe orientation of each graph in a file, or show that there is none")
    .argument("<file>", "coloured graphs; - is standard input")
    .addOption(
      new Option("--engine <name>", "auto means twosat; constructive follows the paper's proof")
        .choices(ENGINES)
        .default("auto"),
    )
    .option("--explain", "print the steps of the paper's construction; implies --engine constructive")
    .option("--timeout <seconds>", "how long z3 may search on each graph", seconds)
    .option("--json", "write one line of JSON for each graph")
    .addHelpText(
      "after",
      example(
        "printf 'a b green\\nb c\\nc d green\\nd a\\n' | bitprobe orient -",
        "bitprobe orient graph.txt --draw graph.svg",
      ),
    )
    .action(run);
  withDrawOptions(command, "the orientation, or the chains of forced edges,");
}

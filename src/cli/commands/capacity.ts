import { type Command, Option } from "commander";
import { EXIT, InputError } from "../../base/errors";
import { counted, grouped } from "../../base/text";
import { certificateOn } from "../../graph/certify";
import type { ColouredGraph, Graph } from "../../graph/graph";
import { graphToJson } from "../../graph/json";
import { safeByLemma } from "../../paper/orientation/capacity/guarantee";
import { smallestUnsafeSet } from "../../paper/orientation/capacity/obstruction";
import { certifyAnswer } from "../../paper/orientation/certified";
import { explainCertificate } from "../../paper/report/portrayals";
import { certifyUnstorable, SCHEME_CAPACITY, smallestUnstorableSet } from "../../paper/schemes/capacity";
import type { GraphSchemeName } from "../../paper/schemes/graph-schemes";
import type { Certificate } from "../../verify/certificate";
import { example, integer, seconds } from "../arguments";
import { withDrawOptions } from "../draw";
import { type EachGraphOptions, replyToEachGraph } from "../each-graph";
import { withInputOptions } from "../input";

interface Options extends EachGraphOptions {
  readonly scheme?: GraphSchemeName;
  readonly columns?: number;
  readonly timeout?: number;
}

/** The capacity is from `atLeast` to `atMost`, which are Infinity where there is no limit. */
interface Answer {
  readonly guaranteed: number | null;
  readonly atLeast: number;
  readonly atMost: number;
  readonly counterexample: Certificate | null;
}

function answerFor(graph: Graph, { scheme, columns, timeout }: Options): Answer {
  if (scheme === undefined || columns === undefined) {
    const { smallest, ...bounds } = smallestUnsafeSet(graph, timeout);
    const counterexample = smallest && certifyAnswer(smallest, null);
    return { guaranteed: safeByLemma(graph.girth), ...bounds, counterexample };
  }
  const { smallest, ...bounds } = smallestUnstorableSet(scheme, graph, columns, timeout);
  const counterexample = smallest && certifyUnstorable(scheme, smallest);
  return { guaranteed: SCHEME_CAPACITY[scheme].guaranteed(graph.girth), ...bounds, counterexample };
}

function jsonOf(coloured: ColouredGraph, answer: Answer, { scheme, columns }: Options): object {
  const { guaranteed, atLeast, atMost, counterexample } = answer;
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return {
    graph: graphToJson(coloured),
    girth: finite(coloured.graph.girth),
    scheme,
    columns,
    guaranteed,
    capacity: atLeast === atMost ? finite(atMost) : null,
    exact: atLeast === atMost,
    bounds: { atLeast: finite(atLeast), atMost: finite(atMost) },
    counterexample,
  };
}

function verdictOf({ atLeast, atMost }: Answer, { scheme, columns }: Options): string {
  const holdsFor = (size: string): string =>
    scheme ? `the ${scheme} scheme with K = ${columns} stores every set${size}` : `every choice${size} is safe`;
  const holds = holdsFor(` of ${counted(atLeast, scheme ? "element" : "green edge")}`);
  if (atLeast < atMost) {
    const upper = Number.isFinite(atMost) ? ` and at most ${grouped(atMost)}` : "";
    return `Undecided: the search was cut short. The capacity is at least ${grouped(atLeast)}${upper}.`;
  }
  if (Number.isFinite(atMost)) return `Capacity ${grouped(atMost)}: ${holds}, but not every larger one.`;
  return `No limit: ${holdsFor(scheme ? "" : " of green edges")}.`;
}

function linesOf({ girth }: Graph, answer: Answer, options: Options): string[] {
  const { guaranteed, counterexample } = answer;
  const shape = Number.isFinite(girth) ? `At girth ${grouped(girth)}` : "For a forest";
  const promise = guaranteed === null ? "gives no bound in terms of the girth" : `guarantees ${grouped(guaranteed)}`;
  const proof = counterexample ? explainCertificate(counterexample) : [];
  return [verdictOf(answer, options), `${shape} the paper ${promise}.`, ...proof];
}

async function run(file: string, options: Options): Promise<void> {
  if (options.scheme && options.columns === undefined) throw new InputError("--scheme needs --columns");
  if (options.columns !== undefined && !options.scheme) throw new InputError("--columns needs --scheme");
  await replyToEachGraph(file, { ...options, ignoreColours: true }, (coloured) => {
    const answer = answerFor(coloured.graph, options);
    if (answer.atLeast < answer.atMost) process.exitCode = EXIT.undecided;
    return {
      picture: () => answer.counterexample ?? certificateOn({ graph: coloured.graph, green: [] }, "witness"),
      json: () => jsonOf(coloured, answer, options),
      lines: () => linesOf(coloured.graph, answer, options),
    };
  });
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("find the largest n such that any n green edges are safe, or a scheme stores any n elements")
    .argument("<file>", "graphs, whose colours are ignored; - is standard input")
    .addOption(new Option("--scheme <name>", "ask what this scheme can store").choices(Object.keys(SCHEME_CAPACITY)))
    .option("--columns <K>", "with --scheme: the number of elements that each edge carries", integer(1))
    .option("--timeout <seconds>", "how long to search on each graph before reporting the bounds reached", seconds)
    .option("--json", "write one line of JSON for each graph")
    .addHelpText(
      "after",
      example("echo 'EFz_' | bitprobe capacity -", "bitprobe capacity graph.txt --scheme classical --columns 2"),
    )
    .action(run);
  withDrawOptions(command, "a smallest failing set, or just the graph if none is found,");
}

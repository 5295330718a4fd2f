import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import type { Shard } from "../../base/shard";
import { ENGINE_NAMES } from "../../check/names";
import type { ReadOptions } from "../../formats/read";
import { MINIMISE_SECONDS } from "../../run/race";
import { integer, seconds } from "../arguments";
import { withInputOptions } from "../input";
import { parseShard } from "../shard";

/** Where the report goes without `--out`. */
export const DEFAULT_OUT = "bitprobe-out";
export const DEFAULT_CASE_TIMEOUT = 10;

export interface PresentFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly out?: string;
  readonly verbose?: boolean;
  readonly saveWitnesses?: string;
}

/** The flags that `check` and `crosscheck` share. */
export interface RunFlags extends PresentFlags, ReadOptions {
  readonly maxVertices?: number;
  readonly graphs?: string;
  readonly keepGoing?: boolean;
  readonly jobs: number;
  readonly timeout?: number;
  readonly minimise?: number;
  readonly engine?: string;
  readonly rounds?: number;
  readonly caseTimeout: number;
  readonly seed?: number;
  readonly shard?: Shard;
  readonly resume?: boolean;
}

export function withPresentOptions(command: Command): Command {
  return command
    .option("--out <dir>", "write results.json, report.html, counterexamples and checkpoints here")
    .option("--json", "write the results as one JSON document");
}

export function csvOption(): Option {
  return new Option("--csv", "write the rows of the table as CSV").conflicts("json");
}

/** For the commands that let the user choose how to search. */
export function withSearchOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--engine <name>", "how to search; anneal can only refute").choices(ENGINE_NAMES).default("auto"),
    )
    .option("--rounds <n>", "how many rounds to anneal; each round doubles the work (default: 6)", integer(1, 20))
    .option(
      "--minimise <seconds>",
      `how long SAT seeks fewer edges once it has a counterexample (default: all of --timeout, or else ${MINIMISE_SECONDS})`,
      (text) => (text === "0" ? 0 : seconds(text)),
    )
    .option("--verbose", "show everything: each claim in full, with its counters")
    .option("--save-witnesses <dir>", "write just the counterexamples and witnesses here");
}

export function withRunOptions(command: Command): Command {
  command
    .option(
      "--max-vertices <n>",
      "check all graphs up to this many vertices, and leave out samples and proofs",
      integer(0),
    )
    .option("--graphs <file>", "check these graphs instead of generated ones (- is standard input)")
    .option("--keep-going", "count all failures instead of stopping at the smallest")
    .option("--jobs <n>", "worker threads", integer(1, 1024), availableParallelism())
    .option("--timeout <seconds>", "stop after this long; what is unfinished is unknown", seconds)
    .option("--case-timeout <seconds>", "how long your own code may take on one case", seconds, DEFAULT_CASE_TIMEOUT)
    .option("--seed <n>", "the seed of all random choices (default: 1)", integer(-(2 ** 31), 2 ** 32 - 1))
    .option("--shard <i/n>", "do part I of N, counting from 0; join the parts with merge", parseShard)
    .option("--resume", "go on from the checkpoint in --out, if there is one");
  return withInputOptions(withPresentOptions(command));
}

/** Fits the help of the shared flags to one command: new words for a flag, or null to hide one that does nothing there. */
export function rewordOptions(command: Command, words: Readonly<Record<string, string | null>>): void {
  for (const option of command.options) {
    const description = words[String(option.long)];
    if (description === null) option.hideHelp();
    else if (description !== undefined) option.description = description;
  }
}

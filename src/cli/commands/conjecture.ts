import type { Command } from "commander";
import { InputError } from "../../base/errors";
import { inWorkers } from "../../check/pooled";
import { Sentence } from "../../sentence/sentence";
import { example, integer, letOption, repeated } from "../arguments";
import type { Conjecture } from "../checking/conjecture-claim";
import { execute, settingsFrom, stopSignal } from "../checking/execute";
import { type RunFlags, withRunOptions, withSearchOptions } from "../checking/options";
import { type Draw, withDrawOptions } from "../draw";
import { vocabularyHelp } from "../vocabulary";

const DEFAULT_MAX_VERTICES = 8;
const DEFAULT_ANNEALED_VERTICES = 24;

interface Flags extends RunFlags {
  readonly given?: readonly string[];
  readonly let?: readonly string[];
  readonly minVertices?: number;
  readonly engine: string;
  readonly draw?: Draw;
}

async function conjecture(holds: string, flags: Flags): Promise<void> {
  const { given = [], let: lets = [], minVertices, engine, rounds, jobs, caseTimeout } = flags;
  const usual = engine === "anneal" ? DEFAULT_ANNEALED_VERTICES : DEFAULT_MAX_VERTICES;
  const { maxVertices = Math.max(usual, minVertices ?? 0) } = flags;
  // A formula that cannot be read is refused before any worker starts.
  new Sentence(given, holds, { let: lets });
  if (maxVertices < (minVertices ?? 0))
    throw new InputError(`--min-vertices ${minVertices} is more than --max-vertices ${maxVertices}`);
  const command = [
    "conjecture",
    holds.replace(/^-/, " -"),
    ...lets.flatMap((definition) => ["--let", definition]),
    ...given.flatMap((formula) => ["--given", formula]),
    ...(minVertices === undefined ? [] : ["--min-vertices", String(minVertices)]),
    ...(engine === "auto" ? [] : ["--engine", engine]),
    ...(rounds === undefined ? [] : ["--rounds", String(rounds)]),
  ];
  const settings = { ...settingsFrom(flags), command };
  const argument: Conjecture = { holds, given, let: lets, minVertices, maxVertices };
  const selection = { module: require.resolve("../checking/conjecture-claim"), argument };
  const signal = stopSignal(flags);
  const starting = inWorkers({ selection, settings }, jobs, caseTimeout, signal);
  // Many questions take less time than the report takes to load, so it is loaded while the workers start.
  const { present } = require("../checking/present") as typeof import("../checking/present");
  const executor = await starting;
  const [{ counterexample }] = await present(
    await execute(executor, settings, { ...flags, skipsNullGraph: minVertices !== 0 }, signal),
    flags,
  );
  if (counterexample) await flags.draw?.(counterexample);
}

export function define(command: Command): void {
  command
    .description("find the least counterexample to a statement about all graphs")
    .argument("<formula>", "the conclusion, in the invariants below")
    .option("--given <formula>", "a hypothesis; may be repeated", repeated)
    .addOption(letOption())
    .option("--min-vertices <n>", "start at this size (default: 1)", integer(0));
  withSearchOptions(withRunOptions(command))
    .addHelpText("after", vocabularyHelp)
    .addHelpText(
      "after",
      example('bitprobe conjecture "chromaticNumber <= 3" --given "cliqueNumber <= 2" --max-vertices 11'),
    )
    .action(conjecture);
  withDrawOptions(command, "the counterexample");
}

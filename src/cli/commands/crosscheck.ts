import { join } from "node:path";
import { type Command, Option } from "commander";
import { InputError } from "../../base/errors";
import { inWorkers } from "../../check/executors";
import { savedFailures, saveFailure } from "../../check/saved";
import { suiteOf } from "../../check/suite";
import { asOneClaim, type Ledger } from "../../ledger/ledger";
import type { Settings } from "../../ledger/plan";
import { claimOn, type Phase, trialsFor } from "../../paper/crosscheck/claims";
import { GRAPH_SCHEMES, type GraphSchemeName } from "../../paper/schemes/graph-schemes";
import { limitPrograms, Program } from "../../program/program";
import { resultsOf } from "../../report/results";
import type { Executor, Stop } from "../../run/executor";
import { localExecutor } from "../../run/local";
import { example, integer } from "../arguments";
import { execute, settingsFrom, stopFrom } from "../checking/execute";
import { DEFAULT_OUT, type RunFlags, withRunOptions } from "../checking/options";
import { present } from "../checking/present";
import { strictOption, TypeCheck, type TypeFlags } from "../checking/types";
import { tell } from "../output";

interface Flags extends RunFlags, TypeFlags {
  readonly command?: string;
  readonly failures?: string;
  readonly samples?: number;
  readonly scheme?: GraphSchemeName;
}

type Starter = (phase: Phase, settings: Settings) => Executor | Promise<Executor>;

const passed = (ledger: Ledger): boolean => resultsOf(ledger)[0].verdict === "checked";

/** Saved failures, then all small graphs, then samples. Only the second is sharded and checkpointed. */
async function runPhases(start: Starter, failures: string, flags: Flags, stop: Stop): Promise<Ledger> {
  const settings = settingsFrom(flags);
  const { jobs, caseTimeout, keepGoing, seed, samples, scheme } = flags;
  const aside = async (cases: Phase["cases"]): Promise<Ledger> => {
    const own = settingsFrom({ jobs, caseTimeout, keepGoing, seed });
    return execute(await start({ scheme, cases }, own), own, { jobs, caseTimeout }, stop);
  };
  const saved = savedFailures(failures);
  const replayed = saved.length > 0 ? [await aside({ saved })] : [];
  if (!replayed.every(passed) && (!keepGoing || stop.signal.aborted)) return replayed[0];

  const small = await execute(await start({ scheme, cases: "small graphs" }, settings), settings, flags, stop);
  const large = samples && passed(small) && !stop.signal.aborted ? [await aside({ samples })] : [];
  return asOneClaim([small, ...replayed, ...large]);
}

async function crosscheck(file: string | undefined, flags: Flags): Promise<void> {
  const { command, jobs, caseTimeout } = flags;
  if ((file === undefined) === (command === undefined))
    throw new InputError("give either a TypeScript file or --command, and not both");
  if (flags.samples && flags.shard) throw new InputError("--samples cannot be split with --shard; vary --seed instead");
  const failures = join(flags.failures ?? join(flags.out ?? DEFAULT_OUT, "failures"), flags.scheme ?? "");
  const stop = stopFrom(flags);
  const types = await TypeCheck.start(file === undefined ? [] : [file], flags, stop.signal);
  let ledger: Ledger;
  if (command === undefined) {
    const module = require.resolve("../../paper/crosscheck/claims");
    const start: Starter = async (phase, settings) => {
      const selection = { module, argument: { file, phase } };
      const executor = await inWorkers({ selection, settings }, jobs, stop.signal, caseTimeout);
      await types.admit();
      return executor;
    };
    ledger = await runPhases(start, failures, flags, stop);
  } else {
    const program = new Program(command);
    limitPrograms(caseTimeout);
    const start: Starter = (phase, settings) => {
      const trials = trialsFor(phase);
      return localExecutor(
        suiteOf([claimOn((question) => program.ask(question, trials), command, phase, command)], settings),
      );
    };
    ledger = await runPhases(start, failures, flags, stop).finally(() => program.close());
    if (program.unusable) throw program.unusable;
  }
  const [{ counterexample }] = await present(ledger, { ...flags, verbose: true }, { types });
  if (counterexample) tell(`saved the input as ${saveFailure(failures, counterexample)}; it is tried first next time`);
}

export function define(command: Command): void {
  withRunOptions(command)
    .description("test your own code for orienting graphs or storing sets, on every small case")
    .argument("[file]", "a TypeScript file that exports the function")
    .option("--command <shell>", "a program that reads a question as a line of JSON, and answers with one")
    .addOption(new Option("--scheme <name>", "the code stores sets in this scheme").choices(Object.keys(GRAPH_SCHEMES)))
    .option("--samples <n>", "then try this many random graphs of up to a few hundred vertices", integer(1, 10_000_000))
    .option("--failures <dir>", "where failing inputs are saved and replayed from (default: failures/ in --out)")
    .addOption(strictOption())
    .addHelpText(
      "after",
      example(
        "bitprobe crosscheck my-orient.ts",
        "bitprobe crosscheck --command 'python3 my_orient.py'",
        "bitprobe crosscheck my-store.ts --scheme classical",
      ),
    )
    .action(crosscheck);
}

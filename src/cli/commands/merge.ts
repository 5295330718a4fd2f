import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { EXIT, InputError } from "../../base/errors";
import { counted } from "../../base/text";
import { checkpointIn } from "../../ledger/checkpoint";
import { merge } from "../../ledger/merge";
import { isFinished } from "../../ledger/progress";
import { example } from "../arguments";
import { csvOption, type PresentFlags, withPresentOptions } from "../checking/options";
import { present } from "../checking/present";
import { tell } from "../output";

const MOST_NAMED = 20;

async function join(folders: string[], flags: PresentFlags): Promise<void> {
  const { ledger, count, found, empty } = merge(folders);
  if (flags.csv && !ledger.plan.parts[0].table) throw new InputError("--csv is for the shards of a table");
  await present(ledger, { ...flags, verbose: flags.verbose || ledger.settings.inStep !== true });
  const { out } = flags;
  if (out !== undefined && existsSync(checkpointIn(out)) && !folders.some((folder) => resolve(folder) === resolve(out)))
    tell(`${out} still holds the checkpoint of another run, and any proofs of that run`);
  for (const line of empty) tell(line);
  const lacking = count - [...found.values()].filter(Boolean).length;
  if (lacking === 0 && !isFinished(ledger))
    tell("the shards cut some size in different ways, so it is unfinished; run them with one --engine and one release");
  if (lacking === 0) return;
  const named: string[] = [];
  for (let index = 0; index < count && named.length < MOST_NAMED; index++) {
    if (!found.get(index)) named.push(`${index}/${count} (${found.has(index) ? "unfinished" : "missing"})`);
  }
  tell(`${counted(lacking, "shard")} still to come: ${named.join(", ")}${lacking > MOST_NAMED ? ", …" : ""}`);
  if (process.exitCode === EXIT.yes || process.exitCode === EXIT.no) process.exitCode = EXIT.undecided;
}

export function define(command: Command): void {
  withPresentOptions(command)
    .description("join the shards of a run, and give its verdicts or its table")
    .argument("<dirs...>", "the --out folder of each shard")
    .option("--verbose", "show every claim in full, with its counters")
    .addOption(csvOption())
    .addHelpText("after", example("bitprobe merge shards/* --out joined"))
    .action(join);
}

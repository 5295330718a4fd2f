import { ALL_BLANK } from "../../claim/conclusions";
import type { ClaimResult } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import { renderConjecture } from "../../report/conjecture";
import { renderResults } from "../../report/details";
import { isWholeRun } from "../../report/html/page";
import { documentOf, resultsOf } from "../../report/results";
import type { Saved } from "../../report/witnesses";
import { exitCodeFor } from "../../verdict/exit";
import { print, printJson, tell } from "../output";
import { terminal } from "../terminal";
import { addTypeErrors, type SaveFlags, save } from "./save";
import { inWords, subjectOf } from "./subject";
import { TablePrinter } from "./table-printer";
import type { TypeCheck } from "./types";

const paper = (): typeof import("../../paper/report/first-screen") => require("../../paper/report/first-screen");

/** What went on beside the run. */
interface Beside {
  /** It has written the first rows of a table. */
  readonly printer?: TablePrinter;
  readonly types?: TypeCheck;
}

async function show(
  ledger: Ledger,
  claims: readonly ClaimResult[],
  flags: SaveFlags,
  { report, ...files }: Saved,
  { printer, types }: Beside,
): Promise<void> {
  const [worded, exhibits] = [inWords(ledger, claims), { portrayals: subjectOf(ledger).portrayals, ...files }];
  const spec = ledger.plan.parts.at(0)?.table;
  if (flags.json) await printJson(documentOf(claims, await types?.errors()));
  else if (spec) await (printer ?? new TablePrinter(spec, flags.csv)).finish(claims[0]);
  else if (ledger.settings.command && !flags.verbose)
    await print(renderConjecture(claims[0], terminal(), exhibits).join("\n"));
  else if (isWholeRun(ledger) && !flags.verbose)
    return print(paper().firstScreen(worded, report, terminal(), exhibits).join("\n"));
  else await print(renderResults(worded, flags.verbose === true, terminal(), exhibits).join("\n"));
  if (report) tell(`the report is in ${report}`);
}

/** Gives the verdicts of a ledger: on the terminal or as JSON, in a report, in the `--out` folder, and as the exit code. */
export async function present(ledger: Ledger, flags: SaveFlags, beside: Beside = {}): Promise<ClaimResult[]> {
  const claims = resultsOf(ledger);
  process.exitCode = exitCodeFor(ledger, claims);
  const saved: Saved = { certificates: new Map(), pictures: new Map() };
  // Files come first, since a closed pipe ends the process. The verdicts are printed even if the files fail.
  const report = await save(ledger, claims, flags, saved).finally(() => show(ledger, claims, flags, saved, beside));
  for (const { id, error, parts } of claims) {
    if (parts.some(({ notes }) => notes.includes(ALL_BLANK))) tell(`${id}: ${ALL_BLANK}`);
    // A conjecture has just shown its graph in words.
    const input = !ledger.settings.command && error?.input && JSON.stringify(error.input.graph ?? error.input.values);
    if (error)
      tell(
        `${error.blame === "tool" ? "internal fault: " : ""}${id}: ${error.message}${input ? `; the input was ${input.slice(0, 2000)}` : ""}`,
      );
  }
  addTypeErrors((await beside.types?.warn()) ?? [], claims, flags, report, saved);
  return claims;
}

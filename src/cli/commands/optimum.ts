import type { Command } from "commander";
import { EXIT } from "../../base/errors";
import { counted, grouped } from "../../base/text";
import { explainCertificate } from "../../paper/report/portrayals";
import { type Optimum, USUAL_SAT } from "../../paper/schemes/optimum/optimum";
import { optimumUntil } from "../../paper/schemes/optimum/stoppable";
import { example, integer, seconds } from "../arguments";
import { printJson, tell } from "../output";
import { printLines } from "../print-lines";

const MAX_UNIVERSE = 10_000;
/** From here on a search can take more than a few seconds. */
const SLOW_BITS = 9;

interface Options {
  readonly universe: number;
  readonly maxSize: number;
  readonly timeout?: number;
  readonly conflicts?: number;
  readonly json?: boolean;
}

function lowerBound({ atLeast, restsOn, searched }: Optimum): string {
  const none = `No scheme has ${counted(atLeast - 1, "bit")}`;
  if (restsOn.includes("counting")) return `${none}: there are more sets than memories.`;
  const search = `${none}, by an exhaustive search of ${counted(searched, "step")}`;
  return restsOn.includes("sat")
    ? `${search}, and again by SAT, whose proof was checked.`
    : `${search}. That rests on the search alone, which leaves no certificate.`;
}

function linesOf(optimum: Optimum): string[] {
  const { universe, maxSize, bits, verdict, atLeast, atMost, reason, certificate } = optimum;
  const name = `s(${universe}, ${maxSize}, 2)`;
  if (!certificate) return [`Unknown: ${reason}. ${atLeast} ≤ ${name} ≤ ${atMost}.`, lowerBound(optimum)];
  return [
    `${verdict === "proved" ? "Proved" : "Checked"}: ${name} = ${bits}.`,
    lowerBound(optimum),
    ...(bits === universe ? ["Nothing beats a bit for each element."] : explainCertificate(certificate)),
  ];
}

async function run({ universe, maxSize, timeout, conflicts, json }: Options): Promise<void> {
  const onProgress = ({ verdict, atLeast }: Optimum): void => {
    if (verdict === "unknown" && atLeast >= SLOW_BITS && process.stderr.isTTY)
      tell(`at least ${atLeast} bits are needed; searching with ${atLeast}`);
  };
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stop.abort());
  const optimum = await optimumUntil(stop.signal, { universe, maxSize, seconds: timeout, conflicts }, onProgress);
  if (optimum.verdict === "unknown") process.exitCode = EXIT.undecided;
  await (json ? printJson(optimum) : printLines(linesOf(optimum)));
}

export function define(command: Command): void {
  command
    .description("find the fewest bits of any adaptive scheme with two classical probes")
    .requiredOption("--universe <m>", "the number of elements", integer(1, MAX_UNIVERSE))
    .requiredOption("--max-size <n>", "every set of at most this many must be stored", integer(1))
    .option("--timeout <seconds>", "stop after this long and report the bounds so far, as Ctrl-C does", seconds)
    .option(
      "--conflicts <n>",
      "the conflicts that SAT may spend on confirming the lower bound " +
        `(default: ${grouped(USUAL_SAT.conflicts)} to rule out up to ${USUAL_SAT.bits} bits, and 0 beyond)`,
      integer(0),
    )
    .option("--json", "write one JSON document, which verify re-checks")
    .addHelpText("after", example("bitprobe optimum --universe 9 --max-size 2"))
    .action(run);
}

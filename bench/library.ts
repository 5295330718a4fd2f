// What assertHolds costs a test suite: the time that it adds to a file, and the memory that it keeps.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { median, printTable, RUNS } from "./measure";

const MOST_SECONDS = 0.5;
const MOST_MEGABYTES = 0.25;
/** Optimised code piles up for thousands of calls, and would hide what the calls keep. */
const UNOPTIMISED = ["--expose-gc", "--no-opt", "--no-sparkplug"];

function inNewProcess(words: readonly string[], flags: readonly string[] = []): Record<string, number> {
  const script = join(__dirname, "support/library-user.js");
  return JSON.parse(execFileSync(process.execPath, [...flags, script, ...words], { encoding: "utf8" }));
}

const rows = ["assertions", "formula"].map((kind) => {
  const runs = Array.from({ length: RUNS }, () => inNewProcess([kind, "time"]));
  const seconds = median(runs.map((run) => run.seconds));
  const { before, after } = inNewProcess([kind, "memory"], UNOPTIMISED);
  return {
    holds: kind,
    "added to a file, s": seconds,
    "of which loading, s": median(runs.map((run) => run.loading)),
    "heap after 100 calls, MB": before,
    "after 1,000 more, MB": after,
    "within the goals": seconds < MOST_SECONDS && after - before < MOST_MEGABYTES ? "yes" : "no",
  };
});
printTable("A passing assertHolds: timed on all graphs up to 7 vertices, and repeated on those up to 2", rows);

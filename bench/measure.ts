import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** The shell words that start the built command. */
export const BITPROBE = `"${process.execPath}" "${join(__dirname, "../src/cli/main.js")}"`;

/** How often each measurement is repeated; the median is reported. */
export const RUNS = Number(process.env.BENCH_RUNS ?? 3);

export interface Measured {
  readonly seconds: number;
  /** The peak resident memory of the largest process. */
  readonly megabytes: number;
  readonly output: string;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Needs GNU time, for the memory. A command that exits with 2 or more has failed, and its time would mean nothing. */
function once(command: string): Measured {
  const began = performance.now();
  const ran = spawnSync("time", ["-f", "%M", "bash", "-o", "pipefail", "-c", command], {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - began) / 1000;
  if (ran.status !== 0 && ran.status !== 1) throw new Error(`${command}: ${ran.error?.message ?? ran.stderr}`);
  return { seconds, megabytes: Number(ran.stderr.trim().split("\n").at(-1)) / 1024, output: ran.stdout };
}

/** Whole-process medians. The commands take turns, so that a change in the machine's speed falls on all alike. */
export function sideBySide(commands: readonly string[], runs = RUNS): Measured[] {
  const rounds = Array.from({ length: runs }, () => commands.map(once));
  return commands.map((_, i) => ({
    seconds: median(rounds.map((round) => round[i].seconds)),
    megabytes: median(rounds.map((round) => round[i].megabytes)),
    output: rounds[0][i].output,
  }));
}

/** The median time of a function in this process. */
export function secondsOf(work: () => void, runs = RUNS): number {
  const timed = (): number => {
    const began = performance.now();
    work();
    return (performance.now() - began) / 1000;
  };
  return median(Array.from({ length: runs }, timed));
}

/** Prints a Markdown table, with numbers to three significant digits. */
export function printTable(title: string, rows: readonly Readonly<Record<string, string | number>>[]): void {
  const cell = (value: string | number): string =>
    typeof value === "number" && !Number.isInteger(value)
      ? Number(value.toPrecision(3)).toLocaleString("en")
      : value.toLocaleString("en");
  const header = Object.keys(rows[0]);
  const lines = [header, header.map(() => "---"), ...rows.map((row) => header.map((key) => cell(row[key])))];
  console.log(`\n${title}\n\n${lines.map((line) => `| ${line.join(" | ")} |`).join("\n")}`);
}

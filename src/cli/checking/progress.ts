import type { SingleBar } from "cli-progress";
import { counted, grouped } from "../../base/text";
import { type Ledger, shareOf } from "../../ledger/ledger";
import { progressOf } from "../../ledger/progress";
import { tell } from "../output";

const QUIET_MS = 1500;
const REDRAW_MS = 250;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

interface Measure {
  /** What is being measured. Rates are counted from when it began. */
  readonly title: string;
  readonly done: number;
  readonly total: number;
  readonly count: number;
  readonly of: string;
  /** In place of a rate and a forecast. */
  readonly words?: (seconds: number) => string;
}

/** Later stages have not been planned, so all that can be measured is the one that the part has come to. */
function ofStage(ledger: Ledger, part: number): Measure {
  const { stages, completed } = progressOf(ledger, part);
  const { attempt, tally, isRace } = stages[completed];
  const record = ledger.parts[part].stages[completed].find((each) => each.attempt === attempt);
  // Pieces of one case count what they go through.
  const counter = attempt?.sameCase === undefined ? undefined : tally.counts.toSorted((a, b) => b[1] - a[1]).at(0);
  const [of, count] = counter ?? ["cases", tally.cases];
  const title = ledger.plan.parts[part].stages[completed];
  const measure = {
    title,
    done: record?.done.length ?? 0,
    total: record ? shareOf(record, ledger.shard).length : 1,
    count,
    of,
  };
  if (isRace && tally.failure) return { ...measure, words: () => "refuted; seeking a smaller counterexample" };
  return attempt?.uneven && attempt.method
    ? { ...measure, words: (seconds) => `${attempt.method}, ${duration(seconds)} so far` }
    : measure;
}

function measure(ledger: Ledger): Measure {
  const parts = ledger.parts.map((_, part) => progressOf(ledger, part));
  const open = parts.flatMap(({ isFinished }, part) => (isFinished ? [] : [part]));
  const { supplied, settings } = ledger;
  if (open.length === 1 && !settings.ownGraphs) return ofStage(ledger, open[0]);
  const count = parts.flatMap(({ stages }) => stages).reduce((sum, { tally }) => sum + tally.cases, 0);
  const title = settings.ownGraphs ? counted(supplied?.graphs ?? 0, "graph") : "";
  return { title, done: parts.length - open.length, total: parts.length, count, of: "cases" };
}

/** What standard error shows while a run goes on: warnings, and on a terminal a bar, once the work has proved long. */
export class Progress {
  readonly #began = Date.now();
  readonly #told = new Set<string>();
  #first: (Measure & { readonly at: number }) | undefined;
  #drawn = 0;
  #bar: SingleBar | undefined;

  update(ledger: Ledger): void {
    const now = Date.now();
    if (now - this.#began < QUIET_MS || now - this.#drawn < REDRAW_MS) return;
    this.#drawn = now;
    for (const { warning, seen } of ledger.parts) {
      if (warning) this.#tellOnce(warning);
      if (seen && ledger.settings.ownGraphs)
        this.#tellOnce("refuted; reading on for a smaller counterexample, unless you press Ctrl-C");
    }
    if (process.stderr.isTTY && process.env.TERM !== "dumb")
      this.#draw(measure(ledger), now, ledger.settings.ownGraphs === true);
  }

  #tellOnce(text: string): void {
    if (this.#told.has(text)) return;
    this.stop();
    this.#told.add(text);
    tell(text);
  }

  #draw(current: Measure, now: number, isEndless: boolean): void {
    const { title, done, total, count, of } = current;
    if (!this.#first || (this.#first.title !== title && !isEndless)) this.#first = { ...current, at: now };
    const [seconds, gained] = [(now - this.#first.at) / 1000, done - this.#first.done];
    const rate = seconds > 0 && `${grouped(Math.round((count - this.#first.count) / seconds))} ${of}/s`;
    const left = title !== "" && gained > 0 && `about ${duration((seconds * (total - done)) / gained)} left`;
    const payload = {
      words: [title, ...(current.words ? [current.words(seconds)] : [rate, left])].filter(Boolean).join(", "),
    };
    if (!this.#bar) {
      const { SingleBar, Presets } = require("cli-progress") as typeof import("cli-progress");
      const format = isEndless ? "{words}" : "{bar} {percentage}%  {words}";
      this.#bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
      this.#bar.start(total, done, payload);
    }
    this.#bar.setTotal(total);
    this.#bar.update(done, payload);
  }

  stop(): void {
    this.#bar?.stop();
    this.#bar = undefined;
  }
}

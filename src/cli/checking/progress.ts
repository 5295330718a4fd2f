import type { SingleBar } from "cli-progress";
import { grouped } from "../../base/text";
import { type Ledger, shareOf } from "../../ledger/ledger";

const QUIET_MS = 1500;
const REDRAW_MS = 250;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Stages after a counterexample will not be run, so they do not count as work that is left. */
function measure(ledger: Ledger): { done: number; total: number; cases: number; of: string } {
  const sum = { done: 0, total: 0, cases: 0 };
  // A case that is run in pieces has a counter of its own.
  const counters = ledger.plan.parts.map(({ stages }) => stages[0]?.ofCase?.counter);
  const counter = counters.includes(undefined) ? undefined : counters[0];
  ledger.stages.forEach((stages, part) => {
    for (const [stage, { done, tally }] of stages.entries()) {
      sum.done += done.length;
      sum.total += shareOf(ledger, part, stage).length;
      sum.cases += counter ? (new Map(tally.counts).get(counter) ?? 0) : tally.cases;
      if (tally.failure && !ledger.settings.keepGoing) break;
    }
  });
  return { ...sum, of: counter ?? "cases" };
}

/** SAT counts no cases, and its units are too unlike for a forecast. */
function wordsOfRace(ledger: Ledger, seconds: number): string | undefined {
  for (const [part, stages] of ledger.stages.entries()) {
    const stage = stages.findIndex(({ done }, i) => done.length < shareOf(ledger, part, i).length);
    const against = ledger.plan.parts[part].stages[stage]?.race?.against;
    const [vertices, edges] = stages[stage]?.tally.failure?.rank ?? [];
    if (against && edges !== undefined)
      return `refuted with ${vertices} vertices and ${edges} edges; seeking fewer edges`;
    if (against === "cubes") return `by SAT, ${duration(seconds)} so far`;
  }
  return undefined;
}

/** A bar on standard error, shown only on a terminal and only once the work has proved long. */
export class Progress {
  readonly #began = Date.now();
  #first: ReturnType<typeof measure> | undefined;
  #drawn = 0;
  #bar: SingleBar | undefined;

  update(ledger: Ledger): void {
    if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
    this.#first ??= measure(ledger);
    const now = Date.now();
    if (now - this.#began < QUIET_MS || now - this.#drawn < REDRAW_MS) return;
    this.#drawn = now;
    const { done, total, cases, of } = measure(ledger);
    const seconds = (now - this.#began) / 1000;
    const rate = `${grouped(Math.round((cases - this.#first.cases) / seconds))} ${of}/s`;
    const gained = done - this.#first.done;
    const left = gained > 0 ? `, about ${duration((seconds * (total - done)) / gained)} left` : "";
    const { ownGraphs } = ledger.settings;
    const words = ownGraphs ? `${grouped(ledger.stream?.graphs ?? 0)} graphs, ${rate}` : rate + left;
    const payload = { words: wordsOfRace(ledger, seconds) ?? words };
    if (!this.#bar) {
      const { SingleBar, Presets } = require("cli-progress") as typeof import("cli-progress");
      const format = ownGraphs ? "{words}" : "{bar} {percentage}%  {words}";
      this.#bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
      this.#bar.start(total, done, payload);
    }
    this.#bar.setTotal(total);
    this.#bar.update(done, payload);
  }

  stop(): void {
    this.#bar?.stop();
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { Graph, witnessOf } from "../../src";
import { now } from "../../src/base/clock";
import { newLedger, WHOLE } from "../../src/ledger/ledger";
import { emptyTally } from "../../src/ledger/tally";
import { resultsOf } from "../../src/report/results";
import { run } from "../../src/run/run";
import { attemptsAt } from "../../src/run/task";

// The scheduler knows no engine, so these are made up.

const attempt = (engine, units, fields = {}) => ({
  engine,
  version: "1",
  units,
  coverage: "cases",
  covers: engine,
  ...fields,
});
const PASS = { value: { ...emptyTally(), cases: 1, evaluated: 1 } };
const failure = { rank: [1, 0], certificate: witnessOf(Graph.of(1, [])), minimal: true };
const FAIL = { value: { ...PASS.value, failure } };
const untilStopped = (signal) =>
  new Promise((resolve) => signal.addEventListener("abort", () => resolve({ interrupted: true })));

/** Each part is its stages, and each stage its attempts. `unit` runs a task. */
async function schedule(
  parts,
  unit,
  { jobs = 2, stop = new AbortController(), settings = {}, stored, planning, ...options } = {},
) {
  const about = { description: "cases", order: "size", counts: [], needs: [], offset: 0, supplied: options.graphs };
  const plan = {
    claims: parts.map((_, i) => ({ id: `${i}`, expected: "holds", trusted: [], parts: [i], obligations: [] })),
    parts: parts.map((stages, i) => ({ ...about, name: `${i}`, stages: Object.keys(stages) })),
  };
  const ledger = newLedger({ plan, settings, shard: WHOLE });
  if (stored) ledger.parts[0].stages[0].push({ deal: 0, tally: PASS.value, ...stored });
  const planned = [];
  const attempts = async ({ part, stage }, signal) => {
    planned.push(stage);
    await planning?.(part);
    if (signal.aborted) return { interrupted: true };
    return { value: parts[part][stage] };
  };
  await run(ledger, { plan, jobs, attempts, run: unit }, { signal: stop.signal, ...options });
  return { results: resultsOf(ledger), planned };
}

test("a stage is planned when it is reached, and none after a failure", async () => {
  const stages = [0, 1, 2].map(() => [attempt("a", 3)]);
  const { results, planned } = await schedule([stages], async ({ stage }) => (stage === 1 ? FAIL : PASS));
  expect([results[0].cases, results[0].minimalIn, planned]).toEqual([6, "size", [0, 1]]);
});

describe("a race", () => {
  const race = [[attempt("slow", 50), attempt("quick", 1)]];

  test.each([1, 2])("on %i workers is settled by the first attempt to finish", async (jobs) => {
    const unit = ({ attempt }) => sleep(attempt.engine === "slow" ? 20 : 0, PASS);
    expect((await schedule([race], unit, { jobs })).results[0]).toMatchObject({
      verdict: "checked",
      scope: "quick",
      cases: 1,
    });
  });

  test("goes on without a rival that gives up", async () => {
    const unit = async ({ attempt }) => (attempt.engine === "slow" ? PASS : { halt: { blame: "nobody", message: "" } });
    expect((await schedule([race], unit)).results[0]).toMatchObject({ verdict: "checked", cases: 50 });
  });

  const roles = [[attempt("all", 5, { role: "fallback" }), attempt("short", 3, { role: "shortcut" })]];

  test("leaves a fallback idle while a shortcut finds nothing", async () => {
    const ran = new Set();
    const { results } = await schedule([roles], async ({ attempt }) => ran.add(attempt.engine) && PASS);
    expect([results[0].verdict, results[0].scope, [...ran]]).toEqual(["checked", "short", ["short"]]);
  });

  test.each([
    ["fails", FAIL, "refuted"],
    ["gives up", { halt: { blame: "nobody", message: "" } }, "checked"],
  ])("is left to the fallback once a shortcut %s", async (_, outcome, verdict) => {
    const unit = async ({ attempt, unit }) => (attempt.role === "shortcut" && unit === 0 ? outcome : PASS);
    expect((await schedule([roles], unit, { jobs: 1 })).results[0]).toMatchObject({ verdict, scope: "all", cases: 5 });
  });

  test("is not won by a hunt that finds nothing", async () => {
    const stages = [[attempt("all", 5), attempt("hunt", 1, { coverage: "hunt" })]];
    const unit = ({ attempt }) => sleep(attempt.engine === "all" ? 60 : 0, PASS);
    expect((await schedule([stages], unit)).results[0]).toMatchObject({ verdict: "checked", scope: "all", cases: 5 });
  });

  test("is given up some time after a counterexample, which later units are told of", async () => {
    const told = [];
    const unit = ({ attempt, below }, signal, hear) => {
      if (attempt.engine === "slow") return sleep(5, PASS).finally(() => told.push(below));
      hear({ failure });
      return untilStopped(signal);
    };
    const stages = [[attempt("slow", 100_000), attempt("quick", 1)]];
    const { results } = await schedule([stages], unit, { minimiseSeconds: 0.1 });
    expect([results[0].verdict, results[0].minimalIn, told.at(-1)]).toEqual(["refuted", null, failure.rank]);
  });
});

test("under a time limit, a unit that never ends gives way to the other claims", async () => {
  const stop = new AbortController();
  let turns = 0;
  const unit = async ({ part }, signal) => {
    if (part === 0) {
      if (++turns > 1) setTimeout(() => stop.abort());
      return untilStopped(signal);
    }
    if (part === 2) setTimeout(() => stop.abort());
    return PASS;
  };
  const { results } = await schedule(
    [0, 1, 2].map(() => [[attempt("a", 1)]]),
    unit,
    { jobs: 1, stop, deadline: now() + 0.3 },
  );
  expect(results.map(({ verdict }) => verdict)).toEqual(["unknown", "checked", "checked"]);
});

test("the claim that has to wait for the next worker does not lose its turn for that", async () => {
  const [stop, ran] = [new AbortController(), []];
  const unit = async ({ part }, signal) => {
    if (ran.push(part) === 3) stop.abort();
    return part === 0 && !stop.signal.aborted ? untilStopped(signal) : PASS;
  };
  const planning = (part) => sleep(part === 1 ? 350 : 0);
  await schedule(
    [0, 1, 2].map(() => [[attempt("a", 1)]]),
    unit,
    { jobs: 1, stop, deadline: now() + 0.6, planning },
  );
  expect(ran).toEqual([0, 1, 2]);
});

test("a supplied graph is judged though its pipe has gone quiet", async () => {
  const stop = new AbortController();
  async function* graphs() {
    yield [1, 1, 1, 1, 1, 1, 1, 1, 2].map((vertices) => ({ graph: Graph.of(vertices, []) }));
    await untilStopped(stop.signal);
  }
  const unit = async (task, _, hear) => {
    if (!task.graphs.includes("[2,")) return PASS;
    hear({ failure });
    stop.abort();
    return FAIL;
  };
  const { results } = await schedule([[[attempt("a", 1)]]], unit, { stop, graphs: graphs() });
  expect(results[0]).toMatchObject({ verdict: "refuted", cases: 8 });
});

test("an engine goes on with the attempt that it began, unless it can no longer run that", () => {
  const [old, gone] = [attempt("a", 7, { version: "0" }), attempt("b", 7, { version: "gone" })];
  const work = { plan: () => [attempt("a", 3), attempt("b", 1)], canRun: (_, { version }) => version !== "gone" };
  expect(attemptsAt(work, { stored: [gone, old] })).toEqual([old, attempt("b", 1)]);
});

test("an engine that takes over a race adds its other attempts, and its first stays the one relied on", () => {
  const [rival, cubes, whole] = [attempt("a", 1), attempt("b", 128), attempt("b", 1)];
  const work = { plan: () => [cubes, whole], canRun: () => true };
  expect(attemptsAt(work, { stored: [rival, whole] })).toEqual([cubes, whole, rival]);
});

test("stored units do not count towards an attempt that is pruned otherwise, though it has as many", async () => {
  const stored = { attempt: attempt("a", 3, { covers: "pruned" }), done: [0, 1] };
  const { results } = await schedule([[[attempt("a", 3)]]], async ({ unit }) => (unit === 0 ? FAIL : PASS), { stored });
  expect(results[0].verdict).toBe("refuted");
});

describe("supplied graphs are not checked", () => {
  const parts = [[[attempt("a", 1)]]];

  test("by a finished checkpoint, if the run stops before it has read them", async () => {
    const stop = new AbortController();
    stop.abort();
    const [stored, graphs] = [{ attempt: attempt("a", 1), done: [0] }, (async function* () {})()];
    expect((await schedule(parts, async () => PASS, { stop, stored, graphs })).results[0].verdict).toBe("unknown");
  });

  test("if their pipe closes because of Ctrl-C", async () => {
    const stop = new AbortController();
    async function* graphs() {
      yield [{ graph: Graph.of(1, []) }];
      await sleep(20);
      stop.abort();
    }
    const { results } = await schedule(parts, async () => PASS, { stop, graphs: graphs() });
    expect(results[0].verdict).toBe("unknown");
  });
});

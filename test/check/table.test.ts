import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/cli";
import { LETS, quantities } from "../support/sentences";

// All from the build, since a table loads its engines late, and exact numbers of two copies do not mix.
const built = (path: string) => createRequire(__filename)(`../../dist/src/${path}`);
const { table, conjecture, Graph, canonicalKey, generate, nameOf } = {
  ...built("index"),
  ...built("graph/generate"),
  ...built("graph/canonical"),
};
const { compare } = built("formula/numbers/exact");
const { interpret } = built("verify/sentence/interpreter");

const column = ({ rows }, field) => rows.map((row) => row[field]);
const keys = (graphs) => graphs.map((line) => canonicalKey(Graph.fromGraph6(line))).sort();

/** Runs a table or one shard of it. `stopAfter` ends the run once so many units have been started. */
async function ledgerOf(
  request,
  { shard = { index: 0, count: 1 }, out = undefined, ledger = undefined, stopAfter = Infinity, engine = "auto" } = {},
) {
  const spec = { by: "vertices", given: [], let: [], all: false, ...request.spec };
  const settings = { keepGoing: false, seed: 1, engine };
  const local = built("run/local").localExecutor(
    built("check/suite").suiteOf(built("check/table-claim").claimsFor({ maxVertices: 8, ...request, spec }), settings),
  );
  const [stop, record] = [
    new AbortController(),
    ledger ?? built("ledger/ledger").newLedger({ settings, plan: local.plan, shard }),
  ];
  let left = stopAfter;
  const run = (...call) => {
    if (left-- === 0) stop.abort();
    return stop.signal.aborted ? Promise.resolve({ interrupted: true }) : local.run(...call);
  };
  await built("run/run").run(record, { ...local, run }, { signal: stop.signal, out });
  return record;
}
const resultOf = (ledger) => built("report/results").resultsOf(ledger)[0];

describe("published tables", () => {
  test("the most edges at girth 5, and all graphs that have them", async () => {
    const found = await table({
      max: "edges",
      given: "girth >= 5",
      minVertices: 10,
      maxVertices: 15,
      all: true,
      jobs: 1,
    });
    expect([column(found, "value"), column(found, "count")]).toEqual([
      [15, 16, 18, 21, 23, 26],
      [1, 3, 7, 1, 4, 1],
    ]);
    expect(nameOf(Graph.fromGraph6(found.rows[0].graphs[0]))).toBe("Petersen");
  });

  test.each(["enumerate", "sat"])(
    "%s finds the greatest domination number, and counts Ramsey graphs",
    async (engine) => {
      const best = await table({
        max: "dominationNumber",
        given: "connected",
        minVertices: 2,
        maxVertices: 6,
        all: true,
        engine,
      });
      expect([column(best, "value"), column(best, "count")]).toEqual([
        [1, 1, 2, 2, 3],
        [1, 2, 2, 10, 2],
      ]);
      const counts = await table({ given: "cliqueNumber < 3 and independenceNumber < 3", maxVertices: 6, engine });
      expect(column(counts, "count")).toEqual([1, 2, 2, 3, 1]);
      expect(counts.rows[0]).toEqual({ at: 1, count: 1, graphs: ["@"], complete: true });
    },
  );

  test("SAT improves on each row of a table that is not by size", async () => {
    const found = await table({ min: "edges", by: "chromaticNumber", minVertices: 5, maxVertices: 5, engine: "sat" });
    expect(column(found, "value")).toEqual([0, 1, 3, 6, 10]);
  });
});

test("a table agrees with the plain definitions on every graph", async () => {
  const graphs = [1, 2, 3, 4, 5].flatMap((vertices) => [...generate({ vertices })]);
  const reader = new (built("formula/read").Reader)(built("graph/invariants/table").STANDARD, LETS);
  const valuesOf = (text) => graphs.map(({ vertexCount, edges }) => interpret(reader.number(text), vertexCount, edges));
  const formulas = fc.sample(quantities({ irrationals: true, partial: false, depth: 2 }), { seed: 3, numRuns: 16 });
  let compared = 0;
  for (const [i, goal] of formulas.entries()) {
    const [by, sign] = [i % 3 === 0 ? formulas[(i + 1) % formulas.length] : "vertices", i % 2 === 0 ? 1 : -1];
    const [places, values] = [by, goal].map(valuesOf);
    if ([...places, ...values].includes(undefined)) continue;
    const expected = places
      .toSorted(compare)
      .filter((at, j, all) => j === 0 || compare(all[j - 1], at) !== 0)
      .map((at) => {
        const row = [...graphs.keys()].filter((j) => compare(places[j], at) === 0);
        const best = row.filter((j) => row.every((k) => sign * compare(values[j], values[k]) >= 0));
        return best.map((j) => canonicalKey(graphs[j])).sort();
      });
    const { rows } = await table({ [sign > 0 ? "max" : "min"]: goal, by, let: LETS, maxVertices: 5, all: true });
    expect(
      rows.map((row) => keys(row.graphs)),
      `${goal} by ${by}`,
    ).toEqual(expected);
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});

test("shards add up to the whole, where values are irrational and differ by less than a double can show", async () => {
  const request = (max) => ({ spec: { max, all: true }, minVertices: 6, maxVertices: 6 });
  for (const [max, count] of [
    ["sqrt(2) + (edges == 7 ? 1e-30 : 0)", 24],
    ["sqrt(2) * min(maxDegree, 5)", 34],
  ]) {
    const folders = [scratch(), scratch()];
    const shards = await Promise.all(
      folders.map((out, index) => ledgerOf(request(max), { out, shard: { index, count: 2 } })),
    );
    expect(column(resultOf(shards[0]).table, "complete")).toEqual([false]);
    const { rows } = resultOf(built("ledger/merge").merge(folders).ledger).table;
    expect([rows[0].count, rows[0].complete, new Set(keys(rows[0].graphs)).size]).toEqual([count, true, count]);
    expect(column(resultOf(built("ledger/merge").merge(folders.slice(1)).ledger).table, "complete")).toEqual([false]);
  }
});

test("a run that is cut short gives a bound, and goes on to the whole table", async () => {
  const request = { spec: { max: "triangles", given: ["planar"], all: true }, minVertices: 5, maxVertices: 7 };
  const whole = await ledgerOf(request);
  const units = whole.parts[0].stages.flat().reduce((sum, { done }) => sum + done.length, 0);
  const cut = await ledgerOf(request, { stopAfter: units - 2 });
  expect([resultOf(cut).verdict, column(resultOf(cut).table, "complete")]).toEqual(["unknown", [true, true, false]]);
  expect(resultOf(await ledgerOf(request, { ledger: JSON.parse(JSON.stringify(cut)) })).table).toEqual(
    resultOf(whole).table,
  );
  expect(column(resultOf(whole).table, "value")).toEqual([7, 10, 13]);
});

test("annealing gives only bounds", async () => {
  const { rows } = await table({ max: "edges", given: "bipartite", minVertices: 8, engine: "anneal", rounds: 1 });
  expect(rows).toMatchObject([{ at: 8, value: 16, count: null, complete: false }]);
});

test("a row's certificate is valid, and not with another value or another graph", async () => {
  const { verifyCertificate } = built("verify/verify");
  const [{ certificate }] = resultOf(
    await ledgerOf({ spec: { max: "edges", given: ["bipartite"] }, minVertices: 4, maxVertices: 4 }),
  ).witnesses;
  expect(certificate).toMatchObject({ kind: "example", given: ["bipartite", "vertices == 4", "edges == 4"] });
  expect(verifyCertificate(certificate)).toEqual({
    valid: true,
    reason: expect.stringContaining("Not established: that no graph does better"),
  });
  expect(verifyCertificate({ ...certificate, given: ["bipartite", "vertices == 4", "edges == 5"] }).valid).toBe(false);
  expect(verifyCertificate({ ...certificate, given: ["not bipartite", "vertices == 4", "edges == 4"] }).valid).toBe(
    false,
  );
});

test("infinite values, empty classes and truths", async () => {
  expect(column(await table({ min: "girth", maxVertices: 3 }), "value")).toEqual(["Infinity", "Infinity", 3]);
  expect((await table({ max: "edges", given: "minDegree > 0", maxVertices: 1 })).rows).toEqual([
    { at: 1, value: null, count: 0, graphs: [], complete: true },
  ]);
  expect((await table({ given: "minDegree > 3", maxVertices: 3 })).rows).toEqual([]);
  expect((await table({ by: "connected", maxVertices: 4 })).rows).toMatchObject([
    { at: false, count: 8 },
    { at: true, count: 10 },
  ]);
});

test.each([
  [{ max: "planar" }, "as a number, write (planar ? 1 : 0)"],
  [{ max: "1/edges" }, "1/edges has no value on the graph with one vertex"],
  [{ by: "1/edges", engine: "enumerate" }, "has no value"],
  [{ by: "V" }, "for its size"],
  [{ max: "edges", min: "edges" }, "only one of max and min"],
  [{ engine: "anneal" }, "cannot count"],
])("%j is refused", (options, cause) => expect(table(options)).rejects.toThrow(cause));

describe("tightness", () => {
  const tight = async (formula, given) => (await conjecture(formula, { given, maxVertices: 5, tight: true })).tight;

  test("gives the least graph with equality, and the least counterexample without each hypothesis", async () => {
    expect(
      await tight("floor(vertices^2/4) ≥ edges", ["(girth > 3 and connected)", "vertices > 2 or edges > 9"]),
    ).toEqual({
      attained: "Bo",
      needed: [
        { hypothesis: "girth > 3", graph6: "Bw" },
        { hypothesis: "connected", graph6: null },
        { hypothesis: "vertices > 2 or edges > 9", graph6: null },
      ],
    });
  });

  test("looks inside all(), but leaves the hypothesis of an implication alone", async () => {
    expect((await tight("edges >= 1 => all(degree(v) <= edges for v in V)", [])).attained).toBe("A_");
    expect((await tight("edges <= vertices^2", [])).attained).toBeNull();
  });

  test("says where the statement has no value without a hypothesis, and nothing of one that fails", async () => {
    expect((await tight("1/edges > 0", ["edges > 0"])).needed).toEqual([
      { hypothesis: "edges > 0", graph6: "@", noValue: true },
    ]);
    expect(await tight("edges <= 2", ["connected"])).toBeUndefined();
  });
});

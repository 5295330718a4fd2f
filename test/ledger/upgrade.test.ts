import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { root, scratch } from "../support/cli";

// If a test here fails, work that users hold would be lost or miscounted. Give the attempt a new version, keep the old one
// runnable, and leave the fixtures as they are.

const built = (path) => require(join(root, "dist/src", path));
const { claim, each, Graph, graphs, storesEverySet } = built("index");
const { askedBy } = built("check/conjecture-claim");
const { suiteOf } = built("check/suite");
const { readCheckpoint, saveCheckpoint } = built("ledger/checkpoint");
const { newLedger } = built("ledger/ledger");
const { merge } = built("ledger/merge");
const { resume } = built("ledger/resume");
const { resultsOf } = built("report/results");
const { localExecutor } = built("run/local");
const { run } = built("run/run");

const fixture = (name) => readFileSync(join(root, "test/fixtures", name));
const OF_VERSION_2 = JSON.parse(String(gunzipSync(fixture("checkpoint-v2-shards-0-of-2.json.gz"))));
const sentence = (holds, given, minVertices, maxVertices) => ({
  holds,
  given,
  forAll: graphs({ minVertices, maxVertices }),
});
const RAMSEY = "cliqueNumber >= 3 || independenceNumber >= 5";
const vector = (m) => ({ universe: m, maxSize: 3, bits: m, probes: 1, query: (x, probe) => probe(x) });

/** Today's plan and ledger for the run that a checkpoint belongs to. */
function today(saved, statement, shard = saved.shard) {
  const [{ id, statement: words, file }] = saved.plan.claims;
  const origin = { code: saved.plan.parts[0].code };
  const suite = suiteOf(
    [{ claim: claim({ id, statement: words, ...statement }), file, origin, named: true }],
    saved.settings,
  );
  return {
    suite,
    ledger: newLedger({ tool: "", library: "today", settings: saved.settings, plan: suite.plan, shard }),
  };
}

const supplied = () =>
  built("formats/read").readGraphBatches(join(root, "test/fixtures/checkpoint-v2-supplied.g6"), {});

test.each([
  ["enumerated", sentence("chromaticNumber <= maxDegree + 1", "connected", 1, 7), { verdict: "checked", graphs: 996 }],
  ["pruned", sentence("edges <= 18", "girth >= 5", 1, 12), { verdict: "checked", graphs: 501 }],
  ["regular", sentence("girth <= 6", "regular && minDegree == 3", 1, 12), { verdict: "checked", graphs: 9 }],
  ["trees", sentence("2*radius >= diameter", "connected && forest", 1, 12), { verdict: "checked", graphs: 987 }],
  ["sat", sentence(RAMSEY, undefined, 14, 14), { verdict: "checked" }],
  ["raced", sentence("chromaticNumber <= 4", "cliqueNumber <= 2", 14, 14), { verdict: "checked" }],
  ["annealed", sentence("radius <= diameter", undefined, 1, 6), { reason: expect.stringContaining("cannot show") }],
  ["supplied", sentence("radius <= diameter", undefined, 1, 8), { verdict: "checked", graphs: 156 }],
  ["pieces", { forAll: each("two sizes", [6, 9]), holds: storesEverySet(vector) }, { verdict: "checked", cases: 2 }],
])("a shard of version 2 (%s) keeps its work, and merges with one of today", async (name, statement, result) => {
  const cwd = scratch({ "0/checkpoint.json": OF_VERSION_2[name] });
  const saved = readCheckpoint(join(cwd, "0"));
  const { suite, ledger } = today(saved, statement);
  const resumed = resume(saved, ledger, [], "").ledger;
  const [{ scope, cases }] = resultsOf(saved);
  expect(resultsOf(resumed)[0]).toMatchObject({ scope, cases });
  const stored = resumed.parts[0].stages.flatMap((records, stage) => records.map(({ attempt }) => [stage, attempt]));
  const lost = stored.filter(([stage, attempt]) => attempt.covers && !suite.works[0].canRun(stage, attempt));
  expect([stored.length > 0, saved.supplied ? [] : lost]).toEqual([true, []]);

  const other = today(saved, statement, { index: 1, count: 2 });
  await run(other.ledger, localExecutor(other.suite), {
    signal: new AbortController().signal,
    graphs: saved.supplied && supplied(),
  });
  saveCheckpoint(join(cwd, "1"), other.ledger);
  const merged = merge([join(cwd, "0"), join(cwd, "1")]);
  expect([resultsOf(merged.ledger)[0], [...merged.found.values()]]).toMatchObject([result, [true, true]]);
});

test("a shard of version 2 whose hypotheses had no brackets keeps its work, and merges with one of today", async () => {
  const cwd = scratch({ "0/checkpoint.json": fixture("checkpoint-v2-brackets.json") });
  const saved = readCheckpoint(join(cwd, "0"));
  const asked = askedBy("radius <= diameter", { given: ["connected", "forest || regular"], maxVertices: 7 });
  const suite = suiteOf([asked.claim()], saved.settings);
  const fresh = (index) => newLedger({ settings: saved.settings, plan: suite.plan, shard: { index, count: 2 } });
  expect(resultsOf(resume(saved, fresh(0), [], "").ledger)[0].graphs).toBe(19);

  await run(fresh(1), localExecutor(suite), { signal: new AbortController().signal, out: join(cwd, "1") });
  // 25 trees, and 14 connected regular graphs that are none.
  expect(resultsOf(merge([join(cwd, "0"), join(cwd, "1")]).ledger)[0]).toMatchObject({
    statement: "if connected and (forest || regular), then radius <= diameter",
    verdict: "checked",
    graphs: 39,
  });
});

test.each([
  [[], "cliqueNumber >= 3 || independenceNumber >= 6", 18, "cc3d317307d69b0d"],
  [["cliqueNumber <= 2"], "chromaticNumber <= 4", 14, "644300c7f382463f"],
  [["girth >= 5", "connected"], "diameter + minDegree != 6", 13, "e54d997fe53a9fab"],
  [[], "chromaticNumber <= degeneracy + 1", 10, "4bec66405c3b9756"],
])("version 1 of SAT cuts %j, %s where version 2 of the checkpoint did", async (given, holds, vertices, digest) => {
  const sourced = { claim: claim({ id: "c", ...sentence(holds, given, vertices, vertices) }), named: true };
  const [work] = suiteOf([sourced], { engine: "sat", seed: 1 }).works;
  const [stage, attempt] = [work.stages.indexOf(`${vertices} vertices`), { engine: "sat", version: "1", units: 128 }];
  // There is no such share, so only the cuts are made.
  const { built } = await work.run({ stage, attempt, index: 128 }, { shouldStop: () => false });
  expect([work.canRun(stage, attempt), Object.values(built)]).toEqual([true, [digest]]);
});

test("SAT learns from the colourings and dominating sets that those cuts rest on", () => {
  const { colouringWith, fewestColours } = built("graph/invariants/colouring");
  const { dominatingSet } = built("graph/invariants/domination");
  const hash = createHash("sha256");
  for (let n = 5; n <= 32; n++) {
    for (const step of [3, 5, 7]) {
      const ends = [];
      for (let v = 0; v < n; v++)
        for (let u = 0; u < v; u++) if (((u * u + v ** 3 + u * v + n) % 11) % step === 0) ends.push(u, v);
      const graph = Graph.fromEnds(n, ends);
      const found = [colouringWith(graph, fewestColours(graph)), dominatingSet(graph, dominatingSet(graph).length)];
      hash.update(JSON.stringify(found));
    }
  }
  expect(hash.digest("hex").slice(0, 16)).toBe("145126ddb864b8a5");
});

test("a checkpoint of version 3 opens whole", () => {
  const saved = readCheckpoint(scratch({ "checkpoint.json": fixture("checkpoint-v3.json") }));
  const { ledger } = today(saved, sentence("radius <= diameter", "connected", 1, 9));
  expect(resultsOf(resume(saved, ledger, [], "").ledger)[0]).toMatchObject({ verdict: "checked", graphs: 90_196 });
});

test.each([
  ["were dealt the same units", (record) => ({ ...record, deal: record.deal + 1 })],
  ["pruned in other ways", (record) => ({ ...record, attempt: { ...record.attempt, covers: "fewer" } })],
])("shards that %s do not add up to a verdict", async (how, change) => {
  const cwd = scratch({ "0/checkpoint.json": OF_VERSION_2.enumerated });
  const saved = readCheckpoint(join(cwd, "0"));
  const statement = sentence("chromaticNumber <= maxDegree + 1", "connected", 1, 7);
  const { suite, ledger } = today(saved, statement, { index: how.includes("dealt") ? 0 : 1, count: 2 });
  await run(ledger, localExecutor(suite), { signal: new AbortController().signal });
  const stages = ledger.parts[0].stages.map((records) => records.map(change));
  saveCheckpoint(join(cwd, "1"), { ...ledger, shard: { index: 1, count: 2 }, parts: [{ stages }] });
  const [{ verdict, graphs }] = resultsOf(merge([join(cwd, "0"), join(cwd, "1")]).ledger);
  expect([verdict, graphs < 996]).toEqual(["unknown", true]);
});

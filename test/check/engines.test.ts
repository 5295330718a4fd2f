import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { generating } from "../../src/engines/generate/engine";
import { emptyTally } from "../../src/ledger/tally";
import { Sentence } from "../../src/sentence/sentence";
import { conjecture } from "../engines/sat/support";
import { claimsOf } from "../support/check";
import { bitprobe, root, run, scratch } from "../support/cli";

test("sizes that a counterexample makes needless are never planned", async () => {
  const { counterexample } = await conjecture("auto", "chromaticIndex == maxDegree", "regular", { maxVertices: 32 });
  expect(counterexample.graph.edges).toHaveLength(3);
});

test("SAT finds a graph that meets the hypotheses where the generator would not", async () => {
  const sizes = { minVertices: 18, maxVertices: 18 };
  expect((await conjecture("auto", "connected", "diameter == 2 && maxDegree <= 6", sizes)).verdict).toBe("checked");
});

test("check gives --engine the claims that it can take, and says why not of the others", () => {
  const cwd = scratch({
    "s.js": `const { claim, graphs } = require("bitprobe");
      exports.a = claim({ id: "a", forAll: graphs({ maxVertices: 4 }), holds: "chromaticNumber <= 4" });
      exports.b = claim({ id: "b", forAll: graphs({ maxVertices: 4 }), holds: () => true });`,
  });
  expect(claimsOf(["check", "s.js", "--engine", "sat", "--jobs", "1"], { cwd })).toMatchObject({
    status: 3,
    claims: [
      { verdict: "checked", scope: expect.stringContaining("by SAT") },
      { verdict: "unknown", reason: expect.stringContaining("--engine sat takes only") },
    ],
  });
});

test("an engine that cannot take the user's graphs refuses them", () => {
  const { status, stderr } = bitprobe(["conjecture", "true", "--engine", "sat", "--graphs", "-", "--jobs", "1"], {
    input: "Bw",
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot take those of --graphs")]);
});

test("a conjecture loads none of the paper's code, in any thread", () => {
  const spy = `const Module = require("module"), compile = Module.prototype._compile;
    Module.prototype._compile = function (text, file) { require("fs").writeSync(2, file + "\\n"); return compile.apply(this, arguments); };`;
  const cwd = scratch({ "spy.js": spy });
  const args = ["-r", "./spy.js", join(root, "dist/src/cli/main.js"), "conjecture", "bipartite", "--jobs", "1"];
  const { status, stderr } = run(process.execPath, args, { cwd });
  expect([status, stderr.includes("engines/generate"), stderr.match(/src\/paper\/.*/g)]).toEqual([1, true, null]);
});

test("a damaged checkpoint is kept aside by a fresh run, and a misspelt folder is named by merge", () => {
  const cwd = scratch({ "o/checkpoint.json": "junk" });
  expect(bitprobe(["conjecture", "true", "--max-vertices", "1", "--jobs", "1", "--out", "o"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/is damaged.*keeping it in o\/unreadable-/),
  });
  expect(bitprobe(["merge", "oo"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such folder"),
  });
});

test("in a race, no slice is generated once a counterexample has the fewest edges that the degrees allow", async () => {
  const question = {
    sentence: new Sentence(["minDegree >= 3"], "bipartite"),
    description: "",
    minVertices: 6,
    maxVertices: 6,
  };
  const work = generating({ question }, {});
  const [attempt] = work.plan(0, emptyTally(), {});
  const graphsBelow = async (below) => {
    const units = range(attempt.units).map((index) => ({ stage: 0, attempt, index }));
    let graphs = 0;
    for (const unit of units) graphs += (await work.run(unit, { below, seen() {}, shouldStop: () => false })).graphs;
    return graphs;
  };
  expect([await graphsBelow([6, 9, 0, 0]), await graphsBelow([6, 9, 1, 0]), await graphsBelow([6, 10, 0, 0])]).toEqual([
    0, 19, 19,
  ]);
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { claimsOf } from "../support/check";
import { root, run, scratch } from "../support/cli";

test("on the command line an invariant's code is timed, and blamed with its graph", () => {
  const cwd = scratch({
    "spec.ts": `import { claim, graphs, invariant } from "bitprobe";
      const mine = invariant({ name: "mine", value: (graph) => { while (graph.girth === 6); return graph.edgeCount; } });
      const on = (id, holds) => claim({ id, forAll: graphs({ maxVertices: 6 }), invariants: [mine], holds });
      export default [on("small", "mine < 3"), on("hangs", "mine >= 0")];`,
  });
  const { status, claims } = claimsOf(["check", "spec.ts", "--case-timeout", "0.3", "--jobs", "1"], { cwd });
  expect([status, claims[0].graphName]).toEqual([2, "K3"]);
  expect(claims[1].error).toMatchObject({ blame: "spec", input: { facts: { vertices: 6, girth: 6 } } });
});

test("a signal stops z3 beside a user's function, and no thread stays", async () => {
  const { check, claim, each, unsatisfiable } = require("../../dist/src");
  const workers = () => process.report.getReport().workers.length;
  const [before, stop] = [workers(), new AbortController()];
  // z3 would go on with the second script for a minute, and then give another reason.
  const cubes = "(declare-const x Int)(declare-const y Int)(declare-const z Int)";
  const scripts = ["(assert false)", `${cubes}(assert (= (+ (* x x x) (* y y y) (* z z z)) 114))`];
  const holds = unsatisfiable((i: number) => {
    if (i === 1) setTimeout(() => stop.abort(), 100);
    return scripts[i];
  });
  const result = await check(claim({ id: "a", forAll: each("scripts", [0, 1]), holds }), { signal: stop.signal });
  expect(result).toMatchObject({ verdict: "unknown", reason: expect.stringContaining("cut short"), error: null });
  expect(workers()).toBe(before);
});

const LIBRARY = JSON.stringify(join(root, "dist/src/index.js"));
const BY_Z3 = `(script) => claim({ id: "a", forAll: each("cases", [0]), holds: unsatisfiable(() => script) })`;

test("calls share z3's thread unless it failed, which keeps no process alive, and assertHolds leaves none", () => {
  const script = `
    // However slow the machine, the idle thread is still there.
    const later = setTimeout;
    globalThis.setTimeout = (call) => later(call, 1e9);
    const { assertHolds, check, claim, each, unsatisfiable } = require(${LIBRARY});
    const [byZ3, started] = [${BY_Z3}, []];
    process.on("worker", (worker) => started.push(worker));
    const say = (what) => console.log(what, started.length, started.filter(({ threadId }) => threadId > 0).length);
    (async () => {
      for (const script of ["(assert false)", "(assert true)", "(assert x)"]) say((await check(byZ3(script))).verdict);
      say(await assertHolds(byZ3("(assert false)")));
      say((await check(byZ3("(assert false)"))).verdict);
    })();`;
  expect(run(process.execPath, ["-e", script])).toMatchObject({
    status: 0,
    stdout: "checked 1 1\nrefuted 1 1\nunknown 1 0\nundefined 2 0\nchecked 3 1\n",
  });
});

test("in a bundle, where no worker can start, formulas and z3 run in the caller's thread", () => {
  const bundle = `
    const loaded = {};
    function load(path) {
      if (loaded[path]) return loaded[path].exports;
      const [module, usual] = [(loaded[path] = { exports: {} }), require("module").createRequire(path)];
      const inner = (name) => (name.startsWith(".") ? load(usual.resolve(name)) : usual(name));
      inner.resolve = (name) => (name.startsWith(".") ? require : usual).resolve(name);
      const code = require("fs").readFileSync(path, "utf8");
      Function("exports", "require", "module", "__filename", "__dirname", code)(module.exports, inner, module, __filename, __dirname);
      return module.exports;
    }
    const { check, claim, each, graphs, unsatisfiable } = load(${LIBRARY});
    const claims = [claim({ id: "a", forAll: graphs({ maxVertices: 4 }), holds: "edges < 6" }), (${BY_Z3})("(assert false)")];
    (async () => {
      for (const one of claims) console.log((await check(one, { timeout: 200 })).verdict);
    })();`;
  const { stdout } = run(process.execPath, ["bundle.js"], { cwd: scratch({ "bundle.js": bundle }) });
  expect(stdout).toBe("refuted\nchecked\n");
});

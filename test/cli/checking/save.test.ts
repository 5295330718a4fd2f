import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { check, claim, each, Graph, witnessOf } from "../../../src";
import { lockFolder } from "../../../src/base/lock";
import { dropEarlierProofs, reserve } from "../../../src/cli/checking/out-folder";
import { details } from "../../../src/report/details";
import { Gallery } from "../../../src/report/gallery";
import { saveWitnesses } from "../../../src/report/witnesses";
import { bin, bitprobe, run, scratch } from "../../support/cli";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");

test("without --out, each counterexample has a picture of its own, and the usual names hold nothing stale", () => {
  const cwd = scratch({
    "loaded.js": 'process.on("exit", () => require("fs").appendFileSync("loaded", Object.keys(require.cache).join()));',
  });
  const pictureOf = (formula: string) => {
    const args = ["-r", "./loaded.js", bin, "conjecture", formula, "--max-vertices", "3", "--jobs", "1"];
    return /Picture: (.*)/.exec(run(process.execPath, args, { cwd }).stdout)?.[1];
  };
  const [first, second] = ["edges < 1", "edges < 2"].map(pictureOf);
  expect(read(cwd, second)).toBe(read(cwd, "bitprobe-out/counterexamples/conjecture.svg"));
  pictureOf("edges < 4");
  expect(readdirSync(join(cwd, "bitprobe-out/counterexamples"))).toEqual([]);
  expect([read(cwd, first), read(cwd, second)]).toEqual(
    ["2 vertices", "3 vertices"].map((size) => expect.stringContaining(size)),
  );
  expect(read(cwd, "loaded")).toContain("default-folder.js");
  expect(read(cwd, "loaded")).not.toMatch(/src.paper.report/);
});

test("a picture does not replace the graph that it is drawn from", () => {
  const cwd = scratch({ "g.dot": "graph { a -- b }" });
  const { status, stderr } = bitprobe(["orient", "g.dot", "--draw", "./g.dot"], { cwd });
  expect([status, stderr, read(cwd, "g.dot")]).toEqual([
    2,
    expect.stringContaining("is also the input"),
    "graph { a -- b }",
  ]);
});

describe("a folder of witnesses", () => {
  const refuted = (id: string) => check(claim({ id, forAll: each("numbers", [1]), holds: () => false }));
  const save = async (folder: string, ids: string[], outdates = "of any claim") => {
    const saved = { certificates: new Map(), pictures: new Map() };
    await saveWitnesses(folder, await Promise.all(ids.map(refuted)), new Gallery(new Map()), saved, outdates);
    return readdirSync(folder).join(" ");
  };

  test("loses an earlier run's files, but none that the user wrote or edited", async () => {
    const folder = scratch();
    await save(folder, ["a", "b"]);
    writeFileSync(join(folder, "copy.json"), read(folder, "a.json"));
    writeFileSync(join(folder, "b.svg"), "my drawing");
    await expect(save(folder, ["b"])).rejects.toThrow("b.svg: has been edited");
    expect(await save(folder, ["c"])).toBe("README.md b.svg c.json c.svg copy.json");
  });

  test("that a release wrote, with no digests in its index, is cleared too", async () => {
    const folder = scratch();
    await save(folder, ["a"]);
    writeFileSync(join(folder, "README.md"), read(folder, "README.md").replace(/\n<!-- Files.*/s, ""));
    expect(await save(folder, [])).toBe("README.md");
  });

  test("that collects them keeps those of other claims", async () => {
    const folder = scratch();
    await save(folder, ["a"], "of these claims");
    expect(await save(folder, ["b"], "of these claims")).toBe("README.md a.json a.svg b.json b.svg");
  });

  test("that collects them loses the witnesses that a claim no longer finds", async () => {
    const [folder, saved] = [scratch(), { certificates: new Map(), pictures: new Map() }];
    const exhibiting = async (id: string, names: string[]) => {
      const holds = (n, log) => names.every((name) => log.exhibit(name, witnessOf(n)) ?? true);
      const result = await check(claim({ id, forAll: each("numbers", [1]), holds }));
      await saveWitnesses(folder, [result], new Gallery(new Map()), saved, "of these claims");
      return readdirSync(folder).filter((name) => name.endsWith(".json"));
    };
    await exhibiting("a", ["x", "y"]);
    expect(await exhibiting("a-b", ["x"])).toEqual(["a-b-x.json", "a-x.json", "a-y.json"]);
    expect(await exhibiting("a", ["y"])).toEqual(["a-b-x.json", "a-y.json"]);
  });
});

describe("--out", () => {
  test("is refused while another run has it", () => {
    const folder = scratch();
    lockFolder(folder);
    const { status, stderr } = bitprobe(["conjecture", "edges < 1", "--jobs", "1", "--out", folder]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`another run is writing there (process ${process.pid})`),
    ]);
    expect(readdirSync(folder)).toEqual([".bitprobe-lock"]);
  });

  test("is free once that run has died, here or on another machine", () => {
    const lockedBy = (host: string) =>
      scratch({ ".bitprobe-lock": JSON.stringify({ version: 1, host, pid: spawnSync("true").pid }) });
    expect(() => lockFolder(lockedBy(hostname()))).not.toThrow();
    const remote = lockedBy("node7");
    expect(() => lockFolder(remote)).toThrow("on node7");
    utimesSync(join(remote, ".bitprobe-lock"), 1, 1);
    expect(() => lockFolder(remote)).not.toThrow();
  });

  test.each([
    [{ "o/report.html": "<title>mine</title>" }, "report.html: was not written by bitprobe"],
    [{ "o/results.json": "[1]" }, "results.json: was not written by bitprobe"],
    [{ o: "a file" }, "o: cannot write: it is not a folder"],
  ])("is refused for %j", (files, cause) => {
    expect(() => reserve(join(scratch(files), "o"), false)).toThrow(cause);
  });

  test.each([false, true])("keeps an earlier run's proofs only to go on with it (%s)", (goesOn) => {
    vi.spyOn(process.stderr, "write").mockReturnValueOnce(true);
    const files = { "5-vertices.cnf": "c No graph with", "5-vertices.drat": "0", "6-vertices.cnf": "c mine" };
    const out = scratch(Object.fromEntries(Object.entries(files).map(([name, text]) => [`proofs/${name}`, text])));
    reserve(out, goesOn);
    dropEarlierProofs(out);
    expect(Object.keys(files).map((name) => existsSync(join(out, "proofs", name)))).toEqual([goesOn, goesOn, true]);
    vi.restoreAllMocks();
  });
});

test("a large counterexample is a summary, and the name of its file", async () => {
  const path = Graph.of(
    5001,
    Array.from({ length: 5000 }, (_, v) => [v, v + 1]),
  );
  const result = await check(claim({ id: "c", forAll: each("paths", [{ graph: path }]), holds: () => false }));
  const certificates = new Map([[result.counterexample, "c.json"]]);
  const text = details(
    result,
    { columns: 100, colour: false },
    { portrayals: new Map(), pictures: new Map(), certificates },
  ).join("\n");
  expect(text).toMatch(/and\s+4,940\s+more\n {4}In full: c\.json/);
  expect(text.length).toBeLessThan(1000);
});

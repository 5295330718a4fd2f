import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { claimsOf } from "../support/check";
import { bitprobe, root, run, scratch } from "../support/cli";

const spec = (id: string, head: string, limit: string) =>
  `import { claim, graphs } from "bitprobe"; ${head}
  export default claim({ id: "${id}", forAll: graphs({ maxVertices: 4 }), holds: async ({ graph }) => {
    (await import("node:fs")).appendFileSync("ran-${id}", ".");
    return graph.edgeCount <= ${limit};
  } });`;
const edit = (path: string, from: string | RegExp, to: string) => {
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(from);
  writeFileSync(path, text.replace(from, to));
};

test("each claim whose code has changed starts afresh, however that was imported, and the others keep their work", () => {
  const limit = "export const LIMIT = 10;";
  const helpers = {
    "a.ts": limit,
    "b.ts": limit,
    "c.ts": limit,
    "d.mjs": limit,
    "e.mjs": limit,
    "f.mjs": limit,
    "g.json": '{ "LIMIT": 10 }',
    "node_modules/h/index.js": "exports.LIMIT = 10;",
  };
  const specs = {
    static: ['import { LIMIT } from "./a";', "LIMIT"],
    late: ["", '(await import("./b")).LIMIT'],
    computed: ['const name = "./c";', "require(name).LIMIT"],
    esm: ['import { LIMIT } from "./outer.mjs";', "LIMIT"],
    "late-esm": ['import { limit } from "./later.mjs";', "(await limit())"],
    "computed-esm": ['import { limit } from "./computing.mjs";', "(await limit())"],
    json: ["", 'require("./g.json").LIMIT'],
    package: ['import { LIMIT } from "h";', "LIMIT"],
    unchanged: ['const name = "./same";', "require(name).LIMIT"],
  };
  const cwd = scratch({
    ...helpers,
    ...Object.fromEntries(Object.entries(specs).map(([id, [head, value]]) => [`${id}.ts`, spec(id, head, value)])),
    "same.ts": limit,
    "outer.mjs": 'export { LIMIT } from "./d.mjs";',
    "later.mjs": 'export const limit = async () => (await import("./e.mjs")).LIMIT;',
    "computing.mjs": 'export const limit = async (name = "./f.mjs") => (await import(name)).LIMIT;',
    "added.ts": spec("added", "", "1"),
  });
  const files = Object.keys(specs).map((id) => `${id}.ts`);
  const resumed = (...targets) => claimsOf(["check", ...targets, "--jobs", "1", "--out", "o", "--resume"], { cwd });
  expect(resumed(...files).status).toBe(0);
  const before = readFileSync(join(cwd, "o/checkpoint.json"), "utf8");

  for (const helper of Object.keys(helpers)) edit(join(cwd, helper), "10", "1");
  writeFileSync(join(cwd, "ran-unchanged"), "");
  const { claims, stderr } = resumed("added.ts", ...files.reverse());
  expect(claims.filter(({ verdict }) => verdict !== "refuted")).toMatchObject([
    { id: "unchanged", verdict: "checked", cases: 18 },
  ]);
  expect(readFileSync(join(cwd, "ran-unchanged"), "utf8")).toBe("");
  expect(stderr).toMatch(/work on unchanged\n.*not in the checkpoint\): added\n/);
  expect(stderr).toContain("(c.ts has changed): computed");
  expect(readFileSync(join(cwd, /is kept in (\S+)/.exec(stderr)[1], "checkpoint.json"), "utf8")).toBe(before);
});

test("shards that loaded different late code give no verdict together", () => {
  const cwd = scratch({
    "s.ts": spec("s", 'const name = "./a";', "require(name).LIMIT"),
    "a.ts": "export const LIMIT = 10;",
  });
  const shard = (i) => bitprobe(["check", "s.ts", "--jobs", "1", "--shard", `${i}/2`, "--out", `s${i}`], { cwd });
  shard(0);
  edit(join(cwd, "a.ts"), "10", "11");
  shard(1);
  expect(claimsOf(["merge", "s0", "s1"], { cwd })).toMatchObject({
    status: 3,
    claim: { reason: "a.ts was edited during the run" },
  });
});

test("a spec whose parameter has changed starts afresh", () => {
  const cwd = scratch({ "s.ts": spec("s", "", "process.env.K").replace("forAll", "statement: process.env.K, forAll") });
  const status = (K: string) =>
    bitprobe(["check", "s.ts", "--jobs", "1", "--out", "o", "--resume"], { cwd, env: { K } }).status;
  expect([status("9"), status("2")]).toEqual([0, 1]);
});

test("so does a program, if it or a module beside it has been edited, but not for its log", () => {
  const cwd = scratch({ "my program.js": "process.exit(1)", "helper.js": "" });
  const command = `"${process.execPath}" 'my program.js' 2>> log`;
  const again = (file: string) => {
    writeFileSync(join(cwd, file), "process.exit(0)");
    const args = ["crosscheck", "--command", command, "--max-vertices", "3", "--out", "o", "--resume"];
    return /starting afresh/.test(bitprobe(args, { cwd }).stderr);
  };
  expect(["first", "log", "my program.js", "helper.js"].map(again)).toEqual([false, false, true, true]);
});

describe("built-in claims", () => {
  test("start afresh after an edit of their spec, and keep their work through an upgrade", () => {
    const cwd = scratch();
    for (const name of ["dist/src", "dist/specs", "package.json"])
      cpSync(join(root, name), join(cwd, name), { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
    symlinkSync(join(root, "node_modules"), join(cwd, "node_modules"));
    const args = ["check", "bfs-listing-repaired", "constructive-orientation", "--max-vertices", "5", "--jobs", "1"];
    const resumed = () => {
      const { stdout, stderr } = run(
        process.execPath,
        ["dist/src/cli/main.js", ...args, "--out", "o", "--resume", "--json"],
        { cwd },
      );
      return [JSON.parse(stdout).claims.map(({ verdict }) => verdict), stderr];
    };
    expect(resumed()[0]).toEqual(["checked", "checked"]);
    edit(join(cwd, "dist/specs/safe-orientation/bfs.js"), /(isRootedForest.*)"repaired"/, '$1"printed"');
    expect(resumed()).toEqual([["refuted", "checked"], expect.stringContaining("work on constructive-orientation\n")]);
    edit(join(cwd, "dist/src/paper/orientation/construction/endgame.js"), /$/, "// upgraded");
    edit(join(cwd, "dist/specs/safe-orientation/bfs.js"), /$/, "// upgraded");
    expect(resumed()[1]).toContain("work on bfs-listing-repaired, constructive-orientation; another version");
  });
});

import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transpile } from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root, run, scratch } from "../support/cli";
import { env, install, installInto, succeeds } from "../support/install";

const verdicts = (json: string) => Object.fromEntries(JSON.parse(json).claims.map(({ id, verdict }) => [id, verdict]));

const packed = mkdtempSync(join(tmpdir(), "bitprobe-"));
const project = join(packed, "project");
const prefix = join(packed, "global");
beforeAll(() => {
  const tarball = installInto(packed, project);
  install(packed, "--global", "--prefix", prefix, tarball);
});
afterAll(() => rmSync(packed, { recursive: true }));

const USE = `
  const graph: Graph = Graph.of(2, [[0, 1]]);
  // @ts-expect-error The types are real, and not "any".
  graph.girth satisfies string;
  console.log(hasSafeOrientation({ graph, green: [0] }));`;

// The whole default run is made from the tarball in report.test.ts.
test("from the tarball, into a project: the library imports with its types", () => {
  const cwd = project;
  const users = ["use.cts", "use.mts"];
  for (const name of users)
    writeFileSync(join(cwd, name), `import { Graph, hasSafeOrientation } from "bitprobe";${USE}`);
  cpSync(join(cwd, "node_modules/bitprobe/examples"), join(cwd, "examples"), { recursive: true });
  const examples = readdirSync(join(cwd, "examples")).filter((name) => /^\w+\.ts$/.test(name));
  const files = [...users, ...examples.map((name) => `examples/${name}`)];
  succeeds(cwd, "npx", "--no", "--", "tsc", "--strict", "--module", "node20", "--outDir", "built", ...files);
  for (const name of ["use.cjs", "use.mjs"]) expect(succeeds(cwd, process.execPath, `built/${name}`)).toBe("true\n");
});

const MANUAL = readFileSync(join(root, "docs/testing.md"), "utf8");
const blockOf = (name: string) => MANUAL.split(`<!-- file: ${name} -->\n\`\`\`ts\n`)[1].split("```")[0];

test("the manual's test finds its bug under vitest and under node:test, and passes once that is mended", () => {
  const cwd = join(project, "testing");
  // A copy, since a linked vitest takes /distances.test.ts for its own /dist when the two paths have certain lengths.
  cpSync(join(root, "node_modules/vitest"), join(cwd, "node_modules/vitest"), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(cwd, "node_modules/vitest/node_modules"));
  const [code, tests] = ["distances.ts", "distances.test.ts"].map(blockOf);
  const forNode = tests
    .replace(/import .*"vitest";/, 'import { test } from "node:test"; import assert from "node:assert/strict";')
    .replace(/expect\((.*)\)\.toBe\(/, "assert.equal($1, ")
    .replace(/import .*"\.\/distances.*/, "");
  const ranOn = (source: string) => {
    const files = {
      "distances.ts": source,
      "distances.test.ts": tests,
      "node.mjs": transpile(source + forNode, { target: 99, module: 99 }),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const commands = [
      ["node_modules/vitest/vitest.mjs", "run"],
      ["--test", "node.mjs"],
    ];
    return commands.map((args) => run(process.execPath, args, { cwd, env: { ...env, NO_COLOR: "1" } }));
  };
  const printed = /```text\n(.*?)```/s.exec(MANUAL)[1].trim().split("\n");
  const [vitest, node] = ranOn(code);
  expect([vitest.status, node.status]).toEqual([1, 1]);
  for (const line of printed) expect(vitest.stderr).toContain(line);
  expect(node.stdout).toContain(printed[1].trim());
  expect(ranOn(code.replace("pop()", "shift()")).map(({ status }) => status)).toEqual([0, 0]);
});

const TYPED = `import { assertHolds, claim, conjecture, evaluate, Graph, graphs, invariant, table } from "bitprobe";
  const invariants = [invariant({ name: "size", value: (graph) => graph.edgeCount })];
  for (const { graph } of graphs()) evaluate("size", graph, { invariants });
  conjecture("size > 0", { invariants }).then(({ counterexample }) => Graph.fromJson(counterexample?.graph));
  table({ max: "size", invariants }).then(({ rows }) => rows[0].complete);
  // @ts-expect-error A case has its type.
  assertHolds(claim({ id: "a", forAll: graphs(), holds: ({ graph }) => { graph.size; } }));`;

const SPECS = {
  "plain.ts": `import { claim, graphs } from "bitprobe"; import { MOST } from "./most.js";
    export default claim({ id: "plain", forAll: graphs({ maxVertices: MOST }), holds: ({ graph }) => graph.girth > 2 });`,
  "modern.mts": `import { basename } from "node:path"; import { claim, sampled } from "bitprobe"; import fc from "fast-check";
    export default claim({ id: basename(import.meta.url), forAll: sampled("n", fc.nat()), holds: (n) => n >= 0 });`,
  "most.ts": "export const MOST: number = 3;",
};
const CONFIGS = {
  module: { module: "nodenext", verbatimModuleSyntax: true, target: "es2025", noUncheckedIndexedAccess: true },
  commonjs: { module: "commonjs", target: "es5", types: [], lib: ["es5"], noSuchOption: true },
};

/** Under --strict, so that it also shows the types to be found, and right. */
function checksSpecsIn(cwd: string, command: string, type: string) {
  mkdirSync(cwd, { recursive: true });
  const settings = { "package.json": { type }, "tsconfig.json": { compilerOptions: CONFIGS[type] } };
  for (const [name, value] of Object.entries(settings)) writeFileSync(join(cwd, name), JSON.stringify(value));
  for (const [name, text] of Object.entries(SPECS)) writeFileSync(join(cwd, name), text);
  const args = ["check", "plain.ts", "modern.mts", "--strict", "--jobs", "1", "--json"];
  expect(verdicts(succeeds(cwd, command, ...args))).toEqual({ plain: "checked", "modern.mts": "checked" });
}

test.each(["5.0.4", "6.0.3", "7.1.2"])(
  "the types compile, and specs load, in a project that has TypeScript %s",
  (version) => {
    install(project, "--save-dev", `typescript@${version}`);
    expect(succeeds(project, "npx", "--no", "--", "tsc", "--version")).toContain(version);
    writeFileSync(join(project, "typed.ts"), TYPED);
    const flags = "--strict --noEmit --module nodenext --target es2022 --types bitprobe".split(" ");
    succeeds(project, "npx", "--no", "--", "tsc", ...flags, "typed.ts");
    for (const type of Object.keys(CONFIGS))
      checksSpecsIn(join(project, `${type}-${version}`), join(project, "node_modules/.bin/bitprobe"), type);
  },
);

test("from the tarball, globally: a spec is checked in any folder, and in a project with no TypeScript", () => {
  const [cwd, command] = [scratch(), join(prefix, "bin/bitprobe")];
  succeeds(cwd, command, "init");
  const json = succeeds(cwd, command, "check", "my-lemma.ts", "girth-formula", "--strict", "--json");
  expect(verdicts(json)).toMatchObject({ "my-lemma": "checked", "girth-formula": "proved" });
  for (const type of Object.keys(CONFIGS)) checksSpecsIn(join(cwd, type), command, type);
});

test("from a git URL, which builds the last commit", () => {
  const cwd = scratch({ "package.json": "{}" });
  install(cwd, `git+${pathToFileURL(root)}`);
  const json = succeeds(cwd, "npx", "--no", "bitprobe", "check", "engines-agree", "--max-vertices", "4", "--json");
  expect(verdicts(json)).toEqual({ "engines-agree": "checked" });
});

test("from a git URL, globally: the command outlives npm's temporary clone", () => {
  const [prefix, cwd] = [scratch(), scratch()];
  install(cwd, "--global", "--prefix", prefix, `git+${pathToFileURL(root)}`);
  const json = succeeds(cwd, join(prefix, "bin/bitprobe"), "check", "girth-formula", "--json");
  expect(verdicts(json)).toEqual({ "girth-formula": "proved" });
});

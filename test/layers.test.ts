import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, relative } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/cli";

const layers = [...readFileSync(join(root, "docs/architecture.md"), "utf8").matchAll(/^\| `src\/(\w+)\/`/gm)].map(
  ([, name]) => name,
);
const src = join(root, "src");

const sourcesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
const namedBy = (file: string) =>
  [...readFileSync(file, "utf8").matchAll(/(?:from |require\(|import\()"(\.[^"]*)"/g)].map(([, path]) => path);

/** For each source file, the source files that it names, types included. */
const imports = new Map(
  sourcesIn(src)
    .filter((file) => file !== "index.ts")
    .map((file) => {
      const paths = namedBy(join(src, file)).map((path) => normalize(join(dirname(file), path)));
      return [
        file,
        paths.flatMap((path) => [`${path}.ts`, `${path}/index.ts`].filter((each) => existsSync(join(src, each)))),
      ];
    }),
);

test("imports run down the table of docs/architecture.md", () => {
  const depth = (file: string) => layers.indexOf(file.split("/")[0]);
  expect([...imports.keys()].filter((file) => depth(file) < 0)).toEqual([]);
  const upwards = [...imports].flatMap(([file, used]) =>
    used.filter((other) => depth(other) < depth(file)).map((other) => [file, other]),
  );
  // The one name of the vocabulary that is the paper's. Its search is loaded when a value is first asked for.
  expect([...new Set(upwards.map(String))]).toEqual([
    "graph/invariants/table/capacity.ts,paper/orientation/capacity/obstruction.ts",
  ]);
});

test("a spec imports the public names and the paper's door, and nothing deeper", () => {
  const specs = join(root, "specs");
  const reached = sourcesIn(specs).flatMap((file) =>
    namedBy(join(specs, file)).map((path) => relative(root, join(specs, dirname(file), path))),
  );
  expect(new Set(reached.filter((path) => !path.startsWith("specs/")))).toEqual(new Set(["src", "src/paper"]));
});

test("the scheduler, the ledger and the verdicts reach no engine", () => {
  const reached = new Set([...imports.keys()].filter((file) => /^(run|ledger|verdict)\//.test(file)));
  for (const file of reached) for (const other of imports.get(file) ?? []) reached.add(other);
  expect([...reached].filter((file) => /^(engines|check|report)\//.test(file))).toEqual([]);
  expect(reached).toContain("run/schedule.ts");
});

test("no imports run in a circle", () => {
  const left = new Set(imports.keys());
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const file of left) if (!imports.get(file)?.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

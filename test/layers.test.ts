import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/cli";

const layers = [...readFileSync(join(root, "docs/architecture.md"), "utf8").matchAll(/^\| `src\/(\w+)\/`/gm)].map(
  ([, name]) => name,
);
const src = join(root, "src");

/** For each source file, the source files that it names, types included. */
const imports = new Map(
  readdirSync(src, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .map((file) => {
      const named = [...readFileSync(join(src, file), "utf8").matchAll(/(?:from |require\(|import\()"(\.[^"]*)"/g)];
      const paths = named.map(([, path]) => normalize(join(dirname(file), path)));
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
  expect(upwards).toEqual([]);
});

test("no imports run in a circle", () => {
  const left = new Set(imports.keys());
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const file of left) if (!imports.get(file)?.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run, scratch } from "../support/cli";

/** What each file exports as its default, or why it is refused. The loader changes `require`, so it gets a process. */
function loaded(files: Record<string, string>, beside: Record<string, string> = {}) {
  const script = `const { loadUserModule } = require(${JSON.stringify(join(root, "dist/src/load/load.js"))});
    const load = (file) => { try { return loadUserModule(file).exported.default; } catch (error) { return error.message; } };
    console.log(JSON.stringify(process.argv.slice(1).map(load)));`;
  const options = {
    cwd: scratch({ ...files, ...beside }),
    env: { TS_NODE_COMPILER_OPTIONS: '{"module":"esnext"}', TS_NODE_SCOPE: "true", TS_NODE_SCOPE_DIR: "elsewhere" },
  };
  return JSON.parse(run(process.execPath, ["-e", script, ...Object.keys(files)], options).stdout);
}

test("a name that bitprobe lacks is refused however it is taken, and so is an await outside a function", () => {
  const lacking = 'bitprobe exports no "isPlanar"; did you mean planar?';
  const files = {
    "named.ts": 'import { isPlanar as p } from "bitprobe"; export default () => p;',
    "passed-on.ts": '\nexport { isPlanar } from "bitprobe";',
    "namespace.ts": 'import * as b from "bitprobe"; export default b.isPlanar;',
    "required.js": 'const { isPlanar } = require("bitprobe");',
    "type.ts": 'import type { Graf } from "bitprobe";',
    "default.ts": 'import b from "bitprobe"; export default b;',
    "sound.ts": 'import { Claim, type Log, planar } from "bitprobe"; export default typeof planar;',
    "await.ts": "const f = async () => await 1;\nfor await (const x of []) f();",
    "await.mjs": "await 1;",
    "apart.mjs": 'import "bitprobe";',
  };
  expect(loaded(files)).toEqual([
    `named.ts:1: ${lacking}`,
    `passed-on.ts:2: ${lacking}`,
    `namespace.ts:1: ${lacking}`,
    `required.js:1: ${lacking}`,
    expect.stringContaining('exports no "Graf"'),
    expect.stringContaining("no default export"),
    "function",
    expect.stringMatching(/^await.ts:2: a spec may not use await outside a function/),
    expect.stringMatching(/^await.mjs: a spec may not use await/),
    expect.stringContaining("one named .mts does not"),
  ]);
});

test("a file of an ES project loads, with its idioms, its aliases and its packages", () => {
  const project = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": '{ "extends": "missing", "compilerOptions": { "future": 1, "paths": { "@/*": ["./lib/*"] } } }',
    "lib/one.ts": "export default 1;",
    "node_modules/modern/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/modern/main.js": "export const two = 2;",
  };
  const files = {
    "meta.ts": `import { createRequire } from "node:module"; import { fileURLToPath } from "node:url";
      const require = createRequire(import.meta.url);
      const __filename = fileURLToPath(import.meta.url);
      export default require("node:path").relative(import.meta.dirname, __filename);`,
    "alias.ts": 'export { default } from "@/one";',
    "extension.mts": 'import one from "./lib/one.js"; import again from "./lib/one.ts"; export default one + again;',
    "package.cts": 'import { two } from "modern"; export default two;',
  };
  expect(loaded(files, project)).toEqual(["meta.ts", 1, 2, 2]);
});

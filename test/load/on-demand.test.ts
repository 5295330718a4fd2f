import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run, scratch } from "../support/cli";

const built = (path: string) => JSON.stringify(join(root, "dist/src", path));

test("a module is loaded when a name of it is read, once, and afresh if a time limit stopped its loading", () => {
  const cwd = scratch({
    "slow.js": "exports.tries = ++globalThis.tries; while (tries < 2); exports.Thing = class {};",
    "other.js": 'const slow = require("./slow"); exports.make = () => new slow.Thing();',
    "main.js": `
      const { withinSeconds } = require(${built("base/time-limit")});
      require(${built("base/on-demand")}).importOnDemand(module);
      globalThis.tries = 0;
      const [slow, other] = [require("./slow"), require("./other")];
      const before = tries;
      while (tries === 0) withinSeconds(0.05, () => slow.Thing);
      const { Thing } = module.constructor._load("./slow", module, false);
      console.log(before, slow.tries, other.make() instanceof Thing);`,
  });
  expect(run(process.execPath, ["main.js"], { cwd }).stdout).toBe("0 2 true\n");
});

test("to import the library loads next to nothing, and leaves its host's loader alone", () => {
  const script = `
    const loader = () => [module.require, module.constructor._load, module.constructor._resolveFilename];
    const before = loader();
    const { Graph } = require(${built("")});
    console.log(typeof Graph, Object.keys(require.cache).length < 10, loader().every((each, i) => each === before[i]));`;
  expect(run(process.execPath, ["-e", script]).stdout).toBe("function true true\n");
});

test("no module relies on an import that would never be loaded", () => {
  const src = join(root, "src");
  const files = readdirSync(src, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const relying = files.filter((file) => /^(import "\.|export \*)/m.test(readFileSync(join(src, file), "utf8")));
  // This one comes before imports are put off.
  expect(relying).toEqual(["index.ts"]);
});

test("a test's mocks of fs neither spoil nor see the loading, and stay in place", () => {
  const script = `
    const [bitprobe, fs, calls] = [require(${built("")}), require("fs"), []];
    for (const name of ["existsSync", "readFileSync", "realpathSync"]) fs[name] = () => calls.push(name) && "mocked";
    const value = bitprobe.evaluate("girth / 2", bitprobe.namedGraph("Petersen"));
    console.log(value, calls.length, fs.readFileSync());`;
  expect(run(process.execPath, ["-e", script]).stdout).toBe("2.5 0 mocked\n");
});

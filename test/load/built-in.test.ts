import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/cli";

test("a built-in claim is loaded without the specs that come after it, and has the digest that it has among them", () => {
  const { select } = require(join(root, "dist/src/load/select"));
  const isLastLoaded = () => Object.keys(require.cache).some((path) => path.includes("quantum-words"));
  const [{ origin }] = select({ targets: ["safe-orientation"] });
  expect(isLastLoaded()).toBe(false);
  const all = select({ targets: [] });
  expect(isLastLoaded()).toBe(true);
  expect(all.find(({ claim }) => claim.id === "safe-orientation").origin.code.digest).toBe(origin.code.digest);
});

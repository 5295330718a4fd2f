// The arbitraries in a vitest suite. Put your own function in place of safeOrientation.
import { arbitraryLemmaCase, isSafe, safeOrientation } from "bitprobe";
import fc from "fast-check";
import { test } from "vitest";

test("every case of the lemma is oriented safely", () => {
  fc.assert(
    fc.property(arbitraryLemmaCase({ maxGirth: 20 }), (coloured) => {
      const heads = safeOrientation(coloured);
      return heads !== null && isSafe(coloured, heads);
    }),
    { seed: 1 },
  );
});

import { expect, test } from "vitest";
import { range } from "../../../src/base/subsets";
import { Reader } from "../../../src/formula/read";
import { cursorOver, sliceCount } from "../../../src/graph/generate";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { compileNumber } from "../../../src/sentence/compile/compiled";

test.each([Infinity, 3])(
  "code that reloads only the changed rows of a tree agrees with a fresh load (degrees ≤ %d)",
  (most) => {
    const term = new Reader(STANDARD).term("edges + sum(degree(v)^3 + sum(degree(u) for u in N(v))^2 for v in V)");
    const [following, fresh] = range(2).map(() => compileNumber(term, STANDARD));
    // The test makes the cursor pass over trees, and some that it gives are not judged.
    const trees = { vertices: 12, connected: true, minGirth: Infinity, maxDegree: most, maxIndependenceNumber: 8 };
    const [subject, found, expected] = [new Subject(), [], []];
    let given = 0;
    for (const slice of range(sliceCount(trees)))
      for (const cursor = cursorOver(trees, slice); cursor.next(); ) {
        subject.follow(cursor, 12);
        if (++given % 7 === 0) continue;
        found.push(following.approximate(subject));
        expected.push(fresh.approximate(Subject.of(subject.graph)));
      }
    expect([found, new Set(found).size > 10]).toEqual([expected, true]);
  },
);

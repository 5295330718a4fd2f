import { expect, test, vi } from "vitest";
import { Reader } from "../../../src/formula/read";
import { STANDARD } from "../../../src/graph/invariants/table";
import { tableOf } from "../../../src/sentence/choices/symbolic/tables";
import { clausesOf } from "../../../src/sentence/choices/unknown";

vi.mock("../../../src/sentence/choices/symbolic/tables", { spy: true });

test("a long sum of irrationals is declined before a large table is made of it", () => {
  const randic = new Reader(STANDARD).truth("sum(1/sqrt(degree(u)*degree(v)) for u, v in E) <= 4");
  expect(clausesOf(randic, 10, STANDARD)).toContain("too many values");
  const sizes = vi.mocked(tableOf).mock.calls.map(([, a, b]) => a.length * b.length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(5000);
});

import { afterEach, expect, test, vi } from "vitest";
import { warn } from "../../../src/base/warnings";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { namedGraph } from "../../../src/graph/named/names";
import { deciderFor } from "../../../src/sentence/choices/decider";
import { compileNumber } from "../../../src/sentence/compile/compiled";
import { read } from "./support";

vi.mock("../../../src/base/warnings");
afterEach(() => vi.resetAllMocks());

test.each([
  ["max(sqrt(len(F) + 1) for F in subsets(E))", 4],
  ["len({len(F) for F in subsets(E)})", 16],
])("the slow choice in %s is named, though clauses take no part", (text, value) => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => ++now * 100);
  const number = compileNumber(read(text), STANDARD, { decider: deciderFor(STANDARD) });
  expect(number.approximate(Subject.of(namedGraph("K6")))).toBeCloseTo(value);
  expect(warn).toHaveBeenCalledWith(
    expect.stringContaining('"for F in subsets(E)" is slow on a graph with 6 vertices'),
  );
});

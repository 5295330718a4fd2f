import { expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { sparseFirst } from "../../../src/engines/generate/by-edges";
import { generating } from "../../../src/engines/generate/engine";
import { emptyTally } from "../../../src/ledger/tally";
import { Sentence } from "../../../src/sentence/sentence";

function raceOn(holds: string, options = {}) {
  const question = { sentence: new Sentence(["connected"], holds), description: "", minVertices: 10, maxVertices: 10 };
  const work = sparseFirst(generating)({ question }, { seed: 1, ...options });
  const attempts = work.plan(0, emptyTally(), { isShard: false });
  const run = (below?: number[]) =>
    work.run({ stage: 0, attempt: attempts[1], index: 0 }, { below, seen() {}, shouldStop: () => false });
  return { engines: attempts.map(({ engine }) => engine), run };
}

// The degrees add up to twice the edges, but no pass sees that, so only the search can find the least number.
const atMost = (edges: number) => `sum(sqrt(degree(u)^2)/degree(u) for u in V for v in N(u)) <= ${2 * edges}`;

test("it stops with the fewest edges that refute, having judged all those graphs", async () => {
  const { failure, failures, graphs } = await raceOn(atMost(9)).run();
  expect([failure.rank.slice(0, 2), failures, graphs]).toEqual([[10, 10], 657, 106 + 657]);
});

test("it gives up on a dense counterexample, and stops at the edges of one that is known", async () => {
  await expect(raceOn("sum(sqrt(degree(v)) for v in V) < 29").run()).rejects.toThrow(Undecided);
  expect(await raceOn(atMost(20)).run([10, 10, 0, 0])).toMatchObject({ graphs: 106 + 657, failure: undefined });
});

test("it stays out of a run that counts all failures, and of a sentence in named invariants", () => {
  expect(raceOn(atMost(9)).engines).toEqual(["generate", "by-edges"]);
  expect(raceOn(atMost(9), { keepGoing: true }).engines).toEqual(["generate"]);
  expect(raceOn("spectralRadius >= averageDegree").engines).toEqual(["generate"]);
});

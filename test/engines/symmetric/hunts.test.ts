import { expect, test } from "vitest";
import { range } from "../../../src/base/subsets";
import { amongCirculants, withSymmetry } from "../../../src/engines/symmetric/hunts";
import { shortHuntsOn } from "../../../src/engines/symmetric/symmetries";
import { Sentence } from "../../../src/sentence/sentence";

const context = { seen: () => undefined, shouldStop: () => false };
const sizesIn = (tallies) => tallies.flatMap(({ failure }) => (failure ? [failure.rank.slice(0, 2)] : []));
const circulants = (sentence, n) => range((n >> 1) + 1).map((jumps) => amongCirculants(sentence, n, jumps, context));

test("the Paley graph is the only circulant witness of R(4,4) > 17", () => {
  const sentence = new Sentence([], "cliqueNumber >= 4 || independenceNumber >= 4");
  expect([sizesIn(circulants(sentence, 17)), sizesIn(circulants(sentence, 18))]).toEqual([[[17, 68]], []]);
});

test("the Grötzsch graph is no circulant, and is found by its symmetry of order 5", () => {
  const sentence = new Sentence(["cliqueNumber <= 2"], "chromaticNumber <= 3");
  const hunt = shortHuntsOn(11).find(({ symmetry }) => symmetry?.[4] === 0);
  expect(sizesIn([...circulants(sentence, 11), withSymmetry(sentence, 11, hunt, context)])).toEqual([[11, 20]]);
});

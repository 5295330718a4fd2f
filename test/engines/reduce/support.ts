import fc from "fast-check";

// Most random formulas have no trend, so these are made of bounds. Many of them still stand in the way of some rule.
const bound = (names, signs, min, max) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...signs), fc.integer({ min, max }))
    .map((parts) => parts.join(" "));

const forbidding = fc.oneof(
  bound(["cliqueNumber"], ["<="], 2, 3),
  bound(["girth"], [">="], 4, 5),
  fc.constantFrom("planar", "bipartite", "triangles <= 1", "cliqueNumber == 2"),
);
const other = fc.oneof(
  bound(["minDegree", "maxDegree", "independenceNumber", "diameter"], ["<=", ">=", "!="], 1, 4),
  fc.constantFrom("connected", "!connected", "regular", "vertices >= 6", "edges >= vertices", 'not hasInduced("P5")'),
);

export const hypotheses = fc.tuple(forbidding, fc.array(other, { maxLength: 1 })).map(([one, more]) => [one, ...more]);

export const conclusions = fc.oneof(
  bound(["chromaticNumber"], ["<=", "<=", "!="], 2, 3),
  bound(["independenceNumber"], [">="], 3, 4),
  bound(["degeneracy", "arboricity"], ["<="], 1, 2),
  fc.constantFrom(
    "planar",
    "bipartite",
    "forest",
    "girth > 5",
    "chromaticNumber <= cliqueNumber",
    "bipartite || regular",
  ),
);

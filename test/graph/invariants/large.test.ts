import { expect, test } from "vitest";
import * as library from "../../../src";
import { range } from "../../../src/base/subsets";
import { refutationOf } from "../../../src/sentence/evidence";
import { Sentence } from "../../../src/sentence/sentence";
import { verifyCertificate } from "../../../src/verify/verify";
import { complete, cycle, flower, grid, paley, path, petersen } from "./named";

const exported = { ...library };
const valuesOf = (graph, expected) =>
  Object.fromEntries(Object.keys(expected).map((name) => [name, exported[name](graph)]));
const union = (a, b) =>
  library.Graph.of(a.vertexCount + b.vertexCount, [
    ...a.edges,
    ...b.edges.map((edge) => edge.map((v) => v + a.vertexCount)),
  ]);

// Each value is known from the structure of the family.
test.each([
  [
    "a long path",
    path(10_000),
    {
      diameter: 9999,
      radius: 5000,
      independenceNumber: 5000,
      dominationNumber: 3334,
      matchingNumber: 5000,
      planar: true,
      hamiltonian: false,
      chromaticIndex: 2,
      vertexConnectivity: 1,
      edgeConnectivity: 1,
      arboricity: 1,
    },
  ],
  [
    "an odd cycle",
    cycle(1001),
    {
      chromaticNumber: 3,
      chromaticIndex: 3,
      independenceNumber: 500,
      dominationNumber: 334,
      hamiltonian: true,
      vertexConnectivity: 2,
      arboricity: 2,
      spectralRadius: 2,
      capacity: Infinity,
    },
  ],
  [
    "K34",
    complete(34),
    {
      chromaticIndex: 33,
      cliqueNumber: 34,
      chromaticNumber: 34,
      arboricity: 17,
      triangles: 5984,
      edgeConnectivity: 33,
      planar: false,
    },
  ],
  [
    "K33",
    complete(33),
    { chromaticIndex: 33, arboricity: 17, vertexConnectivity: 32, matchingNumber: 16, spectralRadius: 32 },
  ],
  [
    "a flower snark",
    flower(9),
    { chromaticIndex: 4, hamiltonian: false, vertexConnectivity: 3, edgeConnectivity: 3, planar: false },
  ],
  [
    "GP(17, 2), as 17 is 5 modulo 6",
    petersen(17, 2),
    { hamiltonian: false, chromaticIndex: 3, planar: false, independenceNumber: 13, dominationNumber: 11 },
  ],
  ["GP(18, 2)", petersen(18, 2), { hamiltonian: true, planar: true, regular: true, degeneracy: 3 }],
  [
    "a grid of odd side",
    grid(7),
    {
      hamiltonian: false,
      planar: true,
      dominationNumber: 12,
      independenceNumber: 25,
      chromaticNumber: 2,
      chromaticIndex: 4,
    },
  ],
  [
    "a Paley graph",
    paley(37),
    { cliqueNumber: 4, independenceNumber: 4, chromaticIndex: 19, vertexConnectivity: 18, diameter: 2 },
  ],
  [
    "two graphs apart",
    union(complete(20), cycle(21)),
    { diameter: Infinity, vertexConnectivity: 0, chromaticNumber: 20, dominationNumber: 8, spectralRadius: 19 },
  ],
])("%s", (_, graph, expected) => {
  expect(valuesOf(graph, expected)).toEqual(expected);
});

test("the spectral radius of a path is 2 cos(π / (n + 1))", () => {
  for (const n of [2, 33, 500])
    expect(library.spectralRadius(path(n))).toBeCloseTo(2 * Math.cos(Math.PI / (n + 1)), 11);
});

test("verify accepts the witnesses of a graph too large for bit rows", () => {
  const names = [
    "girth",
    "diameter",
    "radius",
    "cliqueNumber",
    "chromaticNumber",
    "matchingNumber",
    "vertexConnectivity",
    "edgeConnectivity",
    "degeneracy",
  ];
  const graph = library.Graph.of(35, [...petersen(17, 3).edges, ...range(4).map((v) => [34, 2 * v])]);
  const certificate = refutationOf(new Sentence(["!planar && !bipartite"], `${names.join(" + ")} < 0`), graph);
  expect(Object.keys(certificate.witnesses)).toEqual([...names, "planar", "bipartite"]);
  expect(verifyCertificate(certificate)).toMatchObject({
    valid: true,
    reason: expect.stringContaining("on this graph"),
  });
});

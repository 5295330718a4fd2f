// Variants of the safe-orientation lemma: what if the green edges are far from each other, or all joined up?
import { type ColouredGraph, claim, colouredGraphs, degrees, hasSafeOrientation, subgraph } from "bitprobe";

const greenDegrees = ({ graph, green }: ColouredGraph): number[] => degrees(subgraph(graph, green));
const fourGreen = colouredGraphs({ connected: true, minGirth: 4, maxGreen: 4, maxVertices: 8 });

export default [
  claim({
    id: "green-star",
    statement: "With no triangle, four green edges that meet at one vertex have a safe orientation.",
    forAll: fourGreen,
    given: (coloured) => greenDegrees(coloured).includes(4),
    holds: hasSafeOrientation,
  }),

  claim({
    id: "green-matching",
    statement: "With no triangle, four green edges that form a matching have a safe orientation.",
    expected: "refuted",
    forAll: fourGreen,
    given: (coloured) => greenDegrees(coloured).every((degree) => degree <= 1),
    holds: hasSafeOrientation,
  }),
];

// What a test file does with the library. It prints its measurements as JSON.
import assert from "node:assert/strict";

const began = performance.now();
const { assertHolds, claim, degrees, graphs } = require("../../src") as typeof import("../../src");
const loaded = performance.now();

const CLAIMS = {
  assertions: (maxVertices: number) =>
    claim({
      id: "handshakes",
      forAll: graphs({ maxVertices }),
      holds: ({ graph }) =>
        assert.equal(
          degrees(graph).reduce((a, b) => a + b, 0),
          2 * graph.edgeCount,
        ),
    }),
  formula: (maxVertices: number) =>
    claim({ id: "handshakes", forAll: graphs({ maxVertices }), holds: "sum(degree(v) for v in V) == 2 * edges" }),
};

async function megabytesAfter(calls: number, call: () => Promise<void>): Promise<number> {
  for (let i = 0; i < calls; i++) await call();
  global.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

async function main(kind: keyof typeof CLAIMS, measure: string): Promise<object> {
  if (measure === "time") {
    await assertHolds(CLAIMS[kind](7));
    return { loading: (loaded - began) / 1000, seconds: (performance.now() - began) / 1000 };
  }
  const call = (): Promise<void> => assertHolds(CLAIMS[kind](2));
  // The first calls load and compile what they need.
  return { before: await megabytesAfter(100, call), after: await megabytesAfter(1000, call) };
}

main(process.argv[2] as keyof typeof CLAIMS, process.argv[3]).then((figures) => console.log(JSON.stringify(figures)));

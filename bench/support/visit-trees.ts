// Builds every tree on so many vertices, with degrees up to a bound, and prints how many there were.
import { cursorOver, sliceCount } from "../../src/graph/generate";

const [vertices, maxDegree] = process.argv.slice(2).map(Number);
const trees = { vertices, maxDegree, connected: true, minGirth: Infinity };

function visit(slice: number): number {
  let count = 0;
  for (const cursor = cursorOver(trees, slice); cursor.next(); ) count++;
  return count;
}

console.log(String(Array.from({ length: sliceCount(trees) }, (_, slice) => visit(slice)).reduce((a, b) => a + b)));

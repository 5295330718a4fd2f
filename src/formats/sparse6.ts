import { InputError } from "../base/errors";
import { checkSize } from "../base/limits";
import { decodeVertexCount, sixBitsAt } from "../base/six-bit";
import { counted } from "../base/text";
import { Graph } from "../graph/graph";

/** The bits that sparse6 spends on a vertex. */
export function vertexWidth(vertexCount: number): number {
  return vertexCount > 1 ? 32 - Math.clz32(vertexCount - 1) : 0;
}

/** Is told the vertex of each loop, which is left out unless it throws. */
type OnLoop = (v: number) => void;

function refuseLoop(v: number): never {
  throw new InputError(`the edge from vertex ${v} to itself is a loop`);
}

/** Reads a line that starts with ":". Edges come in the same order as from graph6. */
export function fromSparse6(text: string, onLoop: OnLoop = refuseLoop): Graph {
  const { count, end } = decodeVertexCount(text, 1);
  checkSize(count, 0);
  return graphOf(count, pairsIn(text, end, count, onLoop));
}

/** Reads a line that starts with ";": the edges in which a graph differs from the one before. */
export function fromIncrementalSparse6(text: string, { vertexCount, ends }: Graph, onLoop: OnLoop): Graph {
  const pairs = pairsIn(text, 1, vertexCount, onLoop);
  for (let i = 0; i < ends.length; i += 2) pairs.push(pairOf(ends[i], ends[i + 1], vertexCount));
  pairs.sort((a, b) => a - b);
  return graphOf(
    vertexCount,
    pairs.filter((pair, i) => pair !== pairs[i - 1] && pair !== pairs[i + 1]),
  );
}

function pairOf(u: number, v: number, vertexCount: number): number {
  return Math.max(u, v) * vertexCount + Math.min(u, v);
}

function graphOf(vertexCount: number, pairs: readonly number[]): Graph {
  checkSize(vertexCount, pairs.length);
  const ends: number[] = [];
  for (const pair of pairs) ends.push((pair % vertexCount) | 0, (pair / vertexCount) | 0);
  return Graph.fromEnds(vertexCount, ends);
}

/**
 * Pre: the edges start at `text[start]`, as items of one bit (move to the next vertex) and one vertex number (an
 * earlier vertex to join to the current one, or a later one to jump to).
 * Post: the pairs ascend strictly, and what was left unread is padding: within the last character, or all ones.
 */
function pairsIn(text: string, start: number, vertexCount: number, onLoop: OnLoop): number[] {
  const width = vertexWidth(vertexCount);
  const pairs: number[] = [];
  let ascending = true;
  let at = start;
  let bits = 0;
  let held = 0;
  let current = 0;
  let unread = 6 * (text.length - start);
  for (; unread > width; unread -= width + 1) {
    for (; held <= width; held += 6) bits = (bits << 6) | sixBitsAt(text, at++);
    held -= width + 1;
    const item = bits >> held;
    bits &= (1 << held) - 1;
    current += item >> width;
    const other = item & ((1 << width) - 1);
    if (Math.max(current, other) >= vertexCount) break;
    if (other === current) onLoop(other);
    else if (other > current) current = other;
    else {
      const pair = pairOf(other, current, vertexCount);
      ascending &&= pairs.length === 0 || pair > pairs[pairs.length - 1];
      checkSize(vertexCount, pairs.push(pair));
    }
  }
  while (at < text.length) sixBitsAt(text, at++);
  const [whole, part] = [text.length - Math.floor(unread / 6), (1 << (unread % 6)) - 1];
  if (unread >= 6 && (/[^~]/.test(text.slice(whole)) || (part > 0 && (sixBitsAt(text, whole - 1) & part) !== part))) {
    throw new InputError(`this sparse6 is cut short, or goes beyond its ${counted(vertexCount, "vertex", "vertices")}`);
  }
  if (ascending) return pairs;
  const repeated = pairs.sort((a, b) => a - b).find((pair, i) => pair === pairs[i + 1]);
  if (repeated === undefined) return pairs;
  const ends = `${repeated % vertexCount} and ${Math.floor(repeated / vertexCount)}`;
  throw new InputError(`vertices ${ends} are joined twice: multigraphs are not supported`);
}

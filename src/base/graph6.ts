import { InputError } from "./errors";
import { checkSize, MAX_EDGES, MAX_TEXT } from "./limits";
import { BIAS, decodeVertexCount, encodeVertexCount, sixBitsAt } from "./six-bit";
import { counted } from "./text";

/** The characters that follow the vertex count: one bit for each pair of vertices. */
function bodyLength(vertexCount: number): number {
  return Math.ceil((vertexCount * (vertexCount - 1)) / 12);
}

export function checkFitsGraph6(vertexCount: number): void {
  if (bodyLength(vertexCount) < MAX_TEXT - 4) return;
  throw new InputError(`${counted(vertexCount, "vertex", "vertices")} are too many for graph6; use sparse6`);
}

/** One line of graph6, without a line break. Names are dropped. */
export function toGraph6({
  vertexCount,
  ends,
}: {
  readonly vertexCount: number;
  readonly ends: readonly number[];
}): string {
  checkFitsGraph6(vertexCount);
  const length = bodyLength(vertexCount);
  // On small graphs a plain array is several times as fast as a buffer.
  const codes = length < 1000 ? new Array<number>(length) : Buffer.allocUnsafe(length);
  for (let i = 0; i < length; i++) codes[i] = BIAS;
  for (let i = 0; i < ends.length; i += 2) {
    const high = Math.max(ends[i], ends[i + 1]);
    const bit = (high * (high - 1)) / 2 + Math.min(ends[i], ends[i + 1]);
    codes[Math.floor(bit / 6)] += 32 >> (bit % 6);
  }
  const body = Array.isArray(codes) ? String.fromCharCode(...codes) : codes.toString("latin1");
  return encodeVertexCount(vertexCount) + body;
}

/** Refuses a line that is not graph6, or is beyond the limits, without decoding it. Returns its vertex count. */
export function checkGraph6(text: string): number {
  const { count, end } = decodeVertexCount(text, 0);
  checkSize(count, 0);
  const length = end + bodyLength(count);
  for (let at = end; at < text.length; at++) if ((text.charCodeAt(at) - BIAS) >>> 6) sixBitsAt(text, at);
  if (text.length !== length) {
    const fault = `too ${text.length < length ? "short" : "long"} for ${counted(count, "vertex", "vertices")}`;
    throw new InputError(`${fault}: graph6 needs ${counted(length, "character")}, not ${text.length}`);
  }
  const pairs = (count * (count - 1)) / 2;
  const unused = 6 * (length - end) - pairs;
  if (sixBitsAt(text, length - 1) & ((1 << unused) - 1))
    throw new InputError("the unused bits at the end of graph6 must be zero");
  if (pairs <= MAX_EDGES) return count;
  let edgeCount = 0;
  for (let at = end; at < length; at++) for (let bits = sixBitsAt(text, at); bits !== 0; bits &= bits - 1) edgeCount++;
  checkSize(count, edgeCount);
  return count;
}

/** Pre: `count` is what `checkGraph6` gave. Edges come ordered by larger end, then by smaller. */
export function endsInGraph6(text: string, count: number): number[] {
  const end = text.length - bodyLength(count);
  const ends: number[] = [];
  let high = 1;
  let column = 0; // The number of the bit for the pair 0, high.
  for (let at = end; at < text.length; at++) {
    for (let bits = text.charCodeAt(at) - BIAS; bits !== 0; ) {
      const offset = Math.clz32(bits) - 26;
      bits ^= 32 >> offset;
      const bit = 6 * (at - end) + offset;
      while (bit >= column + high) column += high++;
      ends.push(bit - column, high);
    }
  }
  return ends;
}

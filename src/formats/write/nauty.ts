import { BIAS, encodeVertexCount } from "../../base/six-bit";
import { checkFitsGraph6 } from "../graph6";
import { vertexWidth } from "../sparse6";
import type { ImplicitGraph } from "./listing";

const PIECE = 8192;

/** Packs bits into the characters of graph6 and sparse6. */
class SixBitWriter {
  #codes: number[] = [];
  #bits = 0;
  #held = 0;

  /** The bits that the last character still has room for. */
  get room(): number {
    return (6 - this.#held) % 6;
  }

  get isFull(): boolean {
    return this.#codes.length >= PIECE;
  }

  /** Pre: `value` has at most `width` bits, and `width` is at most 47. */
  put(value: number, width: number): void {
    if (width > 24) {
      this.put(Math.floor(value / 2 ** 24), width - 24);
      this.put(value % 2 ** 24, 24);
      return;
    }
    this.#bits = (this.#bits << width) | value;
    for (this.#held += width; this.#held >= 6; this.#held -= 6) {
      this.#codes.push(BIAS + ((this.#bits >> (this.#held - 6)) & 63));
    }
    this.#bits &= 63;
  }

  /** The characters that were completed since the last call. */
  take(): string {
    return String.fromCharCode(...this.#codes.splice(0));
  }
}

function earlierNeighbours(graph: ImplicitGraph, v: number): number[] {
  return [...graph.neighbours(v)].filter((u) => u < v).sort((a, b) => a - b);
}

export function* graph6Pieces(graph: ImplicitGraph): Generator<string> {
  checkFitsGraph6(graph.vertexCount);
  yield encodeVertexCount(graph.vertexCount);
  const writer = new SixBitWriter();
  for (let v = 1; v < graph.vertexCount; v++) {
    let next = 0;
    for (const u of [...earlierNeighbours(graph, v), v]) {
      for (let zeros = u - next; zeros > 0; zeros -= 24) writer.put(0, Math.min(zeros, 24));
      if (u < v) writer.put(1, 1);
      next = u + 1;
    }
    if (writer.isFull) yield writer.take();
  }
  writer.put(0, writer.room);
  yield `${writer.take()}\n`;
}

export function* sparse6Pieces(graph: ImplicitGraph): Generator<string> {
  const { vertexCount } = graph;
  const width = vertexWidth(vertexCount);
  yield `:${encodeVertexCount(vertexCount)}`;
  const writer = new SixBitWriter();
  const item = (step: number, vertex: number): void => {
    writer.put(step, 1);
    writer.put(vertex, width);
  };
  let current = 0;
  for (let v = 1; v < vertexCount; v++) {
    for (const u of earlierNeighbours(graph, v)) {
      if (v > current + 1) item(1, v);
      item(v === current + 1 ? 1 : 0, u);
      current = v;
      if (writer.isFull) yield writer.take();
    }
  }
  // Padding is all ones, except where they would read as a loop at the last vertex.
  if (writer.room > width && vertexCount === 2 ** width && current === vertexCount - 2) writer.put(0, 1);
  writer.put(2 ** writer.room - 1, writer.room);
  yield `${writer.take()}\n`;
}

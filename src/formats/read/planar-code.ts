import { InputError } from "../../base/errors";
import type { Chunks } from "../text/bytes";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

const HEADER = /^>>planar_code(?: ([lb])e)?<</;

type Order = "l" | "b";
type Decoded = { builder: GraphBuilder; end: number };

/**
 * The graph that starts at `start`, or undefined if it is not complete yet: its vertex count, then the neighbours of
 * each of the vertices 1…N and a 0. A first byte 0 says that the numbers have two bytes, in the given order.
 */
function decoded(bytes: Buffer, start: number, order: Order, intake: Intake): Decoded | undefined {
  const width = bytes[start] === 0 ? 2 : 1;
  let at = start + width - 1;
  const next = (): number | undefined => {
    at += width;
    if (at > bytes.length) return undefined;
    return order === "b" ? bytes.readUIntBE(at - width, width) : bytes.readUIntLE(at - width, width);
  };
  const count = next();
  if (count === undefined) return undefined;
  if (count === 0) throw new InputError("it has no vertices");
  const builder = new GraphBuilder(intake, count);
  for (let u = 0; u < count; ) {
    const entry = next();
    if (entry === undefined) return undefined;
    if (entry === 0) u++;
    else builder.arc(u, builder.numbered(String(entry)), 0);
  }
  builder.checkTwoWay();
  return { builder, end: at };
}

/** Under a header that names no order, nauty writes the high byte first and plantri the machine's. Only one will fit. */
function decodedEitherWay(bytes: Buffer, start: number, intake: Intake): Decoded | undefined {
  if (bytes[start] !== 0) return decoded(bytes, start, "b", intake);
  const [smaller, larger] = bytes[start + 1] <= bytes[start + 2] ? (["b", "l"] as const) : (["l", "b"] as const);
  try {
    return decoded(bytes, start, smaller, intake);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return decoded(bytes, start, larger, intake);
  }
}

/** Reads plantri's binary format, and yields whenever there are graphs to hand on. The embedding is dropped. */
export async function* readPlanarCode(chunks: Chunks, label: string, intake: Intake): AsyncGenerator<void> {
  let held: Buffer[] = [];
  let [length, wanted] = [0, 0];
  let order: Order | undefined;

  /** Reads the header or graph at `at`, and returns the position after it, or undefined if it is not complete yet. */
  const step = (bytes: Buffer, at: number): number | undefined => {
    // No graph starts like a header: 62 vertices have no neighbour 112.
    const start = bytes[at] === 62 ? bytes.toString("latin1", at, at + 18) : "";
    const header = HEADER.exec(start);
    if (header) order = header[1] as Order | undefined;
    if (header || (start !== "" && start.length < 18)) return header ? at + header[0].length : undefined;
    const next = order ? decoded(bytes, at, order, intake) : decodedEitherWay(bytes, at, intake);
    next?.builder.emit();
    return next?.end;
  };

  const take = (isLast: boolean): void => {
    const bytes = Buffer.concat(held);
    let at = 0;
    try {
      for (let next = step(bytes, 0); next !== undefined; next = step(bytes, at)) at = next;
      if (isLast && at < bytes.length) throw new InputError("it is cut short");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${label}: graph ${intake.counts.graphs + 1}: ${error.message}`);
    }
    // A graph that is not complete is tried again only with twice the bytes, which keeps the time linear.
    [held, length, wanted] = [[bytes.subarray(at)], bytes.length - at, 2 * (bytes.length - at)];
  };

  for await (const chunk of chunks) {
    held.push(chunk);
    length += chunk.length;
    if (length > wanted) yield take(false);
  }
  take(true);
}

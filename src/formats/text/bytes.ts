import { InputError, messageOf } from "../../base/errors";

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** The same bytes, with a first chunk, `start`, that is long enough to tell how they are packed and encoded. */
export async function peeked(source: Chunks): Promise<{ start: Buffer; chunks: AsyncIterable<Buffer> }> {
  const rest = (async function* () {
    yield* source;
  })();
  let start = Buffer.alloc(0);
  // A whole line of graph6 may be shorter than the marks of other files, and must not wait for the next.
  while (start.length < 200 && !/^[?-~]+\n|^(?=.{4}).*\n/s.test(start.toString("latin1"))) {
    const { done, value } = await rest.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield start;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { start, chunks: chunks() };
}

/** As `peeked`, but a gzip file gives what it holds, a piece at a time. Messages call the stream `label`. */
export async function unpacked(source: Chunks, label: string): ReturnType<typeof peeked> {
  const packed = await peeked(source);
  return packed.start[0] === 0x1f && packed.start[1] === 0x8b ? peeked(gunzipped(packed.chunks, label)) : packed;
}

async function* gunzipped(chunks: AsyncIterable<Buffer>, label: string): AsyncGenerator<Buffer> {
  const { createGunzip } = require("node:zlib") as typeof import("node:zlib");
  const { pipeline } = require("node:stream") as typeof import("node:stream");
  const gunzip = createGunzip({ chunkSize: 65_536 });
  let [length, filled] = [0, 0];
  async function* measured(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      const last = chunk.findLastIndex(Boolean);
      if (last >= 0) filled = length + last + 1;
      length += chunk.length;
      yield chunk;
    }
  }
  try {
    // An error anywhere in the pipeline also ends its last stream, and is caught here.
    yield* pipeline(measured(), gunzip, () => undefined);
    // zlib takes a zero byte after a member for the end, whatever follows.
    if (gunzip.bytesWritten < filled) throw new InputError(`${label}: this gzip file has more data after its end`);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith("Z_")) throw error;
    throw new InputError(`${label}: this gzip file is damaged or cut short: ${messageOf(error)}`);
  }
}

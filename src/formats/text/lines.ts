import { setTimeout } from "node:timers/promises";
import { InputError } from "../../base/errors";
import { checkLength } from "../../base/limits";
import { type Chunks, peeked } from "./bytes";
import { type Decoding, decodingOf } from "./encoding";
import { LineError, located } from "./parser";

const UNUSUAL = /[^\t\n\r -~]/;

/** First lines that show a file to be only a wrapper, whatever its format is said to be. */
const WRAPPERS: readonly (readonly [RegExp, string])[] = [
  [/^version https:\/\/(git-lfs|hawser)\.github\.com\//, 'a Git LFS pointer, not the file itself; run "git lfs pull"'],
  [/^[./]*(git\/)?annex\/objects\//, 'a git-annex pointer, not the file itself; run "git annex get"'],
  [/^\s*``` ?\w{0,12}\s*$/, "a Markdown fence; keep only what stands between the lines of backticks"],
];

/** A pipe that gives nothing for this long has fallen quiet. */
const PAUSE_MS = 100;

/** The lines of a stream of bytes, in batches, whatever its encoding and line breaks and wherever its chunks end. */
export async function* linesOf(chunks: Chunks, guess?: (text: string, line: number) => void): AsyncGenerator<string[]> {
  let decoding: Decoding | undefined;
  let count = 0;
  let unfinished = "";
  let afterReturn = false;
  let lines: string[] = [];

  const split = (decoder: Decoding, chunk: string): void => {
    if (chunk === "") return;
    const text = afterReturn && chunk[0] === "\n" ? chunk.slice(1) : chunk;
    afterReturn = text.endsWith("\r");
    const parts = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    checkLength(unfinished.length + parts[0].length, "line");
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() as string;
    const plain = parts.length === 0 || !(UNUSUAL.test(text) || UNUSUAL.test(parts[0]));
    for (const part of parts) lines.push(plain || !UNUSUAL.test(part) ? part : cleaned(decoder.line(part)));
    if (text.includes("\0")) refuseBinary();
  };

  /** The lines before a bad one are still handed over. No bytes means the end. */
  function* take(bytes?: Buffer): Generator<string[]> {
    try {
      decoding ??= decodingOf(bytes ?? Buffer.alloc(0), (text) => guess?.(text, count + lines.length + 1));
      split(decoding, decoding.chunk(bytes));
      if (bytes === undefined && unfinished !== "") split(decoding, "\n");
    } catch (error) {
      yield lines;
      throw located(error, count + lines.length + 1);
    }
    const wrapper = count === 0 && WRAPPERS.find(([pattern]) => pattern.test(lines[0] ?? ""));
    if (wrapper) throw new LineError(1, `this is ${wrapper[1]}`);
    count += lines.length;
    yield lines;
    lines = [];
  }

  for await (const bytes of (await peeked(chunks)).chunks) yield* take(bytes);
  yield* take();
}

/** The same batches, with `undefined` where the next one keeps us waiting and `matters` says so. */
export async function* withPauses<T>(
  batches: AsyncGenerator<T>,
  matters: () => boolean,
): AsyncGenerator<T | undefined> {
  try {
    for (;;) {
      const next = batches.next();
      if (matters() && !(await Promise.race([next, setTimeout(PAUSE_MS, undefined, { ref: false })]))) yield undefined;
      const { done, value } = await next;
      if (done) return;
      yield value;
    }
  } finally {
    // Not awaited, since it queues behind a read that a quiet pipe may never answer.
    batches.return(undefined).catch(() => undefined);
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with escape
const COLOUR_CODE = /\x1b(\[[\d;:]*[mK]|\(B)/g;

/** Joined files have byte-order marks in the middle, DOS ends a file with control-Z, and saved output has colours. */
function cleaned(line: string): string {
  if (line.includes("\0")) refuseBinary();
  return line === "\x1a" ? "" : line.replace(COLOUR_CODE, "").replace(/^\ufeff+/, "");
}

function refuseBinary(): never {
  throw new InputError("this is not text: it holds a zero byte");
}

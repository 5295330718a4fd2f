import { write } from "./output";

const PIECE = 1 << 16;

/** Writes in large pieces: a call for each of a million lines is slow, and one string for all may be too long. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE) continue;
    await write(piece);
    piece = "";
  }
  await write(piece);
}

import { InputError } from "./errors";

/** graph6 and sparse6 write six bits as the character with their value plus this: "?" to "~". */
export const BIAS = 63;

/** The six bits that `text[at]` stands for. */
export function sixBitsAt(text: string, at: number): number {
  const value = text.charCodeAt(at) - BIAS;
  if (value >= 0 && value < 64) return value;
  throw new InputError(
    at < text.length ? `character ${at + 1}, "${text[at]}", is not one of "?" to "~"` : "the vertex count is cut short",
  );
}

export function encodeVertexCount(count: number): string {
  if (count < 63) return String.fromCharCode(BIAS + count);
  const digits = count < 63 * 2 ** 12 ? 3 : 6;
  let text = digits === 3 ? "~" : "~~";
  for (let place = digits - 1; place >= 0; place--) {
    text += String.fromCharCode(BIAS + (Math.floor(count / 64 ** place) % 64));
  }
  return text;
}

/** The vertex count that starts at `text[at]`, and the position after it. */
export function decodeVertexCount(text: string, at: number): { count: number; end: number } {
  const first = sixBitsAt(text, at);
  if (first < 63) return { count: first, end: at + 1 };
  const long = sixBitsAt(text, at + 1) === 63;
  const end = at + (long ? 8 : 4);
  let count = 0;
  for (let i = at + (long ? 2 : 1); i < end; i++) count = count * 64 + sixBitsAt(text, i);
  return { count, end };
}

import { InputError } from "../base/errors";
import { printable } from "../base/text";
import { type Place, quote } from "./tree";

const [BEFORE, MARKED, AFTER] = [36, 50, 24];

const oneLine = (text: string): string => printable(text.replace(/\s/g, " "));
const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, "")].length;
const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

/** A part's text, short enough for a message. */
export const excerpt = (part: { readonly at: Place }): string => cut(oneLine(quote(part)), MARKED);

/** An error whose message ends with the text around the place, and a line of carets under it. */
export function mistake({ text, start, end }: Place, why: string): InputError {
  const before = oneLine(start > BEFORE ? `…${text.slice(start - BEFORE, start)}` : text.slice(0, start));
  const marked = oneLine(text.slice(start, Math.min(end, start + MARKED)));
  const after = oneLine(cut(text.slice(Math.min(end, start + MARKED)), AFTER));
  const carets = " ".repeat(widthOf(before)) + "^".repeat(Math.max(1, widthOf(marked)));
  return new InputError(`${why}\n  ${before}${marked}${after}\n  ${carets}`);
}

export function refuse(part: { readonly at: Place }, why: string): never {
  throw mistake(part.at, why);
}

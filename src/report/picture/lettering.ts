import { printable } from "../../base/text";

export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 13;
export const LINE_HEIGHT = 18;

/** In ems, and on the wide side: no font can be measured here. */
const WIDTHS: readonly [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ ijl.,]/, 0.32],
  [/[MWmw@%]/, 0.95],
  [/[A-Z]/, 0.75],
  [/[ -~]/, 0.58],
  [/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u, 0.75],
];

export function textWidth(text: string, size: number = FONT_SIZE): number {
  const ems = [...text].map((character) => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1.1);
  return Math.ceil(size * ems.reduce((sum, each) => sum + each, 0));
}

/** Printable, and at most this long. The middle goes, since names tend to differ at their ends. */
export function shortened(text: string, most: number): string {
  const characters = [...printable(text)];
  if (characters.length > most) characters.splice(most / 2, characters.length - most + 1, "…");
  return characters.join("");
}

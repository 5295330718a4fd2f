import { wrap } from "../wrap";
import type { Point, Size } from "./geometry";
import { LINE_HEIGHT, textWidth } from "./lettering";
import type { Picture } from "./picture";

/** Green and red also differ in weight and dash, for print and for readers who cannot tell them apart. */
export const INK = {
  plain: "#1f2328",
  green: "#117733",
  red: "#cc3311",
  marked: "#0b62d6",
  step: "#24408e",
  clash: "#ffd54a",
} as const;

/** Light enough to read black on. The first four differ in lightness too. */
const FILLS = [
  "#8fc1ff",
  "#fff09a",
  "#f08f78",
  "#dcdcdc",
  "#8fdcae",
  "#d5a6f2",
  "#ffc375",
  "#9be7ee",
  "#ffb3d9",
  "#b9c46a",
];

/** Past the list, the classes get scattered tints. */
export function fillOf(index: number): string {
  return FILLS[index] ?? `#${((Math.imul(index, 0x9e3779b1) & 0x7f7f7f) | 0x808080).toString(16)}`;
}

/** A band is paler than any edge, and the two differ in lightness. */
export const bandOf = (index: number): string => ["#a9cdff", "#ffe07a"][index] ?? fillOf(index);

const WIDEST_ROW = 780;
/** Text above a view that stands alone may be wider than above one of several. */
const [NARROWEST_TEXT, NARROWEST_ALONE] = [360, 480];
const GUTTER = 24;
export const SYMBOL_WIDTH = 26;

/** One entry of the key. Its symbol starts at `x`, and its text at `textX`. */
export interface KeyEntry {
  readonly symbol: "green" | "red" | "step" | "clash" | "member" | "band";
  /** The class of a member or of a band. */
  readonly index: number;
  readonly text: string;
  readonly x: number;
  readonly textX: number;
}

/** The key to the symbols that a picture uses, as one line. */
export function keyOf({ views, bare }: Picture): { readonly entries: KeyEntry[]; readonly width: number } {
  const strokes = views.flatMap((view) => view.strokes);
  const hasChain = views.some(({ clash }) => clash !== undefined);
  const candidates = [
    ["green", "green", strokes.some(({ colour }) => colour === "green")],
    ["red", "red", strokes.some(({ colour }) => colour === "red")],
    ["step", "step", hasChain],
    ["clash", "contradiction", hasChain],
  ] as const;
  const named = (symbol: "member" | "band", names: object): (readonly [KeyEntry["symbol"], string, number])[] =>
    Object.entries(names).map(([index, text]) => [symbol, text, Number(index)]);
  const used = [
    ...candidates.flatMap(([symbol, text, isUsed]) => (isUsed ? [[symbol, text, 0] as const] : [])),
    ...named("member", Object.assign({}, ...views.map(({ names }) => names?.vertices))),
    ...named("band", Object.assign({}, ...views.map(({ names }) => names?.bands))),
  ];
  const entries: KeyEntry[] = [];
  let width = 0;
  for (const [symbol, text, index] of bare ? [] : used) {
    const x = width && width + 10;
    entries.push({ symbol, index, text, x, textX: x + SYMBOL_WIDTH + 4 });
    width = x + SYMBOL_WIDTH + 4 + textWidth(text);
  }
  return { entries, width };
}

/** A line of a caption or of a note, by its centre. */
export interface Line extends Point {
  readonly text: string;
}

/** Where the parts of a picture go in a file of its own. */
export interface Sheet extends Size {
  /** The top left corner of each view, and of the key. */
  readonly corners: readonly Point[];
  readonly key: Point;
  readonly captions: readonly Line[];
  readonly notes: readonly Line[];
}

function wrapped(texts: readonly string[], width: number): string[] {
  return texts.flatMap((text) => wrap(text, "", Math.max(width, NARROWEST_TEXT) / textWidth("x")));
}

const widestOf = (texts: readonly string[]): number => Math.max(0, ...texts.map((text) => textWidth(text)));

/** Views stand side by side where they fit, each below its caption. The key and the notes go below them all. */
export function sheetOf(picture: Picture): Sheet {
  const { views } = picture;
  const captions = views.map(({ caption }) =>
    wrapped(caption, Math.max(picture.width, views.length === 1 ? NARROWEST_ALONE : 0)),
  );
  const cell = Math.max(picture.width, widestOf(captions.flat()));
  const above = LINE_HEIGHT * Math.max(0, ...captions.map(({ length }) => length && length + 0.4));
  const [across, down] = [cell + GUTTER, above + picture.height + (picture.bare ? 0 : GUTTER / 2)];
  const rows = Math.ceil(views.length / Math.max(1, Math.floor((WIDEST_ROW + GUTTER) / across)));
  const columns = Math.ceil(views.length / rows) || 1;
  const [row, key] = [columns * across - GUTTER, keyOf(picture).width];
  const notes = views.length > 0 ? wrapped(picture.notes, row) : picture.notes;
  const width = Math.max(row, key, widestOf(notes));
  const tops = views.map((_, i) => ({
    x: (width - row + cell) / 2 + (i % columns) * across,
    y: Math.floor(i / columns) * down,
  }));
  const lines = (texts: readonly string[], { x, y }: Point): Line[] =>
    texts.map((text, i) => ({ text, x, y: y + (i + 0.5) * LINE_HEIGHT }));
  const notesTop = rows * down + (key > 0 ? LINE_HEIGHT + 4 : 0);
  return {
    width,
    height: notesTop + notes.length * LINE_HEIGHT,
    corners: tops.map(({ x, y }) => ({ x: x - picture.width / 2, y: y + above })),
    key: { x: (width - key) / 2, y: rows * down },
    captions: captions.flatMap((caption, i) => lines(caption, tops[i])),
    notes: lines(notes, { x: width / 2, y: notesTop }),
  };
}

import type { Point, Size } from "./geometry";
import { LINE_HEIGHT, textWidth } from "./lettering";
import type { Picture } from "./picture";

/** Green and red also differ in weight and dash, for print and for readers who cannot tell them apart. */
export const INK = { plain: "#1f2328", green: "#117733", red: "#cc3311", step: "#24408e", clash: "#ffd54a" } as const;

const WIDEST_ROW = 780;
const GUTTER = 24;
export const SYMBOL_WIDTH = 26;

/** One entry of the key. Its symbol starts at `x`, and its text at `textX`. */
export interface KeyEntry {
  readonly symbol: "green" | "red" | "step" | "clash";
  readonly text: string;
  readonly x: number;
  readonly textX: number;
}

/** The key to the symbols that a picture uses, as one line. */
export function keyOf({ views }: Picture): { readonly entries: KeyEntry[]; readonly width: number } {
  const strokes = views.flatMap((view) => view.strokes);
  const hasChain = views.some(({ clash }) => clash !== undefined);
  const candidates = [
    ["green", "green", strokes.some(({ colour }) => colour === "green")],
    ["red", "red", strokes.some(({ colour }) => colour === "red")],
    ["step", "step", hasChain],
    ["clash", "contradiction", hasChain],
  ] as const;
  const entries: KeyEntry[] = [];
  let width = 0;
  for (const [symbol, text] of candidates.filter(([, , used]) => used)) {
    const x = width && width + 10;
    entries.push({ symbol, text, x, textX: x + SYMBOL_WIDTH + 4 });
    width = x + SYMBOL_WIDTH + 4 + textWidth(text);
  }
  return { entries, width };
}

/** Where the parts of a picture go in a file of its own. */
export interface Sheet extends Size {
  /** The top left corner of each view, and of the key. */
  readonly corners: readonly Point[];
  readonly key: Point;
  /** The centre of each note. */
  readonly notes: readonly Point[];
}

/** Views stand side by side where they fit. The key and the notes go below them. */
export function sheetOf(picture: Picture): Sheet {
  const { views, notes } = picture;
  const [across, down] = [picture.width + GUTTER, picture.height + GUTTER / 2];
  const columns = Math.max(1, Math.min(views.length, Math.floor((WIDEST_ROW + GUTTER) / across)));
  const [row, key] = [columns * across - GUTTER, keyOf(picture).width];
  const text = Math.max(0, ...notes.map((note) => textWidth(note)));
  const width = Math.max(row, key, text);
  const keyTop = Math.ceil(views.length / columns) * down;
  const notesTop = keyTop + (key > 0 ? LINE_HEIGHT + 4 : 0);
  return {
    width,
    height: notesTop + notes.length * LINE_HEIGHT,
    corners: views.map((_, i) => ({
      x: (width - row) / 2 + (i % columns) * across,
      y: Math.floor(i / columns) * down,
    })),
    key: { x: (width - key) / 2, y: keyTop },
    notes: notes.map((_, i) => ({ x: width / 2, y: notesTop + (i + 0.5) * LINE_HEIGHT })),
  };
}

import { capitalised } from "../../base/text";
import { knownGraphIn } from "../../graph/named/names";
import type { Certificate } from "../../verify/certificate";
import { gistOf } from "../gist";
import type { Portrayals } from "../portrayal";
import { wrap } from "../wrap";
import { excerptOf } from "./excerpt";
import { type ClassNames, type Figure, figureOf } from "./figure";
import type { Size } from "./geometry";
import { shortened } from "./lettering";
import { type Placed, place, type Stroke, type Vertex } from "./placing";

const LONGEST_NAME = 40;
const LONGEST_CAPTION = 160;
const MOST_NOTES = 12;
/** Shrunk from these widths to that of a phone, or of a printed page, text can still be read. */
const [WIDEST_ON_A_PHONE, WIDEST] = [440, 1000];

export interface View {
  /** It is no part of the drawing: a file sets it above, and a page as its own text. */
  readonly caption: readonly string[];
  readonly strokes: readonly Stroke[];
  readonly clash?: number;
  /** The class of each vertex that is filled. */
  readonly classes?: ReadonlyMap<number, number>;
  readonly names?: ClassNames;
}

/** A certificate with everything in its place, for any format. Each view has the same vertices and the same size. */
export interface Picture extends Size {
  readonly title: string;
  readonly vertices: readonly Vertex[];
  readonly views: readonly View[];
  readonly notes: readonly string[];
  /** It has no key, and no format shows its title. */
  readonly bare?: boolean;
}

export interface PictureOptions {
  /** One view and no words, for a paper. An excerpt still says that it is one. */
  readonly bare?: boolean;
  /** For a phone: a wide drawing stands upright, or loses the names of its vertices, if that makes it fit. */
  readonly narrow?: boolean;
  /** Rewrites what a format has no letters for, before the text is measured. */
  readonly spell?: (text: string) => string;
}

/** Several panels give way to the graph that they share. */
function bareOf(figure: Figure): Figure {
  const [first, second] = figure.panels;
  return { ...figure, panels: [{ ...(second ? { arrows: new Map() } : first), caption: [] }] };
}

/** The first way to draw the figure that is not too wide, or else the narrowest. */
function fitted(figure: Figure, labels: readonly string[], narrow: boolean): Placed {
  const widest = narrow ? WIDEST_ON_A_PHONE : WIDEST;
  const tried = [place(figure, labels, false)];
  const isTooWide = (): boolean => tried.every(({ width }) => width > widest);
  // Dots are of no use where there is text on the edges, and a user's own names are worth a wide file.
  const hasMarks = tried[0].strokes.flat().some(({ marks }) => marks.length > 0);
  const canBeDots = !hasMarks && (narrow || labels.every((label) => /^\d+$/.test(label)));
  if (narrow && isTooWide() && tried[0].height < 0.8 * tried[0].width) tried.push(place(figure, labels, true));
  if (canBeDots && isTooWide()) tried.push(place(figure, undefined, false));
  return tried.reduce((best, each) => (each.width < best.width ? each : best));
}

/** Pre: the certificate is valid. One with no graph becomes a card that says it in words. */
export async function pictureOf(
  certificate: Certificate,
  portrayals: Portrayals,
  { bare = false, narrow = false, spell = (text) => text }: PictureOptions = {},
): Promise<Picture> {
  const words = gistOf(certificate, portrayals);
  const title = shortened(words[0] ?? certificate.kind, 200);
  if (!certificate.graph) {
    const notes = words.slice(0, MOST_NOTES).flatMap((line) => wrap(shortened(line, 400), "", 80));
    return { title, width: 0, height: 0, vertices: [], views: [], notes };
  }
  const whole = figureOf(certificate, certificate.graph, portrayals.get(certificate.kind));
  const { figure, notes } = excerptOf(bare ? bareOf(whole) : whole);
  const labels = (figure.graph.names ?? []).map((name) => spell(shortened(name, LONGEST_NAME)));
  const { strokes, ...placed } = fitted(figure, labels, narrow);
  const views = figure.panels.map(({ caption, clash, marked }, i) => ({
    caption: caption.map((line) => spell(shortened(line, LONGEST_CAPTION))),
    strokes: strokes[i],
    clash,
    classes: marked?.vertices,
    names: marked?.names,
  }));
  if (bare) return { title, ...placed, views, notes, bare };
  const known = knownGraphIn(certificate);
  if (known) notes.push(notes.length > 0 ? `The whole is ${known.title}.` : `${capitalised(known.title)}.`);
  if (strokes.flat().some(({ heads }) => heads.every(Boolean)))
    notes.push("Where an edge is forced both ways, each number is next to its arrowhead.");
  return { title, ...placed, views, notes };
}

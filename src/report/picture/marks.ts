import type { Figure, Panel } from "./figure";
import { between, type Capsule, distance, gap, type Point, pill, reach, type Size } from "./geometry";
import { shortened, textWidth } from "./lettering";

export const MARK_FONT_SIZE = 11;
export const ARROW_LENGTH = 11;
const LEAST_BARE = 14;
const LEAST_MARKED = 56;
const BETWEEN_MARKS = 7;

/** Text that sits on an edge: the number of a step, or a label. */
export interface Mark extends Size {
  readonly text: string;
  readonly isStep: boolean;
}

export interface PlacedMark extends Mark {
  /** How far along the edge it is, as a share of the way between the centres of its ends. */
  readonly share: number;
  /** It touches no vertex, no other edge and no earlier mark. */
  readonly isClear: boolean;
}

export function markOf(text: string, isStep: boolean): Mark {
  return { text, isStep, width: Math.max(15, textWidth(text, MARK_FONT_SIZE) + 5), height: 15 };
}

/** In order from the edge's first end, so that where it is taken both ways each number is next to its own arrowhead. */
export function marksOn({ graph, labels }: Figure, { arrows, marked }: Panel, e: number): Mark[] {
  const [first, last] = graph.edges[e].map((end) => {
    const steps = (arrows.get(e) ?? []).flatMap(({ head, step }) => (head === end && step ? [step] : []));
    return steps.length > 0 ? [markOf(steps.join(", "), true)] : [];
  });
  const label = marked?.labels.get(e) ?? labels.get(e);
  return [...first, ...(label === undefined ? [] : [markOf(shortened(label, 20), false)]), ...last];
}

function widthOf(marks: readonly Mark[]): number {
  return marks.reduce((sum, { width }) => sum + width + BETWEEN_MARKS, 0);
}

/** What an edge needs to show its marks, its arrowheads and enough of its line to tell the colour. */
export function lengthFor(marks: readonly Mark[], arrowheads: number): number {
  return Math.max(
    marks.length > 0 ? LEAST_MARKED : LEAST_BARE + arrowheads * ARROW_LENGTH,
    widthOf(marks) + BETWEEN_MARKS + arrowheads * ARROW_LENGTH,
  );
}

/** An edge between the centres of two vertices, with the size of each and whether an arrowhead is there. */
export interface Track extends Capsule {
  readonly ends: readonly { readonly size: Size; readonly arrowhead: boolean }[];
}

/** Slides the marks of an edge, as one group, to the middlemost place that is clear of the obstacles. */
export function placeMarks(
  marks: readonly Mark[],
  { from, to, ends }: Track,
  obstacles: readonly Capsule[],
): PlacedMark[] {
  const length = distance(from, to);
  const margin = (end: number, centre: Point, other: Point): number =>
    reach(centre, ends[end].size, other) + (ends[end].arrowhead ? ARROW_LENGTH : 0);
  const offsets = marks.map(({ width }, i) => widthOf(marks.slice(0, i)) + width / 2);
  const slack = length - margin(0, from, to) - margin(1, to, from) - (widthOf(marks) - BETWEEN_MARKS);
  const options = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9].map((part) =>
    marks.map((mark, i) => ({ ...mark, share: (margin(0, from, to) + part * slack + offsets[i]) / length })),
  );
  const near = obstacles.filter((other) => gap({ from, to, radius: 0 }, other) < widthOf(marks));
  const room = options.map((option) =>
    Math.min(
      6,
      ...option.flatMap((mark) => near.map((other) => gap(pill(between(from, to, mark.share), mark), other))),
    ),
  );
  const most = Math.max(...room);
  return options[room.indexOf(most)].map((mark) => ({ ...mark, isClear: most > 0 }));
}

import { type Content, type Markup, markup } from "../markup";
import { between, distance, type Point, reach, type Size } from "./geometry";
import { FONT, FONT_SIZE, LINE_HEIGHT } from "./lettering";
import { ARROW_LENGTH, MARK_FONT_SIZE, type Mark, markOf } from "./marks";
import type { Picture, View } from "./picture";
import type { Colour, Stroke, Vertex } from "./placing";
import { bandOf, fillOf, INK, type KeyEntry, keyOf, SYMBOL_WIDTH, sheetOf } from "./sheet";

// Colours are attributes, which every viewer reads. The classes let the report's style sheet override them.

const BORDER = 12;
const RING = 3;
const PENS: Record<Colour, Markup> = {
  green: markup`stroke-width="3.5"`,
  red: markup`stroke-width="1.6" stroke-dasharray="4 3"`,
  plain: markup`stroke-width="1.3"`,
  marked: markup`stroke-width="4"`,
};

/** Text centred on a point. Few viewers agree on `dominant-baseline`. */
export function text({ x, y }: Point, content: Content, size: number = FONT_SIZE): Markup {
  return markup`<text x="${x}" y="${y + 0.35 * size}">${content}</text>`;
}

export function box({ x, y }: Point, { width, height }: Size, corner: number, attributes?: Markup): Markup {
  return markup`<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="${corner}" ${attributes}/>`;
}

/** A triangle with its tip at `tip`, pointing away from `from`. */
export function arrowhead(from: Point, tip: Point, length: number = ARROW_LENGTH): Markup {
  const base = between(tip, from, length / distance(from, tip));
  const [dx, dy] = [0.45 * (tip.y - base.y), 0.45 * (base.x - tip.x)];
  return markup`<polygon points="${tip.x},${tip.y} ${base.x + dx},${base.y + dy} ${base.x - dx},${base.y - dy}" stroke="none"/>`;
}

function line(from: Point, to: Point, { colour, faint }: Pick<Stroke, "colour" | "faint">, heads?: Content): Markup {
  return markup`<g class="${colour}" stroke="${INK[colour]}" fill="${INK[colour]}"${faint && markup` opacity="0.4"`}><line x1="${from.x}" y1="${from.y}" x2="${to.x}" y2="${to.y}" ${PENS[colour]}/>${heads}</g>\n`;
}

function band(from: Point, to: Point, index: number): Markup {
  return markup`<line class="band" x1="${from.x}" y1="${from.y}" x2="${to.x}" y2="${to.y}" stroke="${bandOf(index)}" stroke-width="11"/>\n`;
}

function edge(stroke: Stroke, { vertices }: Picture, { clash }: View): Markup {
  const ends = stroke.ends.map((v) => vertices[v]);
  const inset = (end: number, more: number): Point => {
    const [here, there] = [ends[end], ends[1 - end]];
    const rim = reach(here, here, there) + (stroke.ends[end] === clash ? RING : 0);
    return between(here, there, (rim + more) / distance(here, there));
  };
  const [from, to] = stroke.heads.map((head, end) => inset(end, head ? ARROW_LENGTH : 0));
  const heads = stroke.heads.map((head, end) => head && arrowhead(ends[1 - end], inset(end, 1)));
  return line(from, to, stroke, heads);
}

function mark(at: Point, { text: content, isStep, ...size }: Mark): Markup {
  const [paper, ink] = isStep ? [INK.step, "#fff"] : ["#fff", INK.plain];
  return markup`<g class="${isStep ? "step" : "label"}" font-size="${MARK_FONT_SIZE}" fill="${ink}">${box(at, size, 2, markup`fill="${paper}"`)}${text(at, content, MARK_FONT_SIZE)}</g>\n`;
}

function vertex(shape: Vertex, clashes: boolean, member?: number): Markup {
  const outline = ({ width, height }: Size, fill: string): Markup =>
    box(shape, { width, height }, height / 2, markup`fill="${fill}" stroke="${INK.plain}"`);
  const ring = clashes && outline({ width: shape.width + 2 * RING, height: shape.height + 2 * RING }, "none");
  // A filled vertex keeps its own colours on a dark page.
  if (member !== undefined)
    return markup`<g class="member" fill="${INK.plain}">${outline(shape, fillOf(member))}${shape.label && text(shape, shape.label)}</g>\n`;
  return markup`<g class="vertex${clashes && " clash"}">${ring}${outline(shape, clashes ? INK.clash : "#fff")}${shape.label && text(shape, shape.label)}</g>\n`;
}

export function viewSvg(picture: Picture, view: View): Markup {
  const { vertices } = picture;
  return markup`${[
    view.strokes.map(({ ends: [u, v], band: index }) => index !== undefined && band(vertices[u], vertices[v], index)),
    view.strokes.map((stroke) => edge(stroke, picture, view)),
    view.strokes.map(({ ends: [u, v], marks }) =>
      marks.map((each) => mark(between(vertices[u], vertices[v], each.share), each)),
    ),
    vertices.map((shape, v) => vertex(shape, v === view.clash, view.classes?.get(v))),
  ]}`;
}

export function symbolSvg({ symbol, index, x }: KeyEntry): Markup {
  const y = LINE_HEIGHT / 2;
  const at = { x: x + SYMBOL_WIDTH - 10, y };
  if (symbol === "step") return mark(at, markOf("n", true));
  if (symbol === "clash") return vertex({ ...at, width: 10, height: 10, label: "" }, true);
  if (symbol === "member") return vertex({ ...at, width: 14, height: 14, label: "" }, false, index);
  if (symbol === "band") return band({ x, y }, { x: x + SYMBOL_WIDTH, y }, index);
  return line({ x, y }, { x: x + SYMBOL_WIDTH, y }, { colour: symbol, faint: false });
}

function keySvg(picture: Picture): Markup {
  const y = LINE_HEIGHT / 2;
  return markup`${keyOf(picture).entries.map(
    (entry) => markup`${symbolSvg(entry)}<g text-anchor="start">${text({ x: entry.textX, y }, entry.text)}</g>\n`,
  )}`;
}

/** The `svg` element, for a file or for a page. */
export function svgElement({ width, height }: Size, title: string, content: Content, attributes?: Markup): Markup {
  return markup`<svg ${attributes} width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="${FONT_SIZE}" text-anchor="middle" fill="${INK.plain}"><title>${title}</title>\n${content}</svg>\n`;
}

export function toSvg(picture: Picture): string {
  const sheet = sheetOf(picture);
  const size = { width: Math.ceil(sheet.width) + 2 * BORDER, height: Math.ceil(sheet.height) + 2 * BORDER };
  const moved = ({ x, y }: Point, content: Markup): Markup =>
    markup`<g transform="translate(${x + BORDER} ${y + BORDER})">\n${content}</g>\n`;
  const content = [
    markup`<rect width="100%" height="100%" fill="#fff"/>\n`,
    picture.views.map((view, i) => moved(sheet.corners[i], viewSvg(picture, view))),
    moved(sheet.key, keySvg(picture)),
    moved({ x: 0, y: 0 }, markup`${[...sheet.captions, ...sheet.notes].map((each) => text(each, each.text))}\n`),
  ];
  return svgElement(size, picture.title, content, markup`xmlns="http://www.w3.org/2000/svg" role="img"`).text;
}

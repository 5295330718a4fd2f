import { type Content, type Markup, markup } from "../markup";
import { LINE_HEIGHT } from "../picture/lettering";
import { MARK_FONT_SIZE } from "../picture/marks";
import type { Picture } from "../picture/picture";
import { keyOf, SYMBOL_WIDTH } from "../picture/sheet";
import { svgElement, symbolSvg, viewSvg } from "../picture/svg";
import { withGraphNames } from "./math";

const SMALLEST_LEGIBLE = 9;

export const leastWidth = (width: number, fontSize: number): number => Math.ceil((width * SMALLEST_LEGIBLE) / fontSize);

/** On a narrow screen a drawing shrinks only as far as its smallest letters can be read, and then scrolls. */
export function shrinksTo(width: number, fontSize: number): Markup {
  return markup`style="--least:${leastWidth(width, fontSize)}px"`;
}

/** Each view and each entry of the key is an element of its own, so that they stack on a phone. */
export function figure(picture: Picture, lead?: Content): Markup {
  const hasText = picture.vertices.some(({ label }) => label);
  const views = picture.views.map((view) => {
    const title = [picture.title, ...view.caption].join(" ");
    const attributes = markup`role="img" ${hasText && shrinksTo(picture.width, MARK_FONT_SIZE)}`;
    const caption = view.caption.map((line) => markup`<p>${line}</p>`);
    return markup`<div class="view scrolls">${caption}${svgElement(picture, title, viewSvg(picture, view), attributes)}</div>`;
  });
  const key = keyOf(picture).entries.map((entry) => {
    const symbol = svgElement({ width: SYMBOL_WIDTH, height: LINE_HEIGHT }, "Key", symbolSvg({ ...entry, x: 0 }));
    return markup`<span>${symbol}${entry.text}</span>`;
  });
  const notes = [...picture.notes.map(withGraphNames), lead].map((note) => note && markup`<p>${note}</p>`);
  return markup`<figure><div class="views">${views}</div><figcaption>${key.length > 0 && markup`<div class="key">${key}</div>`}${notes}</figcaption></figure>\n`;
}

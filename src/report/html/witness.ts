import { counted } from "../../base/text";
import type { Certificate } from "../../verify/certificate";
import { verifyCertificate } from "../../verify/verify";
import { wordsOf } from "../explain";
import type { Gallery } from "../gallery";
import { gistOf } from "../gist";
import { type Content, Markup, markup } from "../markup";
import { nautyLine } from "../nauty-line";
import { heading } from "../phrases";
import { LINE_HEIGHT, shortened } from "../picture/lettering";
import type { Picture } from "../picture/picture";
import { keyOf } from "../picture/sheet";
import { keySvg, svgElement, viewSvg } from "../picture/svg";
import { isTooLargeToDraw } from "../size";
import { folded } from "./pieces";

const MOST_LINES_UNFOLDED = 16;
const MOST_LINES = 300;
const LONGEST_LINE = 3000;

/** On a narrow screen a drawing shrinks only as far as it can be read, and then scrolls. */
export function shrinksTo(width: number): Markup {
  return markup`style="--least:${0.62 * width}px"`;
}

/** Each view is an element of its own, so that they stack on a phone. */
export function figure(picture: Picture): Markup {
  const views = picture.views.map((view) => {
    const title = [picture.title, ...view.caption].join(" ");
    const drawing = svgElement(picture, title, viewSvg(picture, view), markup`role="img" ${shrinksTo(picture.width)}`);
    const caption = view.caption.map((line) => markup`<p>${line}</p>`);
    return markup`<div class="view scrolls">${caption}${drawing}</div>`;
  });
  const { width } = keyOf(picture);
  const key = width > 0 && svgElement({ width, height: LINE_HEIGHT }, "Key", keySvg(picture));
  const notes = picture.notes.map((note) => markup`<p>${note}</p>`);
  return markup`<figure><div class="views">${views}</div><figcaption>${key}${notes}</figcaption></figure>\n`;
}

function words(lines: readonly string[]): Markup {
  const rest = lines.length - MOST_LINES;
  const shown = rest > 0 ? [...lines.slice(0, MOST_LINES), `… and ${counted(rest, "more line")}.`] : lines;
  return markup`<pre class="words">${shown.map((line) => [shortened(line, LONGEST_LINE), new Markup("\n")])}</pre>`;
}

/** A certificate in a picture and in words. */
export async function witness(certificate: Certificate, gallery: Gallery, withGraph6: boolean): Promise<Content> {
  if (isTooLargeToDraw(certificate))
    return markup`<p>${heading("A graph", certificate)} It is too large to show; its certificate is among the run's files.</p>`;
  const { valid, reason } = verifyCertificate(certificate);
  if (!valid) return markup`<p>This certificate is not valid, so it is not shown: ${reason}</p>`;
  const lines = [...wordsOf(certificate, gallery.portrayals), ...(withGraph6 ? nautyLine(certificate) : [])];
  const gist = gistOf(certificate, gallery.portrayals);
  if (!certificate.graph) return [words(gist), lines.length > gist.length && folded("In full", words(lines))];
  const said = lines.length > MOST_LINES_UNFOLDED ? folded(`In words: ${gist[0]}`, words(lines)) : words(lines);
  const picture = await gallery.pictureOf(certificate);
  return [picture ? figure(picture) : markup`<p class="lead">The picture could not be drawn.</p>`, said];
}

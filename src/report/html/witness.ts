import { counted } from "../../base/text";
import type { Certificate } from "../../verify/certificate";
import { verifyCertificate } from "../../verify/verify";
import { wordsOf } from "../explain";
import type { Gallery } from "../gallery";
import { type Content, Markup, markup } from "../markup";
import { heading } from "../phrases";
import { shortened } from "../picture/lettering";
import { isTooLargeToDraw } from "../size";
import { downloads, type Filing } from "./downloads";
import { figure } from "./figure";
import { folded } from "./pieces";
import { valuesOf } from "./values";

const MOST_LINES_UNFOLDED = 16;
const MOST_LINES = 300;
const LONGEST_LINE = 3000;

function words(lines: readonly string[]): Markup {
  const rest = lines.length - MOST_LINES;
  const shown = rest > 0 ? [...lines.slice(0, MOST_LINES), `… and ${counted(rest, "more line")}.`] : lines;
  const all = markup`<pre class="words">${shown.map((line) => [shortened(line, LONGEST_LINE), new Markup("\n")])}</pre>`;
  return lines.length > MOST_LINES_UNFOLDED ? folded(`In words: ${shortened(lines[0], LONGEST_LINE)}`, all) : all;
}

/** A certificate in a picture, in words, and as files to take away. */
export async function witness(certificate: Certificate, gallery: Gallery, filing: Filing): Promise<Content> {
  if (isTooLargeToDraw(certificate))
    return markup`<p>${heading("A graph", certificate)} It is too large to show; its certificate is among the run's files.</p>`;
  const { valid, reason } = verifyCertificate(certificate);
  if (!valid) return markup`<p>This certificate is not valid, so it is not shown: ${reason}</p>`;
  const picture = certificate.graph && (await gallery.pictureOf(certificate));
  return [
    certificate.graph && (picture ? figure(picture) : markup`<p class="lead">The picture could not be drawn.</p>`),
    valuesOf(certificate) ?? words(wordsOf(certificate, gallery.portrayals)),
    await downloads(certificate, gallery, filing),
  ];
}

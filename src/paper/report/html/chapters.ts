import type { Gallery } from "../../../report/gallery";
import { article, type Setting } from "../../../report/html/claims";
import type { ReportedClaim, Section } from "../../../report/html/pieces";
import { type Content, markup } from "../../../report/markup";
import { CHAPTERS, placeOf } from "../outline";
import { named } from "../places";
import { heading } from "./typeset";

/** Every claim, in the order of the paper. */
export async function chapterSections(
  claims: readonly ReportedClaim[],
  gallery: Gallery,
  settingOf: (claim: ReportedClaim) => Setting,
): Promise<Section[]> {
  const sections: Section[] = [];
  for (const { id, title, lead, places } of CHAPTERS) {
    const content: Content[] = [];
    const entries: { id: string; title: string }[] = [];
    for (const [i, place] of places.entries()) {
      const here = claims.filter((claim) => placeOf(claim) === place);
      if (here.length === 0) continue;
      const anchor = `${id}-${i + 1}`;
      const words = [place.name, place.topic].filter(Boolean).join(": ");
      // A chapter with a lead has one place, which needs no heading.
      if (!lead) {
        content.push(markup`<h3 id="${anchor}">${heading(words)}</h3>\n`);
        entries.push({ id: anchor, title: named(words) });
      }
      for (const claim of here) content.push(await article(claim, gallery, settingOf(claim)));
    }
    if (content.length > 0)
      sections.push({
        id,
        title,
        content: [lead && markup`<p class="lead">${lead}</p>`, content],
        entries,
        isOpen: claims.some((claim) => settingOf(claim).isOpen),
      });
  }
  return sections;
}

import { capitalised } from "../../../base/text";
import type { Gallery } from "../../../report/gallery";
import { counterexampleAnchor } from "../../../report/html/claims";
import { figure } from "../../../report/html/figure";
import { badge, fields, link, type ReportedClaim, type Section, table } from "../../../report/html/pieces";
import { type Content, type Markup, markup } from "../../../report/markup";
import { borneOut, CAUSES, type Cause, type Entry, MISPRINTS, REMARKS, titleOf } from "../errata";
import { named } from "../places";
import { heading } from "./typeset";

/** An entry of the erratum, with its place on the page. */
type Placed<T extends Entry> = T & { readonly anchor: string; readonly number: number };

export interface Erratum {
  readonly causes: readonly Placed<Cause>[];
  readonly misprints: readonly Placed<(typeof MISPRINTS)[number]>[];
  readonly remarks: readonly Placed<(typeof REMARKS)[number]>[];
}

/** The entries that the run bears out. */
export function erratumOf(claims: readonly ReportedClaim[], isWhole: boolean): Erratum {
  const placed = <T extends Entry>(kind: string, entries: readonly T[]): Placed<T>[] =>
    borneOut(entries, claims, isWhole).map((entry, i) => ({ ...entry, anchor: `${kind}-${i + 1}`, number: i + 1 }));
  return {
    causes: placed("repair", CAUSES),
    misprints: placed("misprint", MISPRINTS),
    remarks: placed("remark", REMARKS),
  };
}

function among(claims: readonly ReportedClaim[], ids: readonly string[]): ReportedClaim[] {
  return ids.flatMap((id) => claims.filter((claim) => claim.id === id));
}

export function verdicts(claims: readonly ReportedClaim[]): Content {
  return (
    claims.length > 0 &&
    claims.map((claim) => markup`<span class="verdict">${link(claim)} ${badge(claim.verdict)}</span> `)
  );
}

async function card(cause: Placed<Cause>, claims: readonly ReportedClaim[], gallery: Gallery): Promise<Markup> {
  const refuted = among(claims, cause.claims);
  const [{ typeset }] = refuted;
  const figures: Markup[] = [];
  for (const claim of refuted) {
    const picture = claim.counterexample?.graph && !claim.error && (await gallery.pictureOf(claim.counterexample));
    const lead = markup`<a href="#${counterexampleAnchor(claim)}">The counterexample to ${claim.id}, and its files</a>`;
    if (picture) figures.push(figure(picture, lead));
  }
  const text = fields({
    Fault: typeset(cause.fault),
    Repair: typeset(cause.repair),
    "As printed": verdicts(refuted),
    "As repaired": verdicts(among(claims, cause.repaired)),
  });
  return markup`<div class="cause" id="${cause.anchor}"><h3>${cause.number}. ${heading(titleOf(cause))}</h3>${text}<div class="beside">${figures}</div></div>\n`;
}

/** What the run found, by root cause. */
export async function errataSections(
  { causes, misprints, remarks }: Erratum,
  claims: readonly ReportedClaim[],
  gallery: Gallery,
): Promise<Section[]> {
  if (claims.length === 0) return [];
  const [{ typeset }] = claims;
  const cards: Markup[] = [];
  for (const cause of causes) cards.push(await card(cause, claims, gallery));
  const rows = misprints.map(({ anchor, where, printed, read, claims: ids }) => [
    markup`<span id="${anchor}">${typeset(where)}</span>`,
    ...[printed, read].map(typeset),
    ids.length > 0 ? among(claims, ids).map(link) : markup`<span class="lead">by reading</span>`,
  ]);
  const items = remarks.map(
    ({ anchor, where, text, claims: ids }) =>
      markup`<li id="${anchor}"><b>${capitalised(named(where))}.</b> ${typeset(text)} ${among(claims, ids).map(link)}</li>\n`,
  );
  const entries = causes.map((cause) => ({ id: cause.anchor, title: `${cause.number}. ${named(titleOf(cause))}` }));
  return [
    cards.length > 0 && { id: "repairs", title: "What to mend", content: cards, entries },
    rows.length > 0 && {
      id: "misprints",
      title: "Misprints",
      content: markup`<p class="lead">None changes a result.</p>${table("prose", ["where", "printed", "read", "evidence"], rows)}`,
    },
    items.length > 0 && {
      id: "remarks",
      title: "Remarks",
      content: markup`<p class="lead">No reader would stumble on these.</p><ul>${items}</ul>`,
    },
  ].filter((section) => section !== false);
}

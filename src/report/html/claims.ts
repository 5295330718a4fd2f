import { fileNamer } from "../../base/names";
import { counted, grouped } from "../../base/text";
import type { PartResult } from "../../claim/result";
import type { Gallery } from "../gallery";
import { type Content, type Markup, markup } from "../markup";
import { totals } from "../terminal";
import { caveatOf } from "../trust";
import { standingOf } from "./findings";
import {
  badge,
  fields,
  folded,
  link,
  list,
  partList,
  type ReportedClaim,
  type Section,
  SIGNS,
  table,
  trustList,
} from "./pieces";
import { proofOf } from "./proofs";
import { witness } from "./witness";

const MOST_PARTS_UNFOLDED = 4;

function scopeOf({ parts, obligations, verdict, typeset }: ReportedClaim): Content {
  const proof = counted(obligations.length, "obligation");
  const all = parts.length === 1 ? typeset(parts[0].scope + totals(parts[0])) : partList(parts, typeset);
  return [
    obligations.length > 0 &&
      markup`<p>${verdict === "proved" ? "Every size, from" : "Not established by its"} ${proof}. Run directly on:</p>`,
    parts.length > MOST_PARTS_UNFOLDED ? folded(`${parts.length} parts, each with its own scope`, all) : all,
  ];
}

function countsOf({ name, counts }: PartResult, { typeset }: ReportedClaim): Content[] {
  const rows = Object.entries(counts).map(([label, count]) => [typeset(label), grouped(count)]);
  return rows.length > 0 ? [folded(typeset(`In ${name}`), table("counts", ["counter", "cases"], rows))] : [];
}

export const counterexampleAnchor = ({ anchor }: ReportedClaim): string => `counterexample-${anchor}`;

export function witnessAnchor({ anchor }: ReportedClaim, index: number): string {
  return `witness-${index + 1}-${anchor}`;
}

async function evidence(claim: ReportedClaim, gallery: Gallery): Promise<Content> {
  const { id, counterexample, minimalIn, obligations, error, witnesses, typeset } = claim;
  const broken = obligations.find((obligation) => obligation.counterexample);
  const nameFor = fileNamer();
  const singles = [
    [`Counterexample, ${minimalIn ? `minimal in ${minimalIn}` : "not known to be minimal"}`, counterexample, id],
    [`Counterexample to the obligation “${broken?.name}”`, broken?.counterexample, `${id}-obligation`],
    ["The input at the error", error?.input, `${id}-input`],
  ] as const;
  const shown: Content[] = [];
  for (const [title, certificate, file] of singles)
    if (certificate)
      shown.push(
        markup`<h5${file === id && markup` id="${counterexampleAnchor(claim)}"`}>${typeset(title)}</h5>${await witness(certificate, gallery, { stem: nameFor(file) })}`,
      );
  const named: Content[] = [];
  for (const [i, { name, certificate }] of witnesses.entries()) {
    const filing = { stem: nameFor(`${id}-${name}`), bareOnly: witnesses.length > 1 };
    named.push(
      markup`<h5 id="${witnessAnchor(claim, i)}">Witness: ${name}</h5>${await witness(certificate, gallery, filing)}`,
    );
  }
  const [first, ...others] = named;
  return [shown, first, others.length > 0 && folded(counted(others.length, "more witness", "more witnesses"), others)];
}

export interface Setting {
  readonly isOpen: boolean;
  /** What its finding comes to, in place of the finding's class. */
  readonly kind?: string;
  /** Links to the other places that speak of it. */
  readonly related?: readonly Content[];
}

/** The verdict and the statement are in view, and all that bears them out is in a fold. */
export async function article(
  claim: ReportedClaim,
  gallery: Gallery,
  { isOpen, kind, related = [] }: Setting,
): Promise<Markup> {
  const { anchor, id, verdict, statement, source, parts, obligations, trusted, command, typeset } = claim;
  const finding = verdict === "refuted" ? claim.finding : null;
  const standing = standingOf(claim);
  const notes = [...parts, ...obligations].flatMap((part) => part.notes);
  const counts = parts.flatMap((part) => countsOf(part, claim));
  const facts = fields({
    Source: source && typeset(source),
    Scope: scopeOf(claim),
    Failure: !standing && claim.reason,
    Finding: finding && typeset(finding.summary),
    Repair: finding?.repair && typeset(finding.repair),
    "What stands": finding?.survives && typeset(finding.survives),
    Trusted:
      trusted.length > 0
        ? trustList(trusted, typeset, caveatOf(claim) !== "")
        : "The tool itself; the spec lists nothing more.",
    "See also": claim.seeAlso && typeset(claim.seeAlso),
    Notes: list(notes.map(typeset)),
    Counts: counts.length > 0 && counts,
    Repeat: markup`<code class="command">${command}</code>`,
  });
  // "Checked" means nothing without its scope, so that stays in view.
  const more = parts.length > 1 ? `; and ${counted(parts.length - 1, "more part")}` : "";
  const summary =
    verdict === "checked" && !isOpen
      ? typeset(`On ${parts[0].scope}${more}`)
      : claim.counterexample
        ? "The counterexample, and its files"
        : "Scope and evidence";
  const [proof, shown] = [await proofOf(claim, gallery), await evidence(claim, gallery)];
  const details = claim.counterexample ? [shown, markup`<h5>The claim</h5>`, facts, proof] : [facts, proof, shown];
  return markup`<article id="${anchor}" class="${verdict}">
<h4>${badge(verdict)} <span class="caveat">${finding ? (kind ?? finding.class) : caveatOf(claim)}</span> ${link(claim)}</h4>
${statement !== id && markup`<p class="statement">${typeset(statement)}</p>`}${standing && markup`<p class="amiss">${standing}</p>`}
${related.length > 0 && markup`<p class="related">${related.map((each) => markup`<span>${each}</span> `)}</p>`}${folded(summary, details, isOpen || claim.asExpected === false)}</article>\n`;
}

export async function claimsSection(claims: readonly ReportedClaim[], gallery: Gallery): Promise<Section | undefined> {
  const content: Markup[] = [];
  for (const claim of claims) content.push(await article(claim, gallery, { isOpen: true }));
  const entries = claims.map(({ anchor, id, verdict }) => ({
    id: anchor,
    title: markup`<span class="sign ${verdict}" title="${verdict}">${SIGNS[verdict]}</span>${id}`,
  }));
  return claims.length > 0 ? { id: "claims", title: "Claims", content, entries, isOpen: true } : undefined;
}

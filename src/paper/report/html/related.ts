import { link, type ReportedClaim } from "../../../report/html/pieces";
import { type Content, markup } from "../../../report/markup";
import type { Entry } from "../errata";
import { BEYOND } from "../theorems";
import type { Erratum } from "./errata";
import { nameOf, type Result, resultAnchor } from "./standings";

const REPAIRED = "-repaired";

const to = (anchor: string, words: Content): Content => markup`<a href="#${anchor}">${words}</a>`;

/** The way back from a claim to each place that leads to it, and between a claim as printed and as repaired. */
export function relatedTo(
  { id, typeset }: ReportedClaim,
  claims: readonly ReportedClaim[],
  { causes, misprints, remarks }: Erratum,
  results: readonly Result[],
): Content[] {
  const has = (entry: Entry): boolean => entry.claims.includes(id);
  const corrects = (entry: Entry): boolean => entry.claims.some((each) => [each, each + REPAIRED].includes(id));
  const twin = (words: string, other: string): Content[] =>
    claims.filter((claim) => claim.id === other && other !== id).map((claim) => [words, link(claim)]);
  const borne = results.flatMap(({ name, gist, restsOn }, i) =>
    restsOn.some((claim) => claim.id === id)
      ? [to(resultAnchor(i), name === BEYOND ? typeset(gist) : nameOf(results, i))]
      : [],
  );
  return [
    ...causes.filter(has).map(({ anchor, number }) => ["See ", to(anchor, `repair ${number}`)]),
    ...causes
      .filter(({ repaired }) => repaired.includes(id))
      .map(({ anchor, number }) => ["Checks ", to(anchor, `repair ${number}`)]),
    ...misprints.filter(corrects).map(({ anchor }) => ["See ", to(anchor, "the misprint")]),
    ...remarks.filter(corrects).map(({ anchor }) => ["See ", to(anchor, "the remark")]),
    ...twin("As repaired: ", id + REPAIRED),
    ...twin("As printed: ", id.replace(REPAIRED, "")),
    ...(borne.length > 0 ? [["Supports ", borne.map((each, i) => [i > 0 && ", ", each])]] : []),
  ];
}

import type { Gallery } from "../../report/gallery";
import type { ReportedClaim, Section } from "../../report/html/pieces";
import type { Subject } from "../../report/subject";
import { kindOf } from "./errata";
import { chapterSections } from "./html/chapters";
import { errataSections, erratumOf } from "./html/errata";
import { figuresSection, withTitledWitnesses } from "./html/figure-index";
import { front } from "./html/front";
import { relatedTo } from "./html/related";
import { spaceSection } from "./html/space";
import { standingsSection } from "./html/standings";
import { thresholdsSection } from "./html/thresholds";
import { typesetter } from "./html/typeset";
import { PORTRAYALS } from "./portrayals";
import { standingsOf } from "./theorems";

async function sections(claims: readonly ReportedClaim[], isWhole: boolean, gallery: Gallery): Promise<Section[]> {
  const [erratum, results] = [erratumOf(claims, isWhole), isWhole ? standingsOf(claims) : []];
  const titled = claims.map(withTitledWitnesses);
  return [
    ...(await errataSections(erratum, claims, gallery)),
    standingsSection(results),
    ...(await chapterSections(titled, gallery, (claim) => ({
      isOpen: !isWhole,
      kind: kindOf(claim.id),
      related: relatedTo(claim, claims, erratum, results),
    }))),
    figuresSection(titled),
    thresholdsSection(claims),
    spaceSection(claims),
  ].filter((section) => section !== undefined);
}

export const PAPER: Subject = { portrayals: PORTRAYALS, typesetter, front, sections };

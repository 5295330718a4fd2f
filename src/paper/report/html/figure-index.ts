import { witnessAnchor } from "../../../report/html/claims";
import type { ReportedClaim, Section } from "../../../report/html/pieces";
import { markup } from "../../../report/markup";
import { labelsIn, named, titleOfWitness } from "../places";
import { verdicts } from "./errata";
import { heading } from "./typeset";

const FIGURES = {
  "fig:comparison": "the table of bounds",
  "fig:BFStree": "a BFS tree",
  "fig:green-dominated": "a green-dominated cycle",
  "fig:tight": "the graphs that cannot be oriented safely",
};

export function withTitledWitnesses(claim: ReportedClaim): ReportedClaim {
  return {
    ...claim,
    witnesses: claim.witnesses.map((witness) => ({ ...witness, name: titleOfWitness(witness.name) })),
  };
}

/** The claims about each figure, and its drawings here, under the paper's number for it. */
export function figuresSection(claims: readonly ReportedClaim[]): Section | undefined {
  const found = Object.entries(FIGURES).flatMap(([label, topic]) => {
    const mentions = (text: string): boolean => labelsIn(text).includes(label);
    const drawingsIn = (claim: ReportedClaim): number[] =>
      claim.witnesses.flatMap(({ name }, i) => (name.startsWith(`${named(label)},`) ? [i] : []));
    const about = claims.filter(
      (claim) => mentions(claim.source) || mentions(claim.statement) || drawingsIn(claim).length > 0,
    );
    const drawings = about.flatMap((claim) =>
      drawingsIn(claim).map(
        (i) => markup`<li><a href="#${witnessAnchor(claim, i)}">${claim.witnesses[i].name}</a>, in ${claim.id}</li>`,
      ),
    );
    const id = `paper-${named(label).toLowerCase().replace(" ", "-")}`;
    const content = markup`<h3 id="${id}">${heading(`${label}: ${topic}`)}</h3><p>${verdicts(about)}</p>${drawings.length > 0 && markup`<ul>${drawings}</ul>`}\n`;
    return about.length > 0 ? [{ id, title: named(`${label}: ${topic}`), content }] : [];
  });
  if (found.length === 0) return undefined;
  return { id: "figures", title: "The paper's figures", content: found.map(({ content }) => content), entries: found };
}

import type { ClaimResult } from "../../claim/result";

export const TITLE = "Set membership with two classical and quantum bit probes";
export const TOPIC = "It stores n of m elements in few bits, and tests membership with two probes.";
export const AUTHORS = "Dhamapurkar, Pawar and Radhakrishnan";

/** What the typeset preprint calls each of its LaTeX labels. */
const NAMES: Readonly<Record<string, string>> = {
  "thm:result1": "Theorem 1",
  "thm:result2": "Theorem 2",
  "result:quantumbounds": "Theorem 3",
  "lm:classical_adaptive_main": "Lemma 5",
  "cor:classical_adaptive": "Corollary 6",
  "defn:safe": "Definition 7",
  "lm:safe": "Lemma 8",
  "lm:hasnocycle": "Lemma 11",
  "lm:hascycle": "Lemma 12",
  "lm:main_quantum_adaptive": "Lemma 15",
  "lm:locally_sparse_construction": "Lemma 16",
  "cl:nash-williams": "Claim 17",
  "thm:nash": "Theorem 18",
  "alg:BFS": "Algorithm 1",
  "fig:comparison": "Figure 1",
  "fig:BFStree": "Figure 2",
  "fig:green-dominated": "Figure 3",
  "fig:tight": "Figure 4",
  "eq:garg:radhakrishnan": "equation (1)",
  "eq:cycle1": "equation (3)",
  "eq:cycle2": "equation (4)",
  "eq:cycle3": "equation (5)",
  "eq:cycle4": "equation (6)",
  "eq:query1": "equation (11)",
  "sec:appendix_explicit": "Appendix A",
  "appendix:probabilistic": "Appendix C",
  "appendix:non-adaptive": "Appendix D",
};

const LABEL = new RegExp(`\\b(?:${Object.keys(NAMES).join("|")})\\b`, "g");

/** The text with each label replaced by what the paper calls it. */
export function named(text: string): string {
  return text.replace(LABEL, (label) => NAMES[label]);
}

export function labelsIn(text: string): string[] {
  return text.match(LABEL) ?? [];
}

/** "proof of Lemma 8, lm:safe": the name first, and then the labels, by which the LaTeX source can be searched. */
export function cited(source: string): string {
  return [named(source), ...labelsIn(source)].join(", ");
}

/** For plain text, where a claim's id needs no marks around it. */
export function plain(text: string): string {
  return named(text).replaceAll("`", "");
}

/** The specs name a witness by its girth, so that "figure-8" is the graph of girth 8 in fig:tight. */
export function titleOfWitness(name: string): string {
  return named(name.replace(/^figure-(\d+)$/, "fig:tight, girth $1").replace(/^girth-(\d+)$/, "girth $1"));
}

/** A figure is filed under the paper's number for it, and also under its name in the JSON, where programs look for it. */
function filings(witness: ClaimResult["witnesses"][number]): ClaimResult["witnesses"] {
  return witness.name.startsWith("figure-") ? [{ ...witness, name: titleOfWitness(witness.name) }, witness] : [witness];
}

/** A built-in claim's result as it is shown in plain text. */
export function withNames(result: ClaimResult): ClaimResult {
  const { source, statement, finding, trusted, witnesses } = result;
  return {
    ...result,
    source: cited(source),
    statement: plain(statement),
    trusted: trusted.map(plain),
    witnesses: witnesses.flatMap(filings),
    finding: finding && {
      ...finding,
      summary: plain(finding.summary),
      repair: finding.repair && plain(finding.repair),
      survives: finding.survives && plain(finding.survives),
    },
  };
}

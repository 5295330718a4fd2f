import type { Certificate } from "../verify/certificate";
import { explainCertificate } from "./explain";

/** Pre: the certificate is valid. Post: its first line of words; for numbers, the values and what fails at them. */
export function gistOf(certificate: Certificate): string[] {
  const { graph, given } = certificate;
  const lines = explainCertificate({ ...certificate, given: undefined }).map((line) => line.trim());
  if (graph) return lines.slice(0, 1);
  const met = Array.isArray(given) ? given.length : 0;
  if (met === 0) return lines;
  return [...lines, `These values meet ${["the hypothesis", "both hypotheses"][met - 1] ?? `all ${met} hypotheses`}.`];
}

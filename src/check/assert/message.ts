import type { ClaimResult } from "../../claim/result";
import type { Certificate } from "../../verify/certificate";
import { expressionOf } from "./expression";
import { colouredIn } from "./failures";
import type { Observer } from "./observed";

/** Where only the certificate is left of a case. */
function expressionIn({ graph, values, kind }: Certificate): string {
  if (!graph) return expressionOf(values ?? {});
  const { graph: built, green } = colouredIn(graph);
  const more = { ...(green.length > 0 && { green }), ...(kind === "witness" && values) };
  return expressionOf(Object.keys(more).length > 0 ? { graph: built, ...more } : built);
}

function valuesIn({ kind, values = {} }: Certificate): string[] {
  const all = Object.entries(values).map(([name, value]) => `${name} = ${value ?? "Infinity"}`);
  return kind === "invariants" && all.length > 0 ? [`There ${all.join(", ")}.`] : [];
}

/** Why a result is no pass. `file` is the saved failure that it is about, if any. */
export function linesOn(result: ClaimResult, observer: Observer, file?: string): string[] {
  const { id, verdict, counterexample, minimalIn, graphName, reason, scope, error, parts } = result;
  const shown = (certificate: Certificate): string =>
    `  ${observer.caseBehind(certificate)?.expression ?? expressionIn(certificate)}`;
  if (counterexample) {
    const failed = parts.length > 1 ? parts.find((part) => part.counterexample) : undefined;
    const which = file
      ? `The failure saved in ${file} fails again`
      : minimalIn
        ? `The least counterexample (in ${minimalIn})`
        : "A counterexample, not known to be the least";
    return [
      `"${id}" is refuted${failed ? `, in its part "${failed.name}"` : ""}. ${which}:`,
      shown(counterexample),
      ...(graphName ? [`Its graph is ${graphName}.`] : []),
      ...valuesIn(counterexample),
      ...(reason ? [`What went wrong: ${reason}`] : []),
    ];
  }
  if (error) {
    const blamed = error.blame === "spec" ? "a mistake in its code" : "a fault in bitprobe";
    const input = error.input ? [`The case${file ? `, saved in ${file},` : ""} was:`, shown(error.input)] : [];
    return [`"${id}" could not be checked, because of ${blamed}: ${error.message}`, ...input];
  }
  if (verdict === "cited") return [`"${id}" is only cited: its parts do not show that it holds.`];
  return [`"${id}" is not known to hold: ${reason}.`, `Covered: ${scope}`];
}

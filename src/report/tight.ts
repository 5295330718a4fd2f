// What the variants of a claim that holds say of its tightness.
import { counted, listed, printable } from "../base/text";
import type { Tightness } from "../claim/result";
import { graphOfLine, nautyLineOf } from "../formats/rows";
import { Graph } from "../graph/graph";
import { nameOf } from "../graph/named/names";
import type { Ledger } from "../ledger/ledger";
import type { ClaimPlan } from "../ledger/plan";
import { partVerdict } from "../verdict/part";
import type { Certificate } from "../verify/certificate";

interface Finding {
  readonly hypothesis?: string;
  readonly graph6: string | null;
  readonly certificate?: Certificate;
  /** The variant has no value on the graph. */
  readonly noValue: boolean;
  readonly isOpen: boolean;
}

function findingOf(ledger: Ledger, { part, hypothesis }: NonNullable<ClaimPlan["variants"]>[0]): Finding {
  const { verdict, failure, doubt, least } = partVerdict(ledger, part);
  const valueless = doubt?.kind === "halted" && doubt.blame === "user" ? doubt.input : undefined;
  const certificate = valueless ? undefined : failure?.certificate;
  const graph = (valueless ?? certificate)?.graph;
  const isSettled = valueless !== undefined || least === "in order" || verdict === "checked";
  return {
    ...{ hypothesis, certificate, noValue: valueless !== undefined },
    graph6: graph ? nautyLineOf(Graph.fromJson(graph)) : null,
    isOpen: !isSettled || ledger.shard.count > 1,
  };
}

/** Pre: the claim holds, and has variants. */
export function tightnessOf(
  ledger: Ledger,
  { variants = [] }: ClaimPlan,
): { readonly tight: Tightness; readonly witnesses: { name: string; certificate: Certificate }[] } {
  const findings = variants.map((variant) => findingOf(ledger, variant));
  const equality = findings.find(({ hypothesis }) => hypothesis === undefined);
  const needed = findings.flatMap(({ hypothesis, graph6, noValue }) =>
    hypothesis === undefined ? [] : [{ hypothesis, graph6, ...(noValue && { noValue }) }],
  );
  const undecided = findings.flatMap(({ hypothesis = "attained", isOpen }) => (isOpen ? [hypothesis] : []));
  return {
    tight: {
      ...{ attained: equality?.graph6 ?? null, needed },
      ...(!equality && { noBound: true }),
      ...(undecided.length > 0 && { undecided }),
    },
    witnesses: findings.flatMap(({ hypothesis, certificate }) =>
      certificate ? [{ name: hypothesis === undefined ? "equality" : `without ${hypothesis}`, certificate }] : [],
    ),
  };
}

function graphInWords(graph6: string): string {
  const graph = graphOfLine(graph6);
  const [name, { vertexCount, edgeCount }] = [nameOf(graph), graph];
  const size = listed([counted(vertexCount, "vertex", "vertices"), counted(edgeCount, "edge")]);
  return `${name ?? `a graph with ${size}`} (graph6: ${graph6})`;
}

/** A sentence on the bound, and one on each hypothesis. */
export function tightnessInWords({ attained, needed, noBound, undecided = [] }: Tightness): string[] {
  const first = (question: string): string => (undecided.includes(question) ? "" : "first ");
  const bound = (): string => {
    if (noBound) return "The conclusion has no ≤ or ≥ that could be attained.";
    if (attained) return `The bound is attained, ${first("attained")}by ${graphInWords(attained)}.`;
    return undecided.includes("attained")
      ? "Whether the bound is attained is undecided."
      : "The bound is not attained in this scope.";
  };
  const hypotheses = needed.map(({ hypothesis, graph6, noValue }) => {
    const how = noValue ? "has no value" : `${first(hypothesis)}fails`;
    if (graph6) return `${hypothesis} is needed: without it the statement ${how} on ${graphInWords(graph6)}.`;
    return undecided.includes(hypothesis)
      ? `Whether ${hypothesis} is needed is undecided.`
      : `${hypothesis} is not needed in this scope.`;
  });
  return [bound(), ...hypotheses].map(printable);
}

// Saved failures are certificates. One whose case is more than a coloured graph also has that case, in the field `case`.
import type { Claim, Part } from "../../claim/claim";
import { isInScope, type Scope } from "../../claim/scope";
import { each } from "../../claim/scopes/listed";
import { isGraph } from "../../graph/arguments";
import { type ColouredGraph, Graph } from "../../graph/graph";
import { type GraphJson, graphToJson, type NamePair } from "../../graph/json";
import type { Certificate } from "../../verify/certificate";
import { expressionOf } from "./expression";

const isAllInGraph = ({ kind }: Scope<unknown>): boolean => kind === "graphs" || kind === "colourings";

const revived = (json: unknown): unknown =>
  JSON.parse(JSON.stringify(json), (_, value) => (value?.$graph ? Graph.fromJson(value.$graph) : value));

/** Nothing, if JSON would change the case. */
export function caseInJson(value: unknown): unknown {
  try {
    const json = JSON.parse(
      JSON.stringify(value, (_, graph) => (isGraph(graph) ? { $graph: graphToJson({ graph, green: [] }) } : graph)),
    );
    return expressionOf(revived(json)) === expressionOf(value) ? json : undefined;
  } catch {
    return undefined;
  }
}

/** The file for a counterexample, or nothing if its case could not be read back from one. */
export function toSave(part: Part, counterexample: Certificate, json: unknown): Certificate | undefined {
  const named = { ...counterexample, name: part.name };
  const isInGraph = isAllInGraph(part.statement.forAll) && (json === undefined || !part.statement.certify);
  if (isInGraph && counterexample.graph) return named;
  return json === undefined ? undefined : { ...named, case: json };
}

export function colouredIn(json: GraphJson): ColouredGraph {
  const [graph, numbers] = [Graph.fromJson(json), new Map(json.vertices.map((name, v) => [name, v]))];
  const edgeOf = ([u, v]: NamePair): number =>
    graph.edgeBetween(numbers.get(u) as number, numbers.get(v) as number) as number;
  return { graph, green: json.green.map(edgeOf) };
}

/** A part's own failure is tried at any size. Any other graph in the folder is tried if the scope reaches that far. */
function casesIn(
  saved: Certificate,
  { name, statement: { forAll } }: Part,
  id: string,
  maxVertices?: number,
): unknown[] {
  const isOwn = saved.refutes === `${id} in code` && saved.name === name;
  if (isOwn && "case" in saved) return [revived(saved.case)];
  if (!saved.graph || !isAllInGraph(forAll)) return [];
  const { graph, green } = colouredIn(saved.graph);
  if (!isOwn && graph.vertexCount > (maxVertices ?? forAll.overGraphs?.maxVertices ?? 0)) return [];
  return [forAll.kind === "graphs" ? { graph } : { graph, green }];
}

/** The claim on one saved failure, if that is a case for some part of it. */
export function onSaved(
  { id, statement: words, parts }: Claim,
  saved: Certificate,
  maxVertices?: number,
): Claim | undefined {
  const replays = parts.flatMap((part): Part[] => {
    const { forAll, given, holds, certify } = part.statement;
    const cases = casesIn(saved, part, id, maxVertices);
    if (cases.length === 0 || typeof holds === "string") return [];
    const statement = {
      forAll: { ...each("a saved failure", cases), witness: forAll.witness, question: forAll.question },
      given: (value: unknown) => isInScope(forAll, value) && (typeof given !== "function" || given(value)),
      ...{ holds, certify, mayBeEmpty: true },
    };
    return [{ ...part, statement, needs: [] }];
  });
  return replays.length > 0 ? { id, statement: words, parts: replays } : undefined;
}

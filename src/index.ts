// The public API. Every name here is a promise to later releases.

/** @internal The real timers are taken now. */
import "./base/clock";
import { importOnDemand } from "./base/on-demand";

importOnDemand(module);

export { subsets } from "./base/subsets";
export { type AssertOptions, assertHolds } from "./check/assert/assert";
export { type CheckOptions, check } from "./check/check";
export { type ConjectureOptions, conjecture } from "./check/conjecture";
export { type EvaluateOptions, evaluate } from "./check/evaluate";
export { type TableOptions, table } from "./check/table";
export { type Claim, claim, type Log, type Part, part } from "./claim/claim";
export { satisfiable, unsatisfiable } from "./claim/conclusions";
export { type Invariant, type InvariantSpec, invariant } from "./claim/own/invariant";
export type { ClaimResult, Table, TableRow, Tightness, Verdict } from "./claim/result";
export type { Scope } from "./claim/scope";
export { colouredGraphs, graphs } from "./claim/scopes/graphs";
export { integers } from "./claim/scopes/integers";
export { each } from "./claim/scopes/listed";
export { sampled } from "./claim/scopes/sampled";
export { witnessOf } from "./claim/scopes/witness";
export { arbitraryColouredGraph, arbitraryGraph } from "./graph/arbitraries";
export { canonicalKey } from "./graph/canonical";
export { cycles } from "./graph/cycles";
export { complement, distance, inducedSubgraph, lineGraph } from "./graph/derived";
export { type ColouredGraph, type Edge, Graph } from "./graph/graph";
export {
  arboricity,
  capacity,
  chromaticIndex,
  chromaticNumber,
  cliqueNumber,
  degeneracy,
  diameter,
  dominationNumber,
  edgeConnectivity,
  hamiltonian,
  independenceNumber,
  matchingNumber,
  maxDegree,
  minDegree,
  planar,
  radius,
  regular,
  spectralRadius,
  triangles,
  vertexConnectivity,
} from "./graph/invariants/library";
export { maximumMatching } from "./graph/invariants/matching";
export type { GraphJson } from "./graph/json";
export { namedGraph, nameOf } from "./graph/named/names";
export { components, degrees, isBipartite, isConnected, isForest, subgraph } from "./graph/properties";
export { arbitraryLemmaCase } from "./paper/orientation/arbitraries";
export { isSafe, type Orientation } from "./paper/orientation/definition";
export { hasSafeOrientation, safeOrientation } from "./paper/orientation/exists";
export type { Probe, ProbeScheme, WordProbe } from "./paper/schemes/probes/scheme";
export { storesEverySet } from "./paper/schemes/probes/stores-every-set";
export { storedSets } from "./paper/schemes/scope";
export type { StoredSet } from "./paper/schemes/stored-set";
export { store } from "./paper/schemes/structure/store";
export { readStructure, type Structure } from "./paper/schemes/structure/structure";
export { answers } from "./program/answers";
export type { Certificate } from "./verify/certificate";

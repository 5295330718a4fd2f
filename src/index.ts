// The public API. Every name here is a promise to later releases.

export { type Claim, claim, type Log, type Part, part } from "./check/claim";
export { satisfiable, unsatisfiable } from "./check/conclusions";
export { check } from "./check/local";
export type { ClaimResult, Verdict } from "./check/result";
export type { Scope } from "./check/scope";
export { colouredGraphs, graphs, storedSets } from "./check/scopes/graphs";
export { integers } from "./check/scopes/integers";
export { each } from "./check/scopes/listed";
export { sampled } from "./check/scopes/sampled";
export { arbitraryColouredGraph, arbitraryGraph } from "./graph/arbitraries";
export { cycles } from "./graph/cycles";
export { type ColouredGraph, type Edge, Graph } from "./graph/graph";
export type { GraphJson } from "./graph/json";
export { maximumMatching } from "./graph/matching";
export { components, degrees, isBipartite, isConnected, isForest, subgraph } from "./graph/properties";
export { arbitraryLemmaCase } from "./orientation/arbitraries";
export { isSafe, type Orientation } from "./orientation/definition";
export { hasSafeOrientation, safeOrientation } from "./orientation/exists";
export type { StoredSet } from "./schemes/stored-set";
export { store } from "./schemes/structure/store";
export { readStructure, type Structure } from "./schemes/structure/structure";
export type { Certificate } from "./verify/certificate";

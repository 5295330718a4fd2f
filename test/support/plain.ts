import { plainValue } from "../../src/verify/invariants/definitions";
import { PlainGraph } from "../../src/verify/invariants/plain-graph";

export const valueByDefinition = ({ name }, graph) => plainValue(name, new PlainGraph(graph.vertexCount, graph.edges));

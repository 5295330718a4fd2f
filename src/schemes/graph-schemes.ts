import { Fault, InputError } from "../base/errors";
import { grouped } from "../base/text";
import { verified } from "../orientation/certified";
import type { Encoding, Model } from "../smt/encoding";
import type { Z3 } from "../smt/z3";
import type { Certificate } from "../verify/certificate";
import { storedCertificate, unstorableCertificate } from "./classical-certificates";
import { decodeClassical, encodeClassical } from "./classical-encoding";
import { storeClassicalByTwoSat } from "./classical-two-sat";
import type { StoredSet } from "./stored-set";

/** What `solve` and `encode` need of a scheme. A certificate has `arrays` exactly when the set can be stored. */
export interface GraphScheme {
  /** Decides with no solver. */
  readonly decide: (stored: StoredSet) => Certificate;
  readonly encode: (stored: StoredSet) => Encoding;
  /** Certifies the arrays in a model of `encode`. */
  readonly decode: (stored: StoredSet, model: Model) => Certificate;
}

export const GRAPH_SCHEMES = {
  classical: {
    decide: (stored) => {
      const answer = storeClassicalByTwoSat(stored);
      return answer.storable ? storedCertificate(stored, answer.arrays) : unstorableCertificate(stored, answer.cycle);
    },
    encode: encodeClassical,
    decode: (stored, model) => storedCertificate(stored, decodeClassical(stored, model)),
  },
} as const satisfies Record<string, GraphScheme>;

export type GraphSchemeName = keyof typeof GRAPH_SCHEMES;

export interface Solution {
  readonly satisfiable: boolean;
  readonly arrays: unknown;
  readonly certificate: Certificate;
}

/** The array B is held and printed whole, and an encoding has a few clauses for each element besides. */
const MAX_ARRAY_BITS = 20_000_000;
const MAX_ENCODED = 3_000_000;

function checkLimit(what: string, size: number, limit: number): void {
  if (size > limit) throw new InputError(`${what} is more than the limit of ${grouped(limit)}`);
}

export function encodeSet(scheme: GraphScheme, stored: StoredSet): Encoding {
  const { graph, columns } = stored;
  checkLimit("(vertices + edges) × columns", (graph.vertexCount + graph.edgeCount) * columns, MAX_ENCODED);
  return scheme.encode(stored);
}

function solutionIn(certificate: Certificate): Solution {
  const { arrays = null } = verified(certificate);
  return { satisfiable: arrays !== null, arrays, certificate };
}

/** Post: the certificate has passed `verify`. */
export function solveDirectly(scheme: GraphScheme, stored: StoredSet): Solution {
  checkLimit("vertices × columns", stored.graph.vertexCount * stored.columns, MAX_ARRAY_BITS);
  return solutionIn(scheme.decide(stored));
}

/** z3's "no" comes without proof, so the direct decider must agree and supply one. */
export function solveByZ3(z3: Z3, scheme: GraphScheme, stored: StoredSet, seconds?: number): Solution {
  const model = z3.solve(encodeSet(scheme, stored), seconds);
  if (model) return solutionIn(scheme.decode(stored, model));
  const second = solveDirectly(scheme, stored);
  if (second.satisfiable) throw new Fault("the engines disagree: z3 finds no arrays, but there are some");
  return second;
}

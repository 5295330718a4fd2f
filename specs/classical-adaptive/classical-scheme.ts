import {
  type Certificate,
  claim,
  type Graph,
  hasSafeOrientation,
  integers,
  type Part,
  part,
  type Scope,
  type StoredSet,
  storedSets,
} from "../../src";
import {
  arraysFor,
  certifySafety,
  construct,
  Fault,
  greenBound,
  greenEdges,
  LEMMA_CASES,
  storeClassicalByTwoSat,
  storeClassicalByZ3,
  storedCertificate,
  storesClassically,
  unstorableCertificate,
  withZ3,
  type Z3,
} from "../../src/paper";
import { provedInCoq, SAFETY } from "../coq/proofs";
import { belowThreshold } from "../safe-orientation/below-threshold";

const colouring = (stored: StoredSet): { graph: Graph; green: number[] } => ({
  graph: stored.graph,
  green: greenEdges(stored),
});

/** The paper's own procedure, and then every query. */
function isStoredAsPrinted(stored: StoredSet): boolean {
  const built = construct(colouring(stored));
  if (!("heads" in built)) return false;
  const { graph, columns } = stored;
  const arrays = arraysFor(stored, built.heads);
  const bits = arrays.A.length + arrays.B.flat().length;
  return storesClassically(stored, arrays) && bits === graph.edgeCount + graph.vertexCount * columns;
}

function isStorable(stored: StoredSet, z3: Z3): boolean {
  const { storable } = storeClassicalByTwoSat(stored);
  if (storable !== (storeClassicalByZ3(z3, stored) !== null))
    throw new Fault("z3 and 2-SAT disagree on the B-array equations");
  return storable;
}

function certifyStorage(stored: StoredSet): Certificate {
  const answer = storeClassicalByTwoSat(stored);
  return answer.storable ? storedCertificate(stored, answer.arrays) : unstorableCertificate(stored, answer.cycle);
}

/** Arrays that store the set, together with the implication cycle that makes its green edges unsafe. */
function certifyStoredYetUnsafe(stored: StoredSet): Certificate {
  return { ...certifyStorage(stored), kind: "stored-yet-unsafe", cycle: certifySafety(colouring(stored)).cycle };
}

function lemmaSets(columns: number, maxVertices: number): Scope<StoredSet> {
  const { connected, minGirth, where, maxGreen } = LEMMA_CASES;
  return storedSets({
    connected,
    minGirth,
    where,
    columns,
    maxVertices,
    maxSize: maxGreen,
    described: "even girth g, at most ⌊3g/4⌋ elements",
  });
}

const allSets: [number, Scope<StoredSet>][] = [
  [1, storedSets({ columns: 1, maxVertices: 5 })],
  [2, storedSets({ columns: 2, maxVertices: 4 })],
  [3, storedSets({ columns: 3, maxVertices: 4, maxSize: 4 })],
];

const forEachK = (build: (name: string, forAll: Scope<StoredSet>) => Part): Part[] =>
  allSets.map(([K, scope]) => build(`K = ${K}`, scope));

const sizes = integers({ N: { min: 4 }, M: { min: 4 }, K: { min: 1 } });

export default [
  claim({
    id: "classical-scheme",
    source: "lm:classical_adaptive_main",
    statement:
      "On a graph of even girth g, every set of at most ⌊3g/4⌋ elements is stored in M + NK bits, and every query is right.",
    parts: [
      [1, 8],
      [2, 7],
      [3, 6],
    ].map(([K, most]) => part({ name: `K = ${K}`, forAll: lemmaSets(K, most), holds: isStoredAsPrinted })),
    ...provedInCoq("a case of classical_scheme", belowThreshold([SAFETY])),
  }),

  claim({
    id: "classical-scheme-odd-girth",
    source: "lm:classical_adaptive_main",
    statement: "The (G, K)-scheme stores every set of at most ⌊3g/4⌋ elements, whether the girth g is even or odd.",
    expected: "refuted",
    finding: {
      class: "gap in a proof",
      summary:
        "The lemma does not ask for even girth, but its proof rests on lm:safe, which does. The scheme can fail at girth 3, though at no other (`safe-orientation-sharp`). The witness defeats the scheme, not the bound on s_A.",
      repair: "Add g ≥ 4; or add that g is even, which is what the proof covers and `classical-scheme` checks.",
      survives: "thm:result1 stands: the text that follows the lemma uses only graphs of even girth.",
    },
    forAll: storedSets({
      columns: 2,
      connected: true,
      where: (graph) => Number.isFinite(graph.girth),
      maxSize: (graph) => greenBound(graph.girth),
      described: "finite girth g, at most ⌊3g/4⌋ elements",
      maxVertices: 6,
    }),
    holds: withZ3(isStorable),
    certify: certifyStorage,
  }),

  claim({
    id: "classical-space",
    source: "proof of lm:classical_adaptive_main",
    statement: "The arrays A and B, of M and NK bits, take N + KM bits together.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary: "The proof exchanges N and M. As printed, the space would be more than m.",
      repair: "Read M + NK. In the scheme's definition, likewise, the edge array has M bits, not K.",
      survives: "The lemma itself states the right bound.",
    },
    forAll: sizes,
    holds: "M + N*K == N + K*M",
  }),

  claim({
    id: "classical-space-repaired",
    source: "lm:classical_adaptive_main",
    statement:
      "With K = ⌈m/M⌉ columns, and with no fewer, the scheme has room for m elements; so its M + NK bits are M + N⌈m/M⌉.",
    forAll: integers({ m: { min: 1 }, M: { min: 1 }, K: {} }),
    holds: "iff(M*K >= m, K >= ceil(m/M))",
  }),

  claim({
    id: "safe-implies-storable",
    source: "proof of lm:classical_adaptive_main",
    statement: "If the edges that carry a set can be oriented safely, the B-array equations are satisfiable.",
    parts: forEachK((name, forAll) =>
      part({ name, forAll, given: (stored) => hasSafeOrientation(colouring(stored)), holds: withZ3(isStorable) }),
    ),
  }),

  claim({
    id: "storable-implies-safe",
    source: "a converse of the proof of lm:classical_adaptive_main",
    statement: "If the B-array equations are satisfiable, the edges that carry the set can be oriented safely.",
    expected: "refuted",
    finding: {
      class: "probe",
      summary:
        "Safety is more than the scheme needs: edges whose elements lie in the same columns may enter one vertex.",
      survives: "The paper uses only the other direction.",
    },
    parts: forEachK((name, forAll) =>
      part({
        name,
        forAll,
        given: (stored) => storeClassicalByTwoSat(stored).storable,
        holds: (stored) => hasSafeOrientation(colouring(stored)),
        certify: certifyStoredYetUnsafe,
      }),
    ),
  }),
];

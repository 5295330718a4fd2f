import { range } from "../../base/subsets";
import { excerpt, refuse } from "../mistake";
import type { Pattern } from "../tree";
import type { Syntax } from "./syntax";

// The graphs of `hasSubgraph` and `hasInduced`. They are read here, so that `verify` reads them too.

/** As many as one character of graph6 can count. */
const MOST_VERTICES = 62;

/** Each graph as walks that cover its edges, with a digit or a letter for each vertex. */
const KNOWN: Readonly<Record<string, string>> = {
  triangle: "0120",
  square: "01230",
  claw: "102 03",
  paw: "01203",
  diamond: "012302",
  bull: "30120 14",
  butterfly: "0120340",
  bowtie: "0120340",
  house: "012340 14",
  gem: "0123 04142 43",
  fork: "0123 24",
  chair: "0123 24",
  net: "30120 14 25",
  prism: "0120 3453 03 14 25",
  octahedron: "0120 3453 0423150",
  cube: "01230 45674 04 15 26 37",
  wagner: "012345670 04 15 26 37",
  petersen: "012340 579685 05 16 27 38 49",
  heawood: "0123456789abcd0 05 27 49 6b 8d a1 c3",
};

function ofPairs(order: number, isEdge: (u: number, v: number) => boolean): Pattern {
  return {
    order,
    edges: range(order).flatMap((v) => range(v).flatMap((u) => (isEdge(u, v) ? [[u, v] as const] : []))),
  };
}

function knownGraph(name: string): Pattern | undefined {
  const key = name.toLowerCase().replace(/^the | ?graph$/g, "");
  if (!Object.hasOwn(KNOWN, key)) return undefined;
  const walks = KNOWN[key];
  const steps = (u: number, v: number): boolean => walks.includes(u.toString(36) + v.toString(36));
  return ofPairs(new Set(walks.replaceAll(" ", "")).size, (u, v) => steps(u, v) || steps(v, u));
}

/** No graph6 has a digit in it. */
function familyMember(syntax: Syntax, name: string): Pattern | undefined {
  const [, family, first, second] =
    /^([KCP])(\d+)(?:,(\d+))?$/.exec(name.normalize("NFKC").replace(/[_{}\s]/g, "")) ?? [];
  if (!family || (second && family !== "K")) return undefined;
  const [a, order] = [Number(first), Number(first) + Number(second ?? 0)];
  const least = family === "C" ? 3 : 1;
  if (order < least || order > MOST_VERTICES)
    refuse(syntax, `this graph must have ${least} to ${MOST_VERTICES} vertices`);
  if (/^K(1[34]|2[2-5]|3[3-5]|44|55)$/.test(name))
    refuse(
      syntax,
      `this is ambiguous: write "K${first[0]},${first[1]}" for the bipartite graph, or "K_${first}" for the clique`,
    );
  return ofPairs(order, (u, v) =>
    family === "K" ? !second || (u < a && v >= a) : v === u + 1 || (family === "C" && v - u === order - 1),
  );
}

function ofGraph6(text: string): Pattern | undefined {
  if (!/^[@-}][?-~]*$/.test(text)) return undefined;
  const [order, ...sixes] = [...text].map((character) => character.charCodeAt(0) - 63);
  const bits = sixes.map((six) => six.toString(2).padStart(6, "0")).join("");
  const pairs = (order * (order - 1)) / 2;
  if (sixes.length !== Math.ceil(pairs / 6) || bits.includes("1", pairs)) return undefined;
  return ofPairs(order, (u, v) => bits[(v * (v - 1)) / 2 + u] === "1");
}

export function patternOf(syntax: Syntax): Pattern {
  if (syntax.kind !== "text")
    refuse(syntax, `write the graph's name in quotes, as in "${syntax.kind === "name" ? syntax.name : "C4"}"`);
  const { value } = syntax;
  const known = Object.keys(KNOWN).join(", ");
  return (
    familyMember(syntax, value) ??
    knownGraph(value) ??
    ofGraph6(value) ??
    refuse(syntax, `there is no graph ${excerpt(syntax)}; write "K4", "K1,3", "C5", "P4", graph6, or one of ${known}`)
  );
}

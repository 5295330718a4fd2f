import { counted, grouped } from "../../base/text";
import { explainContents } from "../../report/explain";
import type { Certificate } from "../../verify/certificate";
import type { Query, Step } from "../schemes/probes/conflict";
import { hasWord, sameTree, type Tree, type WordFork } from "../schemes/probes/tree";

/** Beyond this, the certificate holds the rest. */
const MOST_SHOWN = { queries: 16, suppositions: 8, links: 12, ones: 40, values: 8 };

const braced = (set: unknown): string => `{${(set as number[]).join(", ")}}`;
const yesOrNo = (answer: boolean): string => (answer ? "yes" : "no");

/** "word b0…b2 (0: no, 1: b5, 2: b7, 3: no)". */
function wordOf({ word, next }: WordFork): string {
  const bits = next.length > 2 ? `b${word}…b${word + next.length - 2}` : `b${word}`;
  const branches = next.slice(0, MOST_SHOWN.values).map((branch, value) => `${value}: ${formulaOf(branch)}`);
  return next.length === 1
    ? formulaOf(next[0])
    : `word ${bits} (${branches.join(", ")}${branches.length < next.length ? ", …" : ""})`;
}

/** "b3 and not b5", "if b0 then b7 ⊕ b8 else b2". `within` is the connective around it, if any. */
function formulaOf(tree: Tree, within?: string): string {
  if (typeof tree === "boolean") return yesOrNo(tree);
  if ("word" in tree) return wordOf(tree);
  const { probe, zero, one } = tree;
  const read = probe.map((address) => `b${address}`).join(" ⊕ ");
  const operand = probe.length > 1 ? `(${read})` : read;
  if (typeof zero === "boolean" && typeof one === "boolean") {
    if (sameTree(zero, one)) return yesOrNo(zero);
    return one ? (within ? operand : read) : `not ${operand}`;
  }
  const [end, rest] = typeof zero === "boolean" ? [zero, one] : [one, zero];
  if (typeof end !== "boolean") {
    const choice = `if ${read} then ${formulaOf(one, "if")} else ${formulaOf(zero, "if")}`;
    return within ? `(${choice})` : choice;
  }
  const connective = end ? "or" : "and";
  const joined = `${end === (rest === zero) ? "" : "not "}${operand} ${connective} ${formulaOf(rest, connective)}`;
  return within && within !== connective ? `(${joined})` : joined;
}

function queryLines(queries: readonly Query[], set: readonly number[]): string[] {
  const shown = queries.slice(0, MOST_SHOWN.queries);
  const width = Math.max(...shown.map(({ element }) => String(element).length));
  const lines = shown.map(
    ({ element, tree }) =>
      `  Query ${String(element).padEnd(width)} must say ${`${yesOrNo(set.includes(element))}:`.padEnd(4)} ${formulaOf(tree)}`,
  );
  return shown.length < queries.length
    ? [...lines, `  The certificate lists ${grouped(queries.length - shown.length)} more.`]
    : lines;
}

function patternOf({ zeros, ones }: Step): [address: number, value: number][] {
  return [zeros, ones].flatMap((addresses, value) => addresses.map((address): [number, number] => [address, value]));
}

/** The proof as sentences, one for each supposition, if it is short enough to follow. */
function argumentOf(proof: readonly Step[]): string[] {
  const derived = proof.filter(({ from }) => from);
  if (derived.length > MOST_SHOWN.suppositions || derived.some(({ from = [] }) => from.length > MOST_SHOWN.links)) {
    return [`  The certificate proves it in ${counted(proof.length, "step")}.`];
  }
  const source = (step: Step): string => (step.from ? `(${derived.indexOf(step) + 1})` : `query ${step.element}`);
  const assignment = ([address, value]: [number, number]): string => `b${address} = ${value}`;
  return derived.map((step, index) => {
    const supposed = patternOf(step);
    const known = new Map(supposed);
    const chain = (step.from ?? []).map((number) => proof[number - 1]);
    const last = chain.pop() as Step;
    const forced = chain.map((link) => {
      const [address, value] = patternOf(link).find(([at, bit]) => known.get(at) !== bit) as [number, number];
      known.set(address, 1 - value);
      return `${assignment([address, 1 - value])} by ${source(link)}, `;
    });
    const opening = supposed.length > 0 ? `(${index + 1}) If ${supposed.map(assignment).join(" and ")}, then` : "So";
    const end = last.from ? `${source(last)} rules that out` : `${source(last)} is wrong`;
    return `  ${opening} ${forced.join("")}${forced.length > 0 ? "and " : ""}${end}.`;
  });
}

export function explainSchemeUnstorable(certificate: Certificate): string[] {
  const queries = certificate.queries as Query[];
  const these = queries.length === 1 ? "this query" : `these ${grouped(queries.length)} queries`;
  return [
    `The set ${braced(certificate.set)} cannot be stored: no memory answers ${these} rightly.`,
    ...queryLines(queries, certificate.set as number[]),
    ...argumentOf(certificate.proof as Step[]),
    ...explainContents(certificate),
  ];
}

export function explainMisstored(certificate: Certificate): string[] {
  const [queries, ones] = [certificate.queries as Query[], certificate.ones as number[]];
  const hint = hasWord(queries[0].tree) ? ["  A query is also wrong if a word that it reads is no codeword."] : [];
  const lit =
    ones.length > MOST_SHOWN.ones ? `${grouped(ones.length)} bits` : ones.map((address) => `b${address}`).join(", ");
  return [
    `The set ${braced(certificate.set)} is stored wrongly: query ${queries[0].element} gives the wrong answer.`,
    ...queryLines(queries, certificate.set as number[]),
    `  store sets ${lit || "no bit"}.`,
    ...hint,
    ...explainContents(certificate),
  ];
}

export function explainTwoProbeScheme({ universe, maxSize, bits, trees }: Certificate): string[] {
  const width = String((universe as number) - 1).length;
  return [
    `A scheme for the sets of at most ${maxSize} of ${counted(universe as number, "element")}, in ${counted(bits as number, "bit")}.`,
    ...(trees as Tree[]).map((tree, element) => `  Query ${`${element}:`.padEnd(width + 1)} ${formulaOf(tree)}`),
  ];
}

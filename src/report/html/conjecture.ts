// The page of a sentence from the command line, of which nobody expected anything.
import { capitalised, counted } from "../../base/text";
import type { Tightness } from "../../claim/result";
import { joinedByAnd } from "../../formula/joined";
import { knownGraphIn } from "../../graph/named/names";
import type { Ledger } from "../../ledger/ledger";
import type { Gallery } from "../gallery";
import { type Content, markup } from "../markup";
import { hasOwnCounts } from "../scope";
import { tightnessInWords } from "../tight";
import { clausesOf, covered, definitionsOf } from "./covered";
import { formula, prose, withGraphNames } from "./math";
import { fields, folded, list, type ReportedClaim, type Section, trustList } from "./pieces";
import { witness } from "./witness";

export const isConjecture = ({ settings }: Ledger): boolean => settings.command?.[0] === "conjecture";

const valuesOfFlag = (command: readonly string[], flag: string): string[] =>
  command.filter((_, i) => i > 2 && command[i - 1] === flag);

function sentenceOf(command: readonly string[]): Content {
  const [given, definitions] = ["--given", "--let"].map((flag) => valuesOfFlag(command, flag));
  const hypothesis = joinedByAnd(given);
  return [
    markup`<h1>${hypothesis && ["If ", formula(hypothesis), ", then "]}${formula(command[1].trim())}</h1>`,
    definitions.length > 0 && markup`<p>where ${definitionsOf(definitions)}</p>`,
  ];
}

function howLeast({ minimalIn }: ReportedClaim, command: readonly string[]): string {
  if (!minimalIn) return "There may be a smaller one.";
  const [least = "1"] = valuesOfFlag(command, "--min-vertices");
  const among = [minimalIn.includes("supplied") && "supplied", Number(least) > 1 && `with ${least} vertices or more`];
  const none = among.some(Boolean) ? `Among the graphs ${among.filter(Boolean).join(" ")}, none` : "None";
  return `${none} has fewer vertices${minimalIn.includes("edges") ? ", or as many and fewer edges" : ""}.`;
}

function answerOf(claim: ReportedClaim, command: readonly string[]): [word: string, rest: string] {
  const { verdict, counterexample, minimalIn, scope, reason, error } = claim;
  if (error) return ["No answer.", `An error in the ${error.blame === "tool" ? "tool" : "sentence"}: ${error.message}`];
  if (counterexample?.graph) {
    const { vertices, edges } = counterexample.graph;
    const size = `${counted(vertices.length, "vertex", "vertices")} and ${counted(edges.length, "edge")}`;
    const known = knownGraphIn(counterexample);
    const graph = known ? `is ${known.title}, with ${size}` : `has ${size}`;
    return ["False.", `${minimalIn ? "A smallest" : "A"} counterexample ${graph}. ${howLeast(claim, command)}`];
  }
  if (verdict === "unknown")
    return ["Undecided.", `${capitalised(reason?.replace(/^no case/, "no graph in range") ?? "")}.`];
  return [
    "No counterexample.",
    `It holds for ${clausesOf(scope, valuesOfFlag(command, "--given"))[0]}. That says nothing of other graphs.`,
  ];
}

/** The sentence, the answer, and the graph with its values. */
export async function conjectureFront(ledger: Ledger, claim: ReportedClaim, gallery: Gallery): Promise<Content> {
  const command = ledger.settings.command ?? [];
  const [word, rest] = answerOf(claim, command);
  const shown = claim.counterexample ?? claim.error?.input;
  return [
    sentenceOf(command),
    markup`<p class="answer ${claim.verdict}"><b>${word}</b> ${withGraphNames(rest)}</p>`,
    shown && (await witness(shown, gallery, { stem: claim.counterexample ? "counterexample" : "input" })),
  ];
}

export async function tightSection({ witnesses }: ReportedClaim, tight: Tightness, gallery: Gallery): Promise<Section> {
  const content = [list(tightnessInWords(tight))];
  for (const [i, { name, certificate }] of witnesses.entries())
    content.push(
      folded(
        capitalised(name),
        await witness(certificate, gallery, { stem: `tight-${i + 1}`, bareOnly: true }),
        i === 0,
      ),
    );
  return { id: "tight", title: "Is it tight?", content };
}

export function searchSection({ settings: { command = [] } }: Ledger, claim: ReportedClaim): Section {
  const { scope, graphs, failures, trusted, parts } = claim;
  const counts = [
    graphs > 0 &&
      !hasOwnCounts(scope) &&
      counted(graphs, "graph") + (command.includes("--given") ? " that met the hypotheses" : ""),
    failures > 1 && counted(failures, "counterexample"),
  ];
  const content = fields({
    Covered: covered(scope, valuesOfFlag(command, "--given")),
    Counted: counts.filter(Boolean).join("; "),
    Notes: list(parts.flatMap(({ notes }) => notes.map((note) => prose(note)))),
    Trusted: trustList(trusted, (text) => prose(text), false),
    Repeat: markup`<code class="command">${claim.command}</code>`,
  });
  return { id: "search", title: "The search", content };
}

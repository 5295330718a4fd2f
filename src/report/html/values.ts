// What a formula comes to on its counterexample.
import { counted } from "../../base/text";
import type { Certificate } from "../../verify/certificate";
import { type Content, type Markup, markup } from "../markup";
import { dash, listed } from "../phrases";
import { choicesInWords, type Reasons, termsOf } from "../reasons";
import { entriesOf, witnessInWords } from "../refutation";
import { formula, prose } from "./math";
import { fields, folded, list } from "./pieces";

const MOST_HYPOTHESES_UNFOLDED = 4;

interface Sentence {
  readonly let?: readonly string[];
  readonly given?: readonly string[];
  readonly holds: string;
}

function sentenceFields({ let: definitions = [], given = [], holds }: Sentence): Record<string, Content> {
  const all = list(given.map(formula));
  return {
    Where: list(definitions.map(formula)),
    True:
      given.length > MOST_HYPOTHESES_UNFOLDED
        ? folded(`All ${counted(given.length, "hypothesis", "hypotheses")}`, all)
        : all,
    False: formula(holds),
  };
}

function onGraph(certificate: Certificate): Markup {
  const { choices = [] } = certificate as Reasons;
  const edges = certificate.graph?.edges ?? [];
  const values = entriesOf(certificate).map(({ value, witness, role }) => [
    markup`<b>${prose(value)}</b>`,
    witness && markup`<span class="lead">; ${role}: ${witnessInWords(witness)}</span>`,
  ]);
  return fields({
    Values: list(values),
    "It fails at": choicesInWords(choices),
    Terms: list(
      termsOf(certificate).map(({ equation, at }) => [formula(equation), at && `, at ${choicesInWords(at)}`]),
    ),
    ...sentenceFields(certificate as Certificate & Sentence),
    Edges:
      edges.length > 0 &&
      listed(edges, dash)
        .split(/(?<=,) /)
        .map((edge) => markup`<span class="edge">${edge}</span> `),
  });
}

function onIntegers(certificate: Certificate): Markup {
  const sentence = certificate as Certificate & Sentence;
  const values = new Map(Object.entries(certificate.values ?? {}).map(([name, value]) => [name, String(value)]));
  const inNumbers = sentence.holds.replace(
    /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_'′]|\s*\()/gu,
    (word) => (values.get(word) ?? word).replace(/^-.*/, "($&)"),
  );
  // A comprehension may bind the name of a value anew.
  const isTold = inNumbers !== sentence.holds && !/\bfor\b/.test(inNumbers);
  return fields({
    Values: values.size > 0 && formula([...values].map(([name, value]) => `${name} = ${value}`).join(", ")),
    ...sentenceFields(sentence),
    "In numbers": isTold && formula(inNumbers),
  });
}

/** Undefined unless the certificate refutes a formula. Pre: it is valid. */
export function valuesOf(certificate: Certificate): Markup | undefined {
  if (certificate.kind === "invariants") return onGraph(certificate);
  return certificate.kind === "values" && certificate.holds !== undefined ? onIntegers(certificate) : undefined;
}

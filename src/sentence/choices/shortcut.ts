import type { NodeOf } from "../../formula/tree";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Hooks } from "../exact/evaluation";
import { unlessDeclined } from "./meter";
import { Question } from "./question";
import { toExact } from "./symbolic/scalars";

/** The exact pass lists choices slowly, so there clauses answer wherever they can. */
export function shortcutFor(vocabulary: Vocabulary): Hooks["choice"] {
  const questions = new Map<NodeOf<"over">, Question>();
  return (node, subject, bindings) => {
    if (node.fold === "union") return undefined;
    const question = questions.get(node) ?? new Question(node, vocabulary);
    questions.set(node, question);
    const values = question.variables.map((variable) => bindings.get(variable));
    if (!values.every((value) => value !== undefined)) return undefined;
    return unlessDeclined(() => {
      const value = question.value(subject, values);
      return { value: typeof value === "number" ? toExact(value) : value };
    });
  };
}

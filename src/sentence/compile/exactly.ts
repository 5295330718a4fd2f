import { compare, ZERO } from "../../formula/numbers/exact";
import type { Subject } from "../../graph/invariants/subject";
import { exactValue } from "../../graph/invariants/values";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Hooks } from "../exact/evaluation";
import { ExactPass } from "../exact/pass";

export type Shortcut = Hooks["choice"];

/** Few formulas have choices, so what decides them by clauses is loaded late. */
function byClauses(vocabulary: Vocabulary): Shortcut {
  let shortcut: Shortcut;
  return (...question) => {
    shortcut ??= (require("../choices/shortcut") as typeof import("../choices/shortcut")).shortcutFor(vocabulary);
    return shortcut?.(...question);
  };
}

/** The exact pass, with the invariants of a vocabulary in their tuned forms. */
export function exactPassFor(vocabulary: Vocabulary, choice: Shortcut = byClauses(vocabulary)): ExactPass {
  const invariant = (name: string, subject: Subject): ReturnType<Hooks["invariant"]> => {
    const value = exactValue(vocabulary.named(name), subject);
    return vocabulary.typeOf(name) === "truth" ? compare(value, ZERO) !== 0 : value;
  };
  return new ExactPass({ invariant, choice });
}

// A result is plain data. A test wants more: the case itself, and the very error that its code threw.
import { reasonIn } from "../../claim/assertions";
import { type Claim, type Log, type Part, type Predicate, withNeeds } from "../../claim/claim";
import type { Certificate } from "../../verify/certificate";
import { expressionOf } from "./expression";
import { caseInJson } from "./failures";

export interface Seen {
  readonly expression: string;
  /** The case as it is saved, if it can be. */
  readonly json: unknown;
}

const keyOf = ({ refutes, note, ...rest }: Certificate): string => JSON.stringify(rest);

/** Watches the functions of a claim, and changes nothing that they do. */
export class Observer {
  readonly #errors = new Map<string, unknown>();
  readonly #cases = new Map<string, Seen>();

  watching(claim: Claim): Claim {
    const obligations = new Set(withNeeds(claim.proof ?? []));
    // An obligation is known by its identity.
    return { ...claim, parts: claim.parts.map((part) => (obligations.has(part) ? part : this.#watched(part))) };
  }

  /** The last error with which a reason begins. */
  errorBehind(reason: string | null): unknown {
    const fitting = [...this.#errors.keys()].filter((message) => reason?.trim().startsWith(message));
    return this.#errors.get(fitting.sort((a, b) => b.length - a.length)[0]);
  }

  caseBehind(certificate: Certificate): Seen | undefined {
    return this.#cases.get(keyOf(certificate));
  }

  #watched(part: Part): Part {
    const { holds, forAll, question } = part.statement;
    if (typeof holds === "string" || question || holds.divisible) return part;
    const { certify = holds.certify ?? forAll.witness } = part.statement;
    const rethrow = (error: unknown): never => {
      this.#errors.set(reasonIn(error), error);
      throw error;
    };
    const watched: Predicate<unknown> = (value: unknown, log: Log) => {
      try {
        const answer = holds(value, log);
        return answer instanceof Promise ? answer.catch(rethrow) : answer;
      } catch (error) {
        return rethrow(error);
      }
    };
    const noting = (value: unknown): Certificate => {
      const certificate = certify(value);
      const shown = forAll.kind === "graphs" ? (value as { graph: unknown }).graph : value;
      this.#cases.set(keyOf(certificate), { expression: expressionOf(shown), json: caseInJson(value) });
      return certificate;
    };
    return { ...part, statement: { ...part.statement, holds: Object.assign(watched, holds), certify: noting } };
  }
}

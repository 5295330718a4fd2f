import { refuse, truthValue } from "../base/arguments";
import { messageOf, SpecError } from "../base/errors";
import { ownedByRun } from "../base/owned";
import { quoted } from "../base/text";
import { isFailedAssertion } from "../claim/assertions";
import type { Log, Predicate } from "../claim/claim";
import type { Scope } from "../claim/scope";
import { certificateOfCase, hasNoFields } from "../claim/scopes/witness";
import { Program, type Trials } from "./program";
import { trialsOn } from "./trials";

const LONGEST_QUESTION = 600;

/** A graph as its JSON, with the case's other fields beside it if it has any; any other case as it is. */
function plainQuestion(value: unknown): unknown {
  const { graph, values } = certificateOfCase(value);
  if (graph) return values ? { graph, ...values } : graph;
  return hasNoFields(value) ? (values as { value: unknown }).value : values;
}

/**
 * Holds where `judge` accepts what a program replies. Each run starts the program anew, once in each worker; it reads a
 * case as a line of JSON, and writes one back. A crash, silence or a line that is not JSON is a counterexample too, if
 * the program answers any other case.
 */
export function answers<T, Reply = unknown>(
  command: string,
  judge: (value: T, reply: Reply, log: Log) => boolean | Promise<boolean>,
): (value: T, log: Log) => Promise<boolean> {
  if (typeof command !== "string" || command.trim() === "")
    refuse("the first argument of answers()", "a shell command", command);
  if (typeof judge !== "function")
    refuse("the second argument of answers()", "a function of the case and the reply", judge);

  const asking =
    (scope?: Scope<T>) =>
    async (value: T, log: Log): Promise<boolean> => {
      const question = scope?.question ?? plainQuestion;
      const trials: Trials = () => (scope ? trialsOn(scope, question, log.beat) : []);
      const reply = await ownedByRun(asking, () => new Program(command)).ask(question(value), trials);
      let right: boolean;
      try {
        right = truthValue("it", await judge(value, reply as Reply, log));
      } catch (error) {
        if (isFailedAssertion(error)) throw error;
        throw new SpecError(`the judge failed on the reply ${quoted(reply)}: ${messageOf(error)}`);
      }
      if (!right)
        throw new Error(`the program replied ${quoted(reply)} to ${quoted(question(value), LONGEST_QUESTION)}`);
      return true;
    };
  const over: Predicate<T>["over"] = (scope) => Object.assign(asking(scope), { underTest: true });
  return Object.assign(asking(), { underTest: true, command, over });
}

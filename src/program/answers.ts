import { refuse, truthValue } from "../base/arguments";
import { messageOf, SpecError } from "../base/errors";
import { quoted } from "../base/text";
import type { Log, Predicate } from "../claim/claim";
import { certificateOfCase } from "../claim/scopes/witness";
import { Program } from "./program";

const LONGEST_QUESTION = 600;

/** A graph as its JSON, with the case's other fields beside it if it has any; any other case as it is. */
function plainQuestion(value: unknown): unknown {
  const { graph, values } = certificateOfCase(value);
  if (graph) return values ? { graph, ...values } : graph;
  const boxed = typeof value !== "object" || value === null || Array.isArray(value);
  return boxed ? (values as { value: unknown }).value : values;
}

/**
 * Holds where `judge` accepts what a program replies. The shell starts the program once in each worker; it reads a case
 * as a line of JSON, and writes one back. A crash, silence or a line that is not JSON is a counterexample too.
 */
export function answers<T, Reply = unknown>(
  command: string,
  judge: (value: T, reply: Reply, log: Log) => boolean | Promise<boolean>,
): (value: T, log: Log) => Promise<boolean> {
  if (typeof command !== "string" || command.trim() === "")
    refuse("the first argument of answers()", "a shell command", command);
  if (typeof judge !== "function")
    refuse("the second argument of answers()", "a function of the case and the reply", judge);
  const program = new Program(command);

  const asking =
    (question: (value: T) => unknown) =>
    async (value: T, log: Log): Promise<boolean> => {
      const reply = await program.ask(question(value));
      let right: boolean;
      try {
        right = truthValue("it", await judge(value, reply as Reply, log));
      } catch (error) {
        throw new SpecError(`the judge failed on the reply ${quoted(reply)}: ${messageOf(error)}`);
      }
      if (!right)
        throw new Error(`the program replied ${quoted(reply)} to ${quoted(question(value), LONGEST_QUESTION)}`);
      return true;
    };
  const over: Predicate<T>["over"] = (scope) =>
    Object.assign(asking(scope.question ?? plainQuestion), { underTest: true });
  return Object.assign(asking(plainQuestion), { underTest: true, command, over });
}

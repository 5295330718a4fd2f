// Conclusions that are written with the assertions of a test library.
import { stripVTControlCharacters } from "node:util";
import { messageOf } from "../base/errors";

/** Those of node:assert, chai and vitest go by name. Jest's, and those of added matchers, say what they compared. */
export function isFailedAssertion(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { name, showDiff } = error as Error & { showDiff?: boolean };
  return (
    name === "AssertionError" ||
    error.constructor?.name === "JestAssertionError" ||
    showDiff === true ||
    "matcherResult" in error ||
    ("actual" in error && "expected" in error)
  );
}

/** What a failure says of the error that it came from. */
export const reasonIn = (error: unknown): string => stripVTControlCharacters(messageOf(error)).trim();

/** A call of `expect`, of `assert` or of one of its methods, also as a compiler or a bundler spells it. */
const ASSERTS = /\bexpect\)?[.(]|(\b|_)assert(_\d+)?\)?[.(]|\.(ok|(not)?(deep)?(strict)?equal)\)?\(/i;

/** Vitest's matchers give back the assertion that they made. */
const isNothing = (answer: unknown): boolean =>
  answer === undefined || (typeof answer === "object" && answer !== null && "__flags" in answer);

const settled = (answer: unknown): unknown => isNothing(answer) || answer;

/**
 * A function that asserts has passed if it returns nothing. For any other that is a slip, as in `{ girth > 3; }`, which must
 * not pass. Only its text can tell the two apart.
 */
export function mayReturnNothing<Holds extends (...given: never[]) => unknown>(holds: Holds): Holds {
  if (!ASSERTS.test(String(holds))) return holds;
  return Object.assign((...given: never[]): unknown => {
    const answer = holds(...given);
    return typeof Object(answer).then === "function" ? Promise.resolve(answer).then(settled) : settled(answer);
  }, holds);
}

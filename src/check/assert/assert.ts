import { now } from "../../base/clock";
import type { Claim, Part } from "../../claim/claim";
import type { ClaimResult } from "../../claim/result";
import { expectClaim } from "../check";
import { type CheckOptions, expectOptions, OF_CHECK, settingsOf } from "../options";
import { fromCode, selectionOf } from "../portable";
import { type Running, runClaim } from "../runner";
import { readSaved, saveFailure } from "../saved";
import { onSaved, toSave } from "./failures";
import { linesOn } from "./message";
import { Observer } from "./observed";

/** The options of `assertHolds`. */
export interface AssertOptions extends CheckOptions {
  /** A folder in which a counterexample is saved. Those that are there are tried first, whatever their size. */
  readonly failures?: string;
}

const passes = ({ verdict }: ClaimResult): boolean => verdict === "checked" || verdict === "proved";

/** Says what came of it. A folder that cannot be written must not hide the counterexample. */
function save(folder: string, claim: Claim, { counterexample, parts }: ClaimResult, observer: Observer): string[] {
  if (!counterexample) return [];
  const { name } = parts.find((part) => part.counterexample) ?? {};
  const part = claim.parts.find((each) => each.name === name) as Part;
  if (typeof part.statement.holds === "string") return [];
  const failure = toSave(part, counterexample, observer.caseBehind(counterexample)?.json);
  if (!failure) return ["It is not saved, since its case could not be read back from a file."];
  try {
    return [`It is saved as ${saveFailure(folder, failure)}, and is tried first next time.`];
  } catch (error) {
    return [`It is not saved: ${(error as Error).message}`];
  }
}

/**
 * Rejects unless the claim holds, so also if time runs out or no case meets the hypotheses. The message has the least
 * counterexample as an expression to paste. An assertion that fails inside `holds` is a counterexample, and is the error's
 * `cause`.
 *
 * @example
 * test("handshakes", () =>
 *   assertHolds(claim({
 *     id: "handshakes",
 *     forAll: graphs({ maxVertices: 7 }),
 *     holds: ({ graph }) => expect(sum(degrees(graph))).toBe(2 * graph.edgeCount),
 *   })));
 */
export async function assertHolds(claim: Claim, options: AssertOptions = {}): Promise<void> {
  expectClaim("assertHolds", claim);
  expectOptions("assertHolds", options, [...OF_CHECK, "failures"]);
  const { failures, timeout, signal, maxVertices } = options;
  const [settings, observer, began] = [settingsOf(options), new Observer(), now()];
  const running = (): Running => ({ signal, timeout: timeout && timeout - (now() - began), leavesNothing: true });
  const rejection = (result: ClaimResult, lines: readonly string[]): Error => {
    const cause = observer.errorBehind(result.counterexample ? result.reason : (result.error?.message ?? null));
    return new Error(lines.join("\n"), cause === undefined ? {} : { cause });
  };

  for (const { path, certificate } of failures === undefined ? [] : readSaved(failures)) {
    const replay = onSaved(claim, certificate, maxVertices);
    const result = replay && (await runClaim(fromCode(observer.watching(replay)), settingsOf({}), running()));
    if (result && !passes(result)) throw rejection(result, linesOn(result, observer, path));
  }
  const result = await runClaim(fromCode(observer.watching(claim)), settings, {
    ...running(),
    selection: selectionOf(claim),
  });
  if (passes(result)) return;
  const saved = failures === undefined ? [] : save(failures, claim, result, observer);
  throw rejection(result, [...linesOn(result, observer), ...saved]);
}

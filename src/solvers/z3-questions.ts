// What users' claims ask of z3. The questions and the answers are plain data, so that z3 may be in another thread.
import { isGuest, ownedByRun } from "../base/owned";
import { isBundled } from "../base/package";
import { isBounded, isSatisfiable, validityOf } from "./validity";
import { loadZ3, type Z3 } from "./z3";
import { Z3Lease } from "./z3-thread";

const QUESTIONS = { isBounded, isSatisfiable, validityOf };

type Questions = typeof QUESTIONS;

/** A run in the caller's thread keeps z3 out of it: there nothing could stop z3, nor end the threads that it starts. */
export async function askZ3<Name extends keyof Questions>(
  name: Name,
  about: Parameters<Questions[Name]>[1],
): Promise<ReturnType<Questions[Name]>> {
  const answer =
    isGuest() && !isBundled
      ? await ownedByRun(Z3Lease, () => new Z3Lease()).ask(name, about)
      : (QUESTIONS[name] as (z3: Z3, about: unknown) => unknown)(await loadZ3(), about);
  return answer as ReturnType<Questions[Name]>;
}

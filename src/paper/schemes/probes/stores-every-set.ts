import { isDeepStrictEqual } from "node:util";
import { refuse } from "../../../base/arguments";
import { InputError } from "../../../base/errors";
import { grouped } from "../../../base/text";
import type { Log, Predicate } from "../../../claim/claim";
import type { CaseWork, Piece } from "../../../claim/divisible";
import type { Certificate } from "../../../verify/certificate";
import { Examination, type Traced } from "./examination";
import { type CheckedScheme, checkedScheme, type ProbeScheme } from "./scheme";
import { setCount } from "./sets";
import { rangesOf, rangesUpTo, type SetRange, stepsOf } from "./steps";
import type { Flaw } from "./storers";

const SETS = "sets";
const UNSTEADY = "the scheme is not deterministic: a set failed once, and then was stored";

/** Tries some of a scheme's sets, and calls `onSet` before each with the counter that it goes under. */
type Trial = (examination: Examination, onSet: (counter: string) => void) => Flaw | undefined;

/** The sets that the scheme lists, or else those that `select` picks. */
function inOrder(select: (scheme: CheckedScheme) => SetRange[]): Trial {
  return (examination, onSet) => {
    const { scheme } = examination;
    if (scheme.sets) return examination.flawAmong(scheme.sets, () => onSet("listed sets"));
    return examination.firstFlaw(select(scheme), () => onSet(SETS));
  };
}

/** What the search finds is tried again by itself, which is also all that a second look needs. */
function byHunt(label: string): Trial {
  let found: readonly number[] | undefined;
  return (examination, onSet) => {
    found ??= examination.hunt(label, () => onSet("sets hunted through, repeats counted"));
    if (!found) return undefined;
    const flaw = examination.flawAmong([found], () => undefined);
    if (flaw) return flaw;
    throw new InputError(UNSTEADY);
  };
}

function everySet(scheme: CheckedScheme): SetRange[] {
  const { universe, maxSize } = scheme;
  if (setCount(scheme) < Infinity) return rangesUpTo(universe, maxSize);
  throw new InputError(
    `there are too many sets of at most ${grouped(maxSize)} of ${grouped(universe)} elements; list some in the ` +
      "scheme's sets, or take its cases from integers() or each(), where they are hunted through",
  );
}

/** `examine` builds the scheme of a case. */
function conclusion<T>(
  examine: (value: T, beat: () => void) => Examination,
  flawOf: Trial,
  opensCase: boolean,
): Predicate<T> {
  // A certificate is asked for with no log, straight after a failure, and may take as long.
  let beat = (): void => undefined;
  const holds = (value: T, log?: Log): boolean => {
    beat = log?.beat ?? beat;
    const examination = examine(value, beat);
    if (opensCase) log?.count(examination.kind);
    if (opensCase && examination.scheme.sets) log?.note("Only the sets that the scheme lists were tried.");
    return !flawOf(examination, (counter) => {
      beat();
      log?.count(counter);
    });
  };
  const certify = (value: T): Certificate => {
    const examination = examine(value, beat);
    const flaw = flawOf(examination, beat);
    if (!flaw) throw new InputError(UNSTEADY);
    return examination.certify(value, flaw, beat);
  };
  return Object.assign(holds, { certify });
}

/** The queries of a case are traced once in each thread, however many of its pieces that gets. */
function workOn<T>(schemeOf: (value: T) => ProbeScheme): CaseWork<Predicate<T>> {
  let traced: Traced | undefined;
  const examine = (value: T, beat: () => void): Examination => {
    const examination = new Examination(() => schemeOf(value), beat, traced);
    traced = examination.traced;
    return examination;
  };
  const select = (scheme: CheckedScheme, { steps, step, index }: Piece): SetRange[] => {
    if (isDeepStrictEqual(stepsOf(scheme), steps)) return rangesOf(scheme, step, index);
    throw new InputError("the scheme is not deterministic: two builds differ in size");
  };
  return {
    holds: (piece) =>
      conclusion(
        examine,
        inOrder((scheme) => select(scheme, piece)),
        piece.step === 0,
      ),
    hunt: (label) => conclusion(examine, byHunt(label), false),
    digest: () => traced?.digest(),
  };
}

/**
 * Holds where the scheme that is built from the case can store every set of at most `maxSize` elements: some memory
 * makes every query answer rightly. If the scheme has a `store`, it is that function's memory which must.
 */
export function storesEverySet<T>(schemeOf: (value: T) => ProbeScheme, ...rest: never[]): Predicate<T> {
  if (typeof schemeOf !== "function") {
    refuse(
      "the argument of storesEverySet()",
      "a function",
      schemeOf,
      "write storesEverySet((case) => ({ universe, … }))",
    );
  }
  if (rest.length > 0)
    throw new InputError("storesEverySet() takes one function; store belongs in the scheme that it returns");
  const whole = conclusion<T>((value, beat) => new Examination(() => schemeOf(value), beat), inOrder(everySet), true);
  return Object.assign(whole, {
    divisible: {
      order: "the size of the set, then its elements",
      steps: (value: T) => stepsOf(checkedScheme(schemeOf(value))),
      open: () => workOn(schemeOf),
    },
  });
}

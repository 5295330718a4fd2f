import { isDeepStrictEqual } from "node:util";
import { refuse } from "../../../base/arguments";
import { InputError } from "../../../base/errors";
import type { Log, Predicate } from "../../../claim/claim";
import type { CaseWork, Piece } from "../../../claim/divisible";
import type { Certificate } from "../../../verify/certificate";
import { Examination, type Traced } from "./examination";
import { roundsOf, type Slice, slicesOf, slicesUpTo } from "./rounds";
import { type CheckedScheme, checkedScheme, type ProbeScheme } from "./scheme";
import type { Flaw } from "./storers";

const SETS = "sets";

/** A conclusion from the sets that `select` picks. `examine` builds the scheme of a case. */
function conclusion<T>(
  examine: (value: T, beat: () => void) => Examination,
  select: (scheme: CheckedScheme) => Slice[],
  opensCase: boolean,
): Predicate<T> {
  // A certificate is asked for with no log, straight after a failure, and may take as long.
  let beat = (): void => undefined;
  const flawOf = (examination: Examination, onSet: () => void): Flaw | undefined => {
    const { scheme } = examination;
    return scheme.sets ? examination.flawAmong(scheme.sets, onSet) : examination.firstFlaw(select(scheme), onSet);
  };
  const holds = (value: T, log?: Log): boolean => {
    beat = log?.beat ?? beat;
    const examination = examine(value, beat);
    if (opensCase) log?.count(examination.kind);
    const { sets } = examination.scheme;
    if (sets) log?.note("Only the sets that the scheme lists were tried.");
    return !flawOf(examination, () => {
      beat();
      log?.count(sets ? "listed sets" : SETS);
    });
  };
  const certify = (value: T): Certificate => {
    const examination = examine(value, beat);
    const flaw = flawOf(examination, beat);
    if (!flaw) throw new InputError("the scheme is not deterministic: a set failed once, and then was stored");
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
  const select = (scheme: CheckedScheme, { rounds, round, index }: Piece): Slice[] => {
    if (isDeepStrictEqual(roundsOf(scheme), rounds)) return slicesOf(scheme, round, index);
    throw new InputError("the scheme is not deterministic: two builds differ in size");
  };
  return {
    holds: (piece) => conclusion(examine, (scheme) => select(scheme, piece), piece.round === 0),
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
  const whole = conclusion<T>(
    (value, beat) => new Examination(() => schemeOf(value), beat),
    ({ universe, maxSize }) => slicesUpTo(universe, maxSize),
    true,
  );
  return Object.assign(whole, {
    divisible: {
      order: "the size of the set, then its elements",
      rounds: (value: T) => roundsOf(checkedScheme(schemeOf(value))),
      open: () => workOn(schemeOf),
    },
  });
}

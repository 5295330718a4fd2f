import { Undecided } from "../../base/errors";
import { MOST_BITS, MOST_HOPEFUL_BITS, MOST_TERMS, tooClose } from "./budget";
import { refine } from "./digits";
import { bitLength, signOf } from "./integers";
import type { Interval } from "./interval";
import { rational } from "./rational";
import { denominatorOf, separationBits } from "./separation";
import {
  type Atom,
  constant,
  isPositive,
  type Logarithm,
  logarithmIn,
  monomialOf,
  multiply,
  naturalPower,
  outermost,
  type Power,
  powerOf,
  powersIn,
  Sum,
  subtract,
  type Term,
} from "./sum";

/** A difference that is still 0 to so many bits is probably a tie. */
const QUICK_BITS = 128;

const evidentSign = ([lo, hi]: Interval): number | undefined => (lo > 0n ? 1 : hi < 0n ? -1 : undefined);

/** −1, 0 or 1. Throws Undecided past the budget. */
export function signOfSum(sum: Sum): number {
  const { terms } = sum;
  if (terms.length === 0) return 0;
  const { s } = terms[0].coefficient;
  if (terms.every((term) => term.coefficient.s === s && term.monomial.powers.every(({ atom }) => isPositive(atom))))
    return signOf(s);
  return refine(sum, QUICK_BITS, evidentSign) ?? closeSign(sum);
}

function closeSign(sum: Sum): number {
  const cleared = withFewerDenominators(sum);
  if (cleared) return signOfSum(cleared);
  const gap = separationBits(sum);
  const settle = ([lo, hi]: Interval, bits: bigint): number | undefined =>
    evidentSign([lo, hi]) ?? (bitLength(hi - lo) + gap < bits ? 0 : undefined);
  if (gap < MOST_BITS) return refine(sum, MOST_BITS, settle) ?? tooClose();
  return vanishesInParts(sum) ? 0 : (refine(sum, MOST_HOPEFUL_BITS, evidentSign) ?? tooClose());
}

/** The sum times the outermost of its denominators, which is positive. */
function withFewerDenominators(sum: Sum): Sum | undefined {
  const denominators = powersIn(sum).filter(({ atom, exponent }) => atom.kind === "base" && exponent.s < 0n);
  if (denominators.length === 0) return undefined;
  const atom = outermost(denominators).atom as Atom & { kind: "base" };
  if (sum.terms.length * atom.of.terms.length > MOST_TERMS) return undefined;
  // The atom is multiplied in as it is, so that it cancels where it can before it is multiplied out.
  const monomial = monomialOf([{ atom, exponent: rational(1) }]);
  const timesAtom = (term: Term): Sum => {
    const hasIt = term.monomial.powers.some((power) => power.atom.key === atom.key);
    return multiply(new Sum([term]), hasIt ? new Sum([{ coefficient: rational(1), monomial }]) : powerOf(atom));
  };
  return new Sum(sum.terms.flatMap((term) => timesAtom(term).terms));
}

/** Whether the plain logarithms sum to 0, and every other product of logs and exps has the coefficient 0. */
function vanishesInParts(sum: Sum): boolean {
  if (!powersIn(sum).some(isTranscendental)) return false;
  try {
    const parts = partsOf(sum.terms.filter((term) => !logarithmIn(term)));
    return parts.every((part) => signOfSum(part) === 0) && cancel(new Sum(sum.terms.filter(logarithmIn)));
  } catch (error) {
    if (error instanceof Undecided) return false;
    throw error;
  }
}

const isTranscendental = ({ atom }: Power): boolean => atom.kind === "log" || atom.kind === "exp";

/** The coefficient of each different product of logs and exps. */
function partsOf(terms: readonly Term[]): Sum[] {
  const parts: { logs: string; power: Sum; terms: Term[] }[] = [];
  for (const { coefficient, monomial } of terms) {
    const logs = monomialOf(monomial.powers.filter(({ atom }) => atom.kind === "log")).key;
    const power = new Sum(
      monomial.powers.flatMap(({ atom, exponent }) =>
        atom.kind === "exp" ? [{ coefficient: exponent, monomial: atom.of }] : [],
      ),
    );
    const rest = { coefficient, monomial: monomialOf(monomial.powers.filter((each) => !isTranscendental(each))) };
    const same = parts.find((part) => part.logs === logs && signOfSum(subtract(part.power, power)) === 0);
    if (!same?.terms.push(rest)) parts.push({ logs, power, terms: [rest] });
  }
  return parts.map((part) => new Sum(part.terms));
}

/** Σ cᵢ · log xᵢ is 0 if the product of the xᵢ^cᵢ is 1. */
function cancel(logarithms: Sum): boolean {
  const denominator = denominatorOf(logarithms);
  const sides = [constant(rational(1)), constant(rational(1))];
  for (const term of logarithms.terms) {
    const [{ of, sign }, { coefficient }] = [logarithmIn(term) as Logarithm, term];
    const side = Number(sign === signOf(coefficient.s));
    sides[side] = multiply(sides[side], naturalPower(of, coefficient.n * (denominator / coefficient.d)));
  }
  return signOfSum(subtract(sides[0], sides[1])) === 0;
}

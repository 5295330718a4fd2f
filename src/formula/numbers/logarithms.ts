import { Memo } from "./memo";
import { asProduct, raise } from "./powers";
import { rational } from "./rational";
import { signOfSum } from "./sign";
import { type Atom, add, constant, logarithmIn, multiply, powerOf, Sum, scale, subtract, type Term } from "./sum";

const ONE = constant(rational(1));

const known = new Memo<Sum>();

/** Pre: the number is positive. The logarithm of a rational comes out as a sum over primes. */
export function logOfSum(sum: Sum): Sum {
  return known.get(sum.key, () => add(...asProduct(sum).map(({ atom, exponent }) => scale(logOfAtom(atom), exponent))));
}

function logOfAtom(atom: Atom): Sum {
  if (atom.kind === "exp") return new Sum([{ coefficient: rational(1), monomial: atom.of }]);
  const of = powerOf(atom);
  const sign = signOfSum(subtract(of, ONE));
  return scale(powerOf({ kind: "log", of, sign, key: `log(${of.key})` }), rational(sign));
}

export const expOfSum = ({ terms }: Sum): Sum => terms.map(expOfTerm).reduce(multiply, ONE);

function expOfTerm(term: Term): Sum {
  const { coefficient, monomial } = term;
  const log = logarithmIn(term);
  if (log) return raise(log.of, coefficient.mul(log.sign));
  return powerOf({ kind: "exp", of: monomial, key: `exp(${monomial.key})` }, coefficient);
}

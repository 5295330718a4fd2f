import { type Exact, operate, squareRoot } from "./exact";
import { type Factor, factorsOf } from "./factors";
import { floorDivide } from "./integers";
import { type Interval, opposite } from "./interval";
import { type IsolatedRoot, isolate } from "./isolation";
import { Memo } from "./memo";
import { degreeOf, mirrored, moved, type Polynomial, squarefreeParts } from "./polynomial";
import { rational } from "./rational";
import { polynomialIn } from "./sum";

const known = new Memo<readonly Exact[]>(50_000);

/**
 * The roots of a monic polynomial, greatest first, each as often as it is one. Pre: all are real. `hints` gives doubles near
 * them, and can only save time.
 */
export function realRoots(p: Polynomial, hints: () => readonly number[] = () => []): readonly Exact[] {
  return known.get(p.join(), () => {
    const near = hints();
    const roots = squarefreeParts(p).flatMap((polynomial, repeats) => {
      if (degreeOf(polynomial) === 0) return [];
      return factorsOf({ polynomial, roots: isolate(polynomial, near) }).flatMap((factor) =>
        valuesOf(factor).map((value, i) => ({ value, root: factor.roots[i], repeats })),
      );
    });
    roots.sort((a, b) => (a === b ? 0 : order(b.root, a.root)));
    return roots.flatMap(({ value, repeats }) => new Array<Exact>(repeats + 1).fill(value));
  });
}

/** Pre: they differ. */
function order(a: IsolatedRoot, b: IsolatedRoot): number {
  for (let bits = 20n; ; bits *= 2n) {
    const [x, y] = [a.interval(bits), b.interval(bits)];
    if (x[0] > y[1] || y[0] > x[1]) return x[0] > y[1] ? 1 : -1;
  }
}

function valuesOf(factor: Factor): Exact[] {
  return degreeOf(factor.polynomial) === 1 ? [rational(-factor.polynomial[0])] : (inPairs(factor) ?? asAtoms(factor));
}

/** Roots that lie in pairs about a centre, as those of a quadratic or of a bipartite graph, are centre ± √(a root). */
function inPairs({ polynomial, roots }: Factor): Exact[] | undefined {
  const degree = BigInt(roots.length);
  const twiceTrace = -2n * polynomial[roots.length - 1];
  if (degree % 2n !== 0n || twiceTrace % degree !== 0n) return undefined;
  const centre = rational(twiceTrace, 2n * degree);
  const centred = moved(polynomial, centre.s * centre.n, centre.d - 1n);
  if (centred.some((c, i) => i % 2 === 1 && c !== 0n)) return undefined;
  const squares = realRoots(
    centred.filter((_, i) => i % 2 === 0),
    () => roots.map(({ near }) => ((near - centre.valueOf()) * Number(centre.d)) ** 2),
  );
  const offsets = squares.map((square) => operate("/", squareRoot(square), rational(centre.d)) as Exact);
  const at = (op: "+" | "-") => (offset: Exact) => operate(op, centre, offset) as Exact;
  return [...offsets.map(at("+")), ...offsets.reverse().map(at("-"))];
}

/**
 * The roots r and those of the form k ± r, for whole k, share their atoms. So do the eigenvalues of a graph, of its line
 * graph and of its complement, wherever they are so related.
 */
function asAtoms({ polynomial: given, roots }: Factor): Exact[] {
  const [straight, turned] = [given, mirrored(given)].map((each) => {
    const shift = floorDivide(-each[roots.length - 1], BigInt(roots.length));
    const polynomial = moved(each, shift);
    return { shift, polynomial, family: polynomial.join() };
  });
  const isTurned = turned.family < straight.family;
  const { shift, polynomial, family } = isTurned ? turned : straight;
  const sign = isTurned ? -1n : 1n;
  return roots.map((root, i) => {
    const interval = (bits: bigint): Interval => {
      const [lo, hi] = isTurned ? opposite(root.interval(bits)) : root.interval(bits);
      return [lo - (shift << bits), hi - (shift << bits)];
    };
    const key = `root(${family};${isTurned ? roots.length - 1 - i : i})`;
    return polynomialIn({ kind: "root", polynomial, family, key, interval }, [rational(sign * shift), rational(sign)]);
  });
}

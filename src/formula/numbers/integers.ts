const LARGEST_TRIAL = 2 ** 16;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

export function bitLength(value: bigint): number {
  const digits = magnitude(value).toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export const ceilDivide = (a: bigint, b: bigint): bigint => -floorDivide(-a, b);

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [magnitude(a), magnitude(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** Pre: the two are coprime. The result may be negative. */
export function inverseModulo(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [value, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return a * x;
}

/** The residue that is least in size. */
export function centred(value: bigint, modulus: bigint): bigint {
  return value - modulus * floorDivide(2n * value + modulus, 2n * modulus);
}

/** The root of this degree, rounded down, by Newton's method from the root of the leading half. Pre: value ≥ 0. */
export function integerRoot(value: bigint, degree = 2n): bigint {
  if (value < 2n) return value;
  const half = BigInt(bitLength(value)) / (2n * degree);
  let root =
    half < 20n
      ? BigInt(Math.ceil(toDouble(value, 1n) ** (1 / Number(degree)))) + 1n
      : (integerRoot(value >> (half * degree), degree) + 1n) << half;
  for (;;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** A quotient, to within 2 · ε of itself, unless it overflows or underflows. Pre: the denominator is positive. */
export function toDouble(numerator: bigint, denominator: bigint): number {
  const [above, below] = [Number(numerator), Number(denominator)];
  if (Number.isFinite(above) && Number.isFinite(below)) return above / below;
  const shift = bitLength(numerator) - bitLength(denominator) - 64;
  const leading = shift > 0 ? numerator / (denominator << BigInt(shift)) : (numerator << BigInt(-shift)) / denominator;
  return Number(leading) * 2 ** (shift >> 1) * 2 ** (shift - (shift >> 1));
}

/** Coprime factors of a positive number, with their exponents. They are primes, but for perhaps one above 2³². */
export function factorise(value: bigint): [factor: bigint, exponent: number][] {
  const factors: [bigint, number][] = [];
  let rest = value;
  let near = Number(rest);
  for (let trial = 2; trial < LARGEST_TRIAL && trial * trial <= near; trial += trial === 2 ? 1 : 2) {
    if (near <= Number.MAX_SAFE_INTEGER && near % trial !== 0) continue;
    const prime = BigInt(trial);
    let exponent = 0;
    for (; rest % prime === 0n; rest /= prime) exponent++;
    if (exponent > 0) factors.push([prime, exponent]);
    near = Number(rest);
  }
  if (rest === 1n) return factors;
  let exponent = 1;
  for (const degree of near < LARGEST_TRIAL ** 2 ? [] : [2n, 3n, 5n]) {
    for (let root = integerRoot(rest, degree); root ** degree === rest; root = integerRoot(rest, degree))
      [rest, exponent] = [root, exponent * Number(degree)];
  }
  return [...factors, [rest, exponent]];
}

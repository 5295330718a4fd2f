import { Conjugates } from "../../../graph/spectra/conjugates";
import type { Spectrum } from "../../../graph/spectra/spectrum";
import { Terms, UNIT } from "./terms";

// The key of a power of an eigenvalue is negative, and packs its family, its place in that, and the exponent.

const [FAMILIES, PLACES, EXPONENTS] = [64, 64, 64];

const keyOf = (family: number, place: number, exponent: number): number =>
  ~((family * PLACES + place) * EXPONENTS + exponent + EXPONENTS / 2);
const exponentIn = (key: number): number => (~key % EXPONENTS) - EXPONENTS / 2;
const rootIn = (key: number): number => (~key / EXPONENTS) | 0;
const placeIn = (key: number): number => rootIn(key) % PLACES;
const familyIn = (key: number): number => (rootIn(key) / PLACES) | 0;

/** The same eigenvalue to another power, or nothing if that has no key. */
function withExponent(key: number, exponent: number): number | undefined {
  if (Math.abs(exponent) >= EXPONENTS / 2) return undefined;
  return exponent === 0 ? UNIT : key + exponentIn(key) - exponent;
}

export const inverseOfRoot = (key: number): number | undefined => withExponent(key, -exponentIn(key));

export const productOfRoots = (a: number, b: number): number | undefined =>
  rootIn(a) === rootIn(b) ? withExponent(a, exponentIn(a) + exponentIn(b)) : undefined;

/** The irrational eigenvalues of one matrix. They are shift + sign · x, for the x of the family `first`, which may be this. */
class Family extends Conjugates {
  spectrum: Spectrum | undefined;
  serial = 0;
  first = 0;
  sign = 1;
  shift = 0;
  /** The whole c such that with each x it has c − x, or NaN. */
  mirror = 0.5;

  /** As for a bipartite graph. Only the positive ones then get keys. */
  get isEven(): boolean {
    return this.mirror === 0;
  }
}

const shift = new Terms();

/** Gives keys to the eigenvalues that are met on one graph. Those that are provably related share theirs. */
export class Roots {
  readonly #families: Family[] = [];
  #count = 0;

  /** The keys that have been given lose their meaning. */
  clear(): void {
    this.#count = 0;
  }

  /** Pre: the eigenvalue has not been proved whole. */
  write(spectrum: Spectrum, k: number, into: Terms): boolean {
    const family = this.#familyOf(spectrum);
    if (family === undefined) return false;
    const { first, count } = family;
    const place = family.sign > 0 ? family.places[k - 1] : count - 1 - family.places[k - 1];
    if (this.#families[first].isEven && 2 * place >= count)
      into.setFraction(-family.sign, 1, keyOf(first, count - 1 - place, 1));
    else into.setFraction(family.sign, 1, keyOf(first, place, 1));
    return family.shift === 0 || into.add(shift.setFraction(family.shift, 1));
  }

  /**
   * A multiple of the denominator of a sum that is seen to be rational, and otherwise NaN. The sum of xʲ over all roots of a
   * monic, whole polynomial is whole. So is that of x⁻ʲ, times the j-th power of their product; and x plus its mirror image.
   */
  denominatorOf(terms: Terms): number {
    let multiple = terms.denominator;
    for (let i = 0; i < terms.size; i++) {
      const key = terms.monomials[i];
      if (key === UNIT) continue;
      if (key > UNIT) return Number.NaN;
      const index = familyIn(key);
      const exponent = exponentIn(key);
      const family = this.#families[index];
      const { count, isEven } = family;
      const coefficient = terms.coefficients[i];
      const image = count - 1 - placeIn(key);
      if (exponent === 1 && family.mirror) {
        if (terms.coefficientOf(keyOf(index, image, 1)) === coefficient) continue;
        return Number.NaN;
      }
      const places = isEven ? count / 2 : count;
      if (terms.size < places || !family.areAllRoots || (isEven && exponent % 2 !== 0)) return Number.NaN;
      // Each root has the coefficient of the next, and so all have one.
      const next = (placeIn(key) + 1) % places;
      if (terms.coefficientOf(keyOf(index, next, exponent)) !== coefficient) return Number.NaN;
      if (next !== 0) continue;
      if (isEven) multiple *= 2;
      for (let j = exponent; j < 0; j++) multiple *= family.norm;
    }
    return multiple;
  }

  #familyOf(spectrum: Spectrum): Family | undefined {
    const families = this.#families;
    for (let i = 0; i < this.#count; i++)
      if (families[i].spectrum === spectrum && families[i].serial === spectrum.serial) return families[i];
    if (this.#count === FAMILIES || spectrum.order > PLACES) return undefined;
    families[this.#count] ??= new Family();
    const family = families[this.#count];
    family.read(spectrum);
    family.spectrum = spectrum;
    family.serial = spectrum.serial;
    family.mirror = family.count % 2 === 0 ? family.shiftFrom(family, -1) : Number.NaN;
    this.#relate(family, this.#count++);
    return family;
  }

  #relate(family: Family, index: number): void {
    for (family.first = 0; family.first < index; family.first++) {
      for (family.sign = 1; family.sign >= -1; family.sign -= 2) {
        const found = family.shiftFrom(this.#families[family.first], family.sign);
        if (Number.isNaN(found)) continue;
        family.shift = found;
        return;
      }
    }
    family.sign = 1;
    family.shift = 0;
  }
}

/**
 * Makes exact the values that are provably whole, and sets their errors to 0. Pre: they descend, have one error, and are the
 * roots of a polynomial with whole coefficients, of which `lead` is the first.
 *
 * For a whole t, the differences x − t that are not 0, times the lead, have a whole product, which is thus at least 1 in size.
 * That stays so without the roots that are known to be whole. If those far from t cannot make up for one that is within the
 * error of it, then all such are t.
 */
export function pinWholeValues(values: Float64Array, errors: Float64Array, order: number, lead: number): void {
  const error = errors[0];
  for (let mayPinMore = error < 1e-3; mayPinMore; ) {
    let hasPinned = false;
    let hasFailed = false;
    for (let first = 0; first < order; first++) {
      const whole = Math.floor(values[first] + 0.5);
      if (Math.abs(values[first] - whole) > error || errors[first] === 0) continue;
      let last = first;
      while (last + 1 < order && whole - values[last + 1] <= error) last++;
      let product = 2 * error * lead;
      // The last term keeps the product from underflowing.
      for (let i = 0; i < order; i++)
        if ((i < first || i > last) && errors[i] !== 0)
          product = product * (Math.abs(values[i] - whole) + error) + 1e-200;
      if (product < 0.9) {
        for (let i = first; i <= last; i++) {
          values[i] = whole;
          errors[i] = 0;
        }
        hasPinned = true;
      } else hasFailed = true;
      first = last;
    }
    mayPinMore = hasPinned && hasFailed;
  }
}

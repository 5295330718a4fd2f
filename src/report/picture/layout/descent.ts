export interface Slope {
  readonly value: number;
  readonly gradient: Float64Array;
  /** Roughly the second derivative along each coordinate. It differs by orders of magnitude where a drawing is crowded. */
  readonly curvature: Float64Array;
}

const MEMORY = 8;
const MOST_HALVINGS = 8;
const LEAST_GAIN = 1e-7;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function plus(a: Float64Array, times: number, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + times * b[i];
  return sum;
}

/** The gradient times an inverse Hessian, estimated from the latest steps and what each did to the gradient. */
function corrected({ gradient, curvature }: Slope, history: readonly Float64Array[][]): Float64Array {
  let direction = gradient;
  const shares = history.map(([step, change]) => {
    const share = dot(step, direction) / dot(step, change);
    direction = plus(direction, -share, change);
    return share;
  });
  direction = direction.map((value, i) => value / curvature[i]);
  for (let i = history.length - 1; i >= 0; i--) {
    const [step, change] = history[i];
    direction = plus(direction, shares[i] - dot(change, direction) / dot(step, change), step);
  }
  return direction;
}

/** Goes downhill by L-BFGS, through allowed points only, until it gains no more or has looked at `budget` points. */
export function descend(
  start: Float64Array,
  slopeAt: (point: Float64Array) => Slope,
  isAllowed: (point: Float64Array) => boolean,
  budget: number,
): Float64Array {
  let [point, here] = [start, slopeAt(start)];
  let history: Float64Array[][] = [];
  let direction = corrected(here, history);
  for (let spent = 0, halvings = 0; spent < budget; spent++) {
    const next = plus(point, -(0.5 ** halvings), direction);
    const there = slopeAt(next);
    const isBetter = there.value < here.value && isAllowed(next);
    if (!isBetter && ++halvings < MOST_HALVINGS) continue;
    if (isBetter && here.value - there.value > LEAST_GAIN * here.value) {
      const [step, change] = [plus(next, -1, point), plus(there.gradient, -1, here.gradient)];
      if (dot(step, change) > 0) history = [[step, change], ...history].slice(0, MEMORY);
      [point, here] = [next, there];
    } else if (history.length === 0) break;
    // What was learnt in another place may be all that is in the way.
    else history = [];
    [direction, halvings] = [corrected(here, history), 0];
  }
  return point;
}

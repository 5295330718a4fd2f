/** In pixels, with y downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** All points within `radius` of a segment. Vertices, edges and labels all have this shape. */
export interface Capsule {
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/** `a` at 0 and `b` at 1. */
export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** A box with round ends. */
export function pill({ x, y }: Point, { width, height }: Size): Capsule {
  const half = Math.max(0, width - height) / 2;
  return { from: { x: x - half, y }, to: { x: x + half, y }, radius: height / 2 };
}

/** How far it is from the centre of a pill to its rim, on the way from `centre` to `target`. */
export function reach(centre: Point, { width, height }: Size, target: Point): number {
  const length = distance(centre, target);
  const [dx, dy] = [Math.abs(target.x - centre.x) / length, Math.abs(target.y - centre.y) / length];
  const [half, radius] = [(width - height) / 2, height / 2];
  return radius * dx <= half * dy ? radius / dy : half * dx + Math.sqrt(radius * radius - half * half * dy * dy);
}

function side({ from, to }: Capsule, { x, y }: Point): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

export function cross(a: Capsule, b: Capsule): boolean {
  return side(a, b.from) * side(a, b.to) < 0 && side(b, a.from) * side(b, a.to) < 0;
}

function distanceFromAxis({ from, to }: Capsule, point: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(from, to, Math.min(1, Math.max(0, share))));
}

/** Negative where they overlap. */
export function gap(a: Capsule, b: Capsule): number {
  const apart = Math.min(
    distanceFromAxis(a, b.from),
    distanceFromAxis(a, b.to),
    distanceFromAxis(b, a.from),
    distanceFromAxis(b, a.to),
  );
  return (cross(a, b) ? 0 : apart) - a.radius - b.radius;
}

/** The least upright box around pills with these centres and sizes. */
export function boundsOf(centres: readonly Point[], sizes: readonly Size[]): Point & Size {
  if (centres.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const xs = centres.flatMap(({ x }, i) => [x - sizes[i].width / 2, x + sizes[i].width / 2]);
  const ys = centres.flatMap(({ y }, i) => [y - sizes[i].height / 2, y + sizes[i].height / 2]);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

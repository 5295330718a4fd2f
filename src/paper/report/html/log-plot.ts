import { withScripts } from "../../../report/html/math";
import { type Content, type Markup, markup } from "../../../report/markup";
import type { Point } from "../../../report/picture/geometry";
import { svgElement, text } from "../../../report/picture/svg";

const SIZE = { width: 300, height: 266 };
const FRAME = { left: 36, right: 226, top: 30, bottom: 226 };

/** Its ends and ticks are powers of ten, given by their exponents. */
export interface Axis {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  readonly ticks: readonly number[];
}

export interface Series {
  /** A class of the report's style. */
  readonly kind: string;
  readonly label: string;
  readonly points: readonly Point[];
}

export interface Plot {
  readonly title: string;
  /** For those who cannot see it. */
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

export function power(exponent: number): string {
  if (exponent === 0) return "1";
  return `10${String(exponent).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"["0123456789-".indexOf(sign)])}`;
}

function polyline(points: readonly Point[]): Markup {
  return markup`<polyline points="${points.map(({ x, y }) => markup`${x},${y} `)}"/>`;
}

/** Both axes are logarithmic, and each series is labelled at its right end. */
export function logPlot({ title, description, x, y, series }: Plot): Markup {
  const { left, right, top, bottom } = FRAME;
  const at = (across: number, up: number): Point => ({
    x: left + ((right - left) * (across - x.from)) / (x.to - x.from),
    y: bottom + ((top - bottom) * (up - y.from)) / (y.to - y.from),
  });
  const lines = (axis: Axis): number[] => [...new Set([axis.from, ...axis.ticks])];
  const grid = [
    lines(x).map((t) => polyline([at(t, y.from), at(t, y.to)])),
    lines(y).map((t) => polyline([at(x.from, t), at(x.to, t)])),
  ];
  const middle = (left + right) / 2;
  const content: Content = [
    markup`<g class="grid">${grid}</g><g font-weight="bold">${text({ x: middle, y: 13 }, withScripts(title, "prose"))}</g>`,
    x.ticks.map((t) => text({ x: at(t, 0).x, y: bottom + 13 }, power(t))),
    y.ticks.map((t) => text({ x: 17, y: at(0, t).y }, power(t))),
    text({ x: middle, y: bottom + 31 }, x.label),
    text({ x: 17, y: 13 }, y.label),
    series.map(({ kind, label, points }) => {
      const placed = points.map((point) => at(Math.log10(point.x), Math.log10(point.y)));
      const end = placed[placed.length - 1];
      return markup`<g class="series ${kind}">${polyline(placed)}${text({ x: end.x + 5, y: end.y }, withScripts(label, "prose"))}</g>\n`;
    }),
  ];
  return svgElement(SIZE, description, content, markup`role="img"`);
}

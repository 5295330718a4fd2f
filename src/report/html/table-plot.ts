// The values of a table against its rows.
import { range } from "../../base/subsets";
import { grouped } from "../../base/text";
import { type Content, markup } from "../markup";
import { svgElement } from "../picture/svg";
import { withScripts } from "./math";

export interface Dot {
  readonly x: number;
  readonly y: number;
  /** What a reader sees who points at it. */
  readonly title: string;
  /** It is only a bound. */
  readonly isOpen: boolean;
  /** The id of its drawing on the page. */
  readonly anchor?: string;
}

interface Axis {
  readonly ticks: readonly number[];
  /** From 0 at one end to 1 at the other. */
  place(value: number): number;
}

/** Shrunk to a phone, its exponents can still be read. */
const SIZE = { width: 440, height: 290 };
const [LEFT, RIGHT, TOP, BOTTOM] = [78, 20, 30, 46];
const MOST_TICKS = 11;
/** Counts that lie farther apart than this factor get a logarithmic axis. */
const WIDEST_LINEAR = 500;

function linear(values: readonly number[]): Axis {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const spread = Math.max(most - least, 1e-6 * Math.abs(most)) || 1;
  const rough = Math.max(spread / (MOST_TICKS - 1), values.every(Number.isInteger) ? 1 : 0);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((times) => times * decade >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: range(steps + 1, first).map((i) => Number((i * step).toPrecision(12))),
    place: (value) => (value / step - first) / steps,
  };
}

function logarithmic(values: readonly number[]): Axis {
  const decades = linear(values.map(Math.log10).flatMap((each) => [Math.floor(each), Math.ceil(each)]));
  return { ticks: decades.ticks.map((each) => 10 ** each), place: (value) => decades.place(Math.log10(value)) };
}

function tickInWords(value: number): string {
  if (Math.abs(value) >= 1e8) return value.toExponential().replace("+", "");
  return (Number.isInteger(value) ? grouped(value) : String(value)).replace(/^-/, "−");
}

/** Nothing for fewer than two dots. Pre: they are finite, in the order of x, and positive if they are counts. */
export function tablePlot(dots: readonly Dot[], along: string, of: string, isCount: boolean): Content {
  if (dots.length < 2) return undefined;
  const [xs, ys] = [dots.map(({ x }) => x), dots.map(({ y }) => y)];
  const fewest = ys.reduce((a, b) => Math.min(a, b));
  const isWide = isCount && ys.some((y) => y > WIDEST_LINEAR * fewest);
  const [across, up] = [linear(xs), isWide ? logarithmic(ys) : linear(ys)];
  const [right, bottom] = [SIZE.width - RIGHT, SIZE.height - BOTTOM];
  const x = (value: number): number => LEFT + (right - LEFT) * across.place(value);
  const y = (value: number): number => bottom - (bottom - TOP) * up.place(value);
  const grid = up.ticks.map(
    (tick) =>
      markup`<path class="grid" d="M${LEFT} ${y(tick)}H${right}"/><text x="${LEFT - 10}" y="${y(tick) + 4}" text-anchor="end">${tickInWords(tick)}</text>\n`,
  );
  const marks = across.ticks.map((tick) => markup`<text x="${x(tick)}" y="${bottom + 20}">${tickInWords(tick)}</text>`);
  const line = dots.filter(({ isOpen }) => !isOpen).map((dot) => markup`${x(dot.x)},${y(dot.y)} `);
  const circles = dots.map(({ title, isOpen, anchor, ...dot }) => {
    const circle = markup`<circle class="${isOpen && "bound"}" cx="${x(dot.x)}" cy="${y(dot.y)}" r="4.5"><title>${title}</title></circle>\n`;
    return anchor ? markup`<a href="#${anchor}">${circle}</a>` : circle;
  });
  const labels = markup`<text x="${(LEFT + right) / 2}" y="${SIZE.height - 6}">${withScripts(along, "formula")}</text><text x="4" y="16" text-anchor="start">${withScripts(of, "formula")}</text>`;
  const content = markup`${grid}${marks}${labels}<g class="series n0"><polyline points="${line}"/>${circles}</g>`;
  const key = dots.some(({ isOpen }) => isOpen) && markup`<figcaption>A hollow dot is only a bound.</figcaption>`;
  return markup`<figure>${svgElement(SIZE, `${of} against ${along}`, content, markup`role="img"`)}${key}</figure>\n`;
}

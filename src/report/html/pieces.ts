import type { ClaimResult, PartResult, Verdict } from "../../claim/result";
import { type Content, type Markup, markup } from "../markup";
import { totals } from "../terminal";
import { restsOnCoq, trustGroups } from "../trust";

export type Typesetter = (text: string) => Content;

export interface ReportedClaim extends ClaimResult {
  /** It is a built-in claim, and not a user's with the same id. */
  readonly builtIn: boolean;
  /** The shell command that repeats it. */
  readonly command: string;
  /** Its name in links, which is safe and unique whatever the id. */
  readonly anchor: string;
  readonly typeset: Typesetter;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
  /** Its places, which the navigation lists in a fold. */
  readonly entries?: readonly { readonly id: string; readonly title: Content }[];
  readonly isOpen?: boolean;
}

/** A sign beside the colour, for print and for readers who cannot tell colours apart. */
export const SIGNS: Record<Verdict, string> = { refuted: "✗", unknown: "?", proved: "∀", checked: "✓", cited: "§" };

export function badge(verdict: Verdict): Markup {
  return markup`<span class="badge ${verdict}"><span aria-hidden="true">${SIGNS[verdict]} </span>${verdict}</span>`;
}

export function link({ anchor, id }: ReportedClaim): Markup {
  return markup`<a class="id" href="#${anchor}">${id}</a>`;
}

export function folded(summary: Content, content: Content, isOpen = false): Markup {
  return markup`<details ${isOpen && "open"}><summary>${summary}</summary>${content}</details>\n`;
}

export function list(items: readonly Content[]): Content {
  return items.length > 1 ? markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>` : items[0];
}

/** Labelled values, leaving out those that are empty. */
export function fields(entries: Readonly<Record<string, Content>>): Markup {
  const rows = Object.entries(entries).filter(([, value]) => value);
  return markup`<dl>${rows.map(([label, value]) => markup`<dt>${label}</dt><dd>${value}</dd>\n`)}</dl>`;
}

/** In letters, with two for the space between columns. */
const WIDTH_OF_A_PHONE = 40;

const lettersIn = (content: Content): string =>
  markup`${content}`.text.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** On a phone, the rows of a table that would not fit become cards, in which each cell has its heading beside it. */
export function table(kind: string, headings: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const labels = headings.map(lettersIn);
  const widths = labels.map((label, i) =>
    [...label.split(" "), ...rows.map((row) => lettersIn(row[i]))].reduce(
      (most, { length }) => Math.max(most, length),
      0,
    ),
  );
  const isWide = widths.reduce((sum, width) => sum + width + 2, 0) > WIDTH_OF_A_PHONE;
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  const cell = (content: Content, i: number): Markup =>
    markup`<td${isWide && markup` data-label="${labels[i]}"`}>${content}</td>`;
  const body = rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`);
  return markup`<div class="scrolls"><table class="${kind}${isWide && " wide"}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** Each part with its own verdict and its whole scope. */
export function partList(parts: readonly PartResult[], typeset: Typesetter): Markup {
  const items = parts.map((part) => {
    const { name, verdict, scope, reason, needs } = part;
    const more = [reason && `. ${reason}`, needs.length > 0 && [". Needs: ", typeset(needs.join("; "))]];
    return markup`<li>${badge(verdict)}<div><b>${typeset(name)}</b>: ${typeset(scope)}${totals(part)}${more}</div></li>\n`;
  });
  return markup`<ul class="parts">${items}</ul>`;
}

/** What is taken on trust. Where a verdict counts it, it is numbered under the same counts. */
export function trustList(trusted: readonly string[], typeset: Typesetter, isCounted: boolean): Content {
  if (!isCounted) return list(trusted.map((text) => typeset(text)));
  const groups = trustGroups(trusted).map(
    ({ title, entries }) =>
      markup`<p>${title}:</p><ol class="trusted">${entries.map((text) => markup`<li>${typeset(text)}</li>`)}</ol>`,
  );
  return [trusted.filter((text) => restsOnCoq([text])).map((text) => markup`<p>${typeset(text)}</p>`), groups];
}

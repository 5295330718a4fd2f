import type { ClaimResult, PartResult, Verdict } from "../../claim/result";
import { type Content, type Markup, markup } from "../markup";
import { totals } from "../terminal";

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

export function table(kind: string, headings: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<div class="scrolls"><table class="${kind}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** Each part with its own verdict and its whole scope. */
export function partList(parts: readonly PartResult[], typeset: Typesetter): Markup {
  const items = parts.map((part) => {
    const { name, verdict, scope, reason, needs } = part;
    const more = [reason && `. ${reason}`, needs.length > 0 && `. Needs: ${needs.join("; ")}`];
    return markup`<li>${badge(verdict)}<div><b>${typeset(name)}</b>: ${typeset(scope)}${totals(part)}${more}</div></li>\n`;
  });
  return markup`<ul class="parts">${items}</ul>`;
}

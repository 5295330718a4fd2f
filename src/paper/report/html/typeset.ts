import { prose } from "../../../report/html/math";
import type { Typesetter } from "../../../report/html/pieces";
import { type Content, markup } from "../../../report/markup";
import { labelsIn, named } from "../places";

/** Calls results what the paper calls them, links the claims in backticks, and sets powers and subscripts. */
export function typesetter(anchors: ReadonlyMap<string, string>): Typesetter {
  const claim = (id: string): Content =>
    anchors.has(id) ? markup`<a class="id" href="#${anchors.get(id)}">${id}</a>` : markup`<code>${id}</code>`;
  return (text) =>
    named(text)
      .split(/`([^`]+)`/)
      .map((piece, i) => (i % 2 === 1 ? claim(piece) : prose(piece, "prose with subscripts")));
}

/** Results under the paper's names, and then their labels. */
export function heading(text: string): Content {
  return [named(text), labelsIn(text).map((label) => markup` <code class="label">${label}</code>`)];
}

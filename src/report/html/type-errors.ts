import { counted } from "../../base/text";
import { markup } from "../markup";

const MOST_SHOWN = 20;

/** The types of a spec are known only after its report is written, which does not wait for them. */
export function withTypeErrors(report: string, errors: readonly string[]): string {
  const warning = markup`<div id="type-errors" class="amiss">With ${counted(errors.length, "type error")}, the code may not say what you mean.
<pre class="words">${errors.slice(0, MOST_SHOWN).map((error) => markup`${error}\n`)}</pre></div>`;
  return report.replace("</header>", (end) => warning.text + end);
}

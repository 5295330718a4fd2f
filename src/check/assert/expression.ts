import { fastCheck } from "../../base/fast-check";
import { isGraph } from "../../graph/arguments";

/** JavaScript that builds a case again. A graph keeps its numbering and the order of its edges. */
export function expressionOf(value: unknown): string {
  if (isGraph(value)) return String(value);
  if (Object(value).constructor !== Object || value === null || value === undefined)
    return fastCheck().stringify(value);
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`}: ${expressionOf(field)}`,
  );
  return `{ ${fields.join(", ")} }`;
}

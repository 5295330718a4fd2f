import { refuse, refuseSecond } from "../../base/arguments";
import { expectEdges, isGraph } from "../../graph/arguments";
import { certificateOn } from "../../graph/certify";
import { graphToJson } from "../../graph/json";
import { CERTIFICATE_FORMAT, CERTIFICATE_VERSION, type Certificate } from "../../verify/certificate";

function plain(fields: object): Record<string, unknown> {
  return JSON.parse(
    JSON.stringify(fields, (_, value: unknown) => {
      if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
      if (typeof value === "number" && !Number.isFinite(value)) return String(value);
      if (value instanceof Set || value instanceof Map) return [...value];
      return isGraph(value) ? graphToJson({ graph: value, green: [] }) : value;
    }),
  );
}

export function valuesCertificate(values: object, fields: object = {}): Certificate {
  return { format: CERTIFICATE_FORMAT, version: CERTIFICATE_VERSION, kind: "values", values: plain(values), ...fields };
}

/** Such a case is recorded in the field `value`. */
export const hasNoFields = (value: unknown): boolean =>
  typeof value !== "object" ||
  value === null ||
  [Map, Set, Date].some((kind) => value instanceof kind) ||
  Array.isArray(value);

/** Records any case: its `graph` and `green` as a graph, and whatever else it holds as `values`. */
export function certificateOfCase(value: unknown): Certificate {
  if (isGraph(value)) return certificateOfCase({ graph: value });
  if (hasNoFields(value)) return valuesCertificate({ value });
  const { graph, green = [], ...rest } = value as { graph?: unknown; green?: readonly number[] };
  if (!isGraph(graph)) return valuesCertificate(value as object);
  expectEdges("the green edges", graph, green);
  const values = plain(rest);
  return certificateOn({ graph, green }, "witness", Object.keys(values).length > 0 ? { values } : {});
}

/** The same for a spec's own use, where a value that cannot be recorded is a slip. */
export function witnessOf(value: unknown, ...[second]: never[]): Certificate {
  refuseSecond("witnessOf", second);
  if (value instanceof Promise) refuse("the argument of witnessOf()", "a case", value, "is an await missing?");
  if (value === undefined || typeof value === "function") refuse("the argument of witnessOf()", "a case", value);
  return certificateOfCase(value);
}

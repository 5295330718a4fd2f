import { grouped } from "../base/text";
import type { NamePair } from "../graph/json";
import { type Certificate, describeFacts, isColoured } from "../verify/certificate";

/** Nobody reads a longer chain, and the certificate holds it all. */
export const MOST_STEPS_TOLD = 1000;

/** Names that could be taken for two names, or for none, go in quotes. */
export function name(text: string): string {
  return /^[^\s"→–]+$/.test(text) ? text : JSON.stringify(text);
}

export function dash([u, v]: NamePair): string {
  return `${name(u)}–${name(v)}`;
}

export function arrow([tail, head]: NamePair): string {
  return `${name(tail)} → ${name(head)}`;
}

export function heading(text: string, { kind, facts }: Certificate): string {
  return facts ? `${text} (${describeFacts(facts, isColoured(kind, facts))}).` : `${text}.`;
}

/** A longer list is cut short. The certificate holds it all. */
const MOST_LISTED = 60;

export function listed<T>(items: readonly T[], show: (item: T) => string, between = ", "): string {
  const more = items.length > MOST_LISTED ? ` and ${grouped(items.length - MOST_LISTED)} more` : "";
  return items.slice(0, MOST_LISTED).map(show).join(between) + more;
}

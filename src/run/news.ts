import { recordSeen } from "../ledger/ledger";
import type { News } from "./executor";
import type { Run } from "./schedule";

export function recordNews({ ledger, changed }: Run, part: number, news: News): void {
  if ("warning" in news) ledger.parts[part].warning = news.warning;
  else if ("failure" in news) recordSeen(ledger.parts[part], news.failure);
  changed();
}

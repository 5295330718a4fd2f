import type { Certificate } from "../verify/certificate";
import type { Drawing } from "./picture/figure";

/** How one kind of certificate is told and drawn. Each function is given valid certificates only. */
export interface Portrayal extends Drawing {
  /** The first line says what is shown, and can stand alone. */
  readonly words: (certificate: Certificate) => string[];
}

/** By kind. One that is not listed is shown as its graph and its values. */
export type Portrayals = Pick<ReadonlyMap<string, Portrayal>, "get">;

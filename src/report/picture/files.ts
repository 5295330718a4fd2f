import type { Certificate } from "../../verify/certificate";
import type { Portrayals } from "../portrayal";
import { toDot } from "./dot";
import { pictureOf } from "./picture";
import { toSvg } from "./svg";
import { spellForTex } from "./tex";
import { toTikz } from "./tikz";

/** Pre: the certificate is valid. Post: the text of a file that holds its picture. */
export async function pictureFile(
  certificate: Certificate,
  extension: ".svg" | ".dot" | ".tex",
  portrayals: Portrayals,
  { bare }: { readonly bare?: boolean } = {},
): Promise<string> {
  if (extension === ".tex") return toTikz(await pictureOf(certificate, portrayals, { bare, spell: spellForTex }));
  return (extension === ".svg" ? toSvg : toDot)(await pictureOf(certificate, portrayals, { bare }));
}

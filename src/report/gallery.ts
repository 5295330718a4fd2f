import { messageOf } from "../base/errors";
import type { Certificate } from "../verify/certificate";
import { pictureFile } from "./picture/files";
import { type Picture, pictureOf } from "./picture/picture";
import { toSvg } from "./picture/svg";
import type { Portrayals } from "./portrayal";
import { isTooLargeToDraw } from "./size";

/** The graphs of a table's later rows get no picture, since each takes a while. */
export const MOST_DRAWN = 32;

/** A page must fit a phone, and a file need not. */
type Medium = "page" | "file";

/** Draws the pictures of one run, each once. A picture that cannot be drawn costs nothing but itself. */
export class Gallery {
  /** The cause, for each picture that could not be drawn. */
  readonly failures: string[] = [];
  readonly #drawn = new Map<Certificate, Readonly<Record<Medium, Picture>> | undefined>();

  constructor(readonly portrayals: Portrayals) {}

  async attempt<T>(draw: () => Promise<T>): Promise<T | undefined> {
    try {
      return await draw();
    } catch (error) {
      this.failures.push(messageOf(error));
      return undefined;
    }
  }

  /** Pre: the certificate is valid. */
  async pictureOf(certificate: Certificate, medium: Medium = "page"): Promise<Picture | undefined> {
    if (isTooLargeToDraw(certificate)) return undefined;
    const both = async (): Promise<Record<Medium, Picture>> => ({
      page: await pictureOf(certificate, this.portrayals, { narrow: true }),
      file: await pictureOf(certificate, this.portrayals),
    });
    if (!this.#drawn.has(certificate)) this.#drawn.set(certificate, await this.attempt(both));
    return this.#drawn.get(certificate)?.[medium];
  }

  /** Pre: the certificate has a picture. */
  async fileOf(certificate: Certificate, extension: ".svg" | ".tex", bare: boolean): Promise<string | undefined> {
    const drawn = extension === ".svg" && !bare && (await this.pictureOf(certificate, "file"));
    if (drawn) return toSvg(drawn);
    return this.attempt(() => pictureFile(certificate, extension, this.portrayals, { bare }));
  }
}

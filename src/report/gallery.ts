import { messageOf } from "../base/errors";
import type { Certificate } from "../verify/certificate";
import { type Picture, pictureOf } from "./picture/picture";
import type { Portrayals } from "./portrayal";
import { isTooLargeToDraw } from "./size";

/** Draws the pictures of one run, each once. A picture that cannot be drawn costs nothing but itself. */
export class Gallery {
  /** The cause, for each picture that could not be drawn. */
  readonly failures: string[] = [];
  readonly #drawn = new Map<Certificate, Picture | undefined>();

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
  async pictureOf(certificate: Certificate): Promise<Picture | undefined> {
    if (isTooLargeToDraw(certificate)) return undefined;
    if (!this.#drawn.has(certificate))
      this.#drawn.set(certificate, await this.attempt(() => pictureOf(certificate, this.portrayals)));
    return this.#drawn.get(certificate);
  }
}

import type { Certificate } from "../verify/certificate";

/** The certificate may be one that is not valid. */
const sizeOf = ({ graph }: Certificate): number => Math.max(graph?.vertices?.length ?? 0, graph?.edges?.length ?? 0);

/** Nobody reads or pastes so many edges. They get a summary, and the name of the certificate's file. */
export const isTooLargeToList = (certificate: Certificate): boolean => sizeOf(certificate) > 4000;

/** Each further pass over it costs seconds and hundreds of megabytes, so a run does not draw it unasked. */
export const isTooLargeToDraw = (certificate: Certificate): boolean => sizeOf(certificate) > 200_000;

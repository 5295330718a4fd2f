// The evidence as files, which the page holds in its links so that it can be sent alone.
import { prettyJson } from "../../base/json";
import type { Certificate } from "../../verify/certificate";
import type { Gallery } from "../gallery";
import { type Content, Markup, markup } from "../markup";
import { nautyTextOf } from "../nauty-line";

/** In characters. A larger file is left to the run's folder. */
const LARGEST_FILE = 1_000_000;
const TYPES = { json: "application/json", svg: "image/svg+xml", tex: "application/x-tex", txt: "text/plain" };

export interface Filing {
  /** The name of the files, less their extension. It is safe in a path and in a shell. */
  readonly stem: string;
  /** One of many witnesses gives only its bare figure, which keeps the page small. */
  readonly bareOnly?: boolean;
}

/** It escapes only what a URL or a page could take for its own, since base64 takes more room. */
function download(label: string, name: string, type: keyof typeof TYPES, text: string | undefined): Content {
  if (text === undefined || text.length > LARGEST_FILE) return undefined;
  const data = text.replace(/[^ -~]+|[%#&?`<>]/gu, encodeURIComponent).replaceAll("'", "%27");
  return markup`<a download="${name}" href='data:${TYPES[type]};charset=utf-8,${new Markup(data)}'>${label}</a> `;
}

async function figures(certificate: Certificate, gallery: Gallery, stem: string, bare: boolean): Promise<Content> {
  const name = bare ? `${stem}-bare` : stem;
  const links = [
    download("SVG", `${name}.svg`, "svg", await gallery.fileOf(certificate, ".svg", bare)),
    download("TikZ", `${name}.tex`, "tex", await gallery.fileOf(certificate, ".tex", bare)),
  ];
  return links.some(Boolean) && markup`<span>${bare ? "Bare, for a paper" : "The figure"}: ${links}</span>`;
}

/** The graph for other programs, the certificate with the command that checks it, and the figure. Pre: it is valid. */
export async function downloads(
  certificate: Certificate,
  gallery: Gallery,
  { stem, bareOnly }: Filing,
): Promise<Markup> {
  const nauty = nautyTextOf(certificate);
  const json = download("certificate", `${stem}.json`, "json", prettyJson(certificate));
  const graph = nauty?.extension && download(nauty.format, `${stem}.${nauty.extension}`, "txt", `${nauty.text}\n`);
  const isDrawn = certificate.graph && (await gallery.pictureOf(certificate));
  const files = [
    (json || graph) && markup`<span>Save: ${json}${graph}</span>`,
    isDrawn && !bareOnly && (await figures(certificate, gallery, stem, false)),
    isDrawn && (await figures(certificate, gallery, stem, true)),
  ];
  const check = json
    ? markup`Check the certificate: <code class="copy">bitprobe verify ${stem}.json</code>`
    : "The certificate is too large for this page. It is among the run's files, for bitprobe verify.";
  return markup`<div class="evidence"><p class="files">${files}</p><p>${check}</p>${nauty && markup`<p>${nauty.title}: <code class="copy">${nauty.text}</code></p>`}</div>\n`;
}

import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { InputError } from "../../base/errors";
import { shown } from "./parser";

/** Decodes in two steps, since an unmarked file shows its encoding only on its first line that is not ASCII. */
export interface Decoding {
  /** Text in which line breaks can be found. No bytes means the end of the file. */
  chunk(bytes?: Buffer): string;
  /** The true text of a line that is not ASCII. */
  line(text: string): string;
}

const NOT_TEXT: readonly (readonly [string, string])[] = [
  ["\x1f\x8b", "this is a gzip file inside another; unpack it"],
  ["BZh91AY", "this is a bzip2 file; pipe it through bzcat"],
  ["\xfd7zXZ", "this is an xz file; pipe it through xzcat"],
  ["\x28\xb5\x2f\xfd", "this is a Zstandard file; pipe it through zstdcat"],
  ["PK\x03\x04", "this is a zip file or a workbook; unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "this is a workbook; save the sheet as CSV"],
  ["\x93NUMPY", "this is numpy's binary format; write the matrix with numpy.savetxt"],
  ["%PDF-", "this is a PDF file"],
  [">>planar_code", "this is planar_code, which is not text"],
  [">>edge_code", "this is edge_code; have plantri write planar_code or graph6"],
  [">>multi_code", "this is multi_code; have its program write graph6"],
  ["\xff\xfe\0\0", "UTF-32 is not read; save the file as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32 is not read; save the file as UTF-8"],
];

/** `start` holds the first line of the file, or at least as much of it as an XML declaration takes. */
export function decodingOf(start: Buffer, guess: (text: string) => void): Decoding {
  const text = start.toString("latin1", 0, 200);
  for (const [mark, cause] of NOT_TEXT) if (text.startsWith(mark)) throw new InputError(cause);
  if (start.toString("latin1", 257, 262) === "ustar" && text.includes("\0"))
    throw new InputError("this is a tar archive; unpack it");
  if (text.startsWith("\xff\xfe")) return declared("utf-16le");
  if (text.startsWith("\xfe\xff")) return declared("utf-16be");
  // Spaces, separators and line breaks all have a zero byte in UTF-16, and no other text has one.
  const zeros = [0, 0];
  for (let at = 0; at < text.length; at++) if (text[at] === "\0") zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) > text.length / 16) return declared(zeros[0] > zeros[1] ? "utf-16be" : "utf-16le");
  const label = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(text)?.[1];
  return label === undefined || /^(utf|us-ascii)/i.test(label) ? unmarked(guess) : declared(label);
}

function declared(label: string): Decoding {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new InputError(`the encoding ${shown(label)} is unknown; save the file as UTF-8`);
  }
  return {
    chunk: (bytes) => decoder.decode(bytes, { stream: bytes !== undefined }),
    line: (text) => {
      if (text.includes("\ufffd")) throw new InputError(`this line is not valid ${decoder.encoding}`);
      return text;
    },
  };
}

const UTF8_ACCENT = /\xc3[\x80-\xbf]/;

/** No Western word has four accented letters in a row. In a comment, they do no harm. */
const NOT_WESTERN = /^(?!c\s|%\s|\/\/)[^#]*[\x80-\xff]{4}/;

/** UTF-8 or Windows-1252, but not both: a name written in each would become two vertices. */
function unmarked(guess: (text: string) => void): Decoding {
  let utf8: boolean | undefined;
  let legacy: TextDecoder | undefined;
  return {
    chunk: (bytes) => bytes?.toString("latin1") ?? "",
    line: (text) => {
      const bytes = Buffer.from(text, "latin1");
      utf8 ??= isUtf8(bytes);
      if (utf8 !== isUtf8(bytes) || (!utf8 && UTF8_ACCENT.test(text)))
        throw new InputError("the file mixes UTF-8 with another encoding; save it as UTF-8");
      if (utf8) return bytes.toString();
      if (NOT_WESTERN.test(text))
        throw new InputError("this is neither UTF-8 nor Windows-1252; save the file as UTF-8");
      if (legacy === undefined) guess("this is not UTF-8, so the file is read as Windows-1252");
      legacy ??= new TextDecoder("windows-1252");
      // Without `stream`, some releases of Node take Windows-1252 for Latin-1.
      return legacy.decode(bytes, { stream: true });
    },
  };
}

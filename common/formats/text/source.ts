import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { InputError, systemCause, UserError } from "../../basics/errors.ts";
import type { Input } from "../../basics/options.ts";
import { LineCursor } from "./lines.ts";
import { papaParse } from "./papa-parse.ts";
import { readWorkbook } from "./workbook.ts";
import { filesInZip, isZip, LARGEST_MEBIBYTES, onlyFileOf } from "./zip.ts";

/** A text file, whatever its encoding and line ends were. */
export interface Source {
  name: string;
  text: string;
  /** Trimmed, and split on first use: readers of very large files scan the text instead. */
  readonly lines: string[];
  /** For a workbook, whose own text is that of its largest sheet. Each is the CSV file that it would be saved as. */
  workbook?: { sheets: Map<string, Source>; mergesRows: boolean };
}

const LARGEST_BYTES = LARGEST_MEBIBYTES * 2 ** 20;
const TOO_LARGE = `larger than the limit of ${LARGEST_MEBIBYTES} MiB`;
const CHUNK_BYTES = 2 ** 16;

/** A file's kind is told from this many of its first characters. */
export const SNIFFED_LENGTH = 2 ** 16;

export function sourceOf(input: Input): Source {
  if (typeof input === "string") return readSource(input);
  if (typeof input?.content !== "string" && !(input?.content instanceof Uint8Array))
    throw new UserError("expected a file's path, or { content } with its text or bytes");
  return decodeSource(input.name ?? "input", Buffer.from(input.content));
}

/** Reads a file, or stdin for "-". */
export function readSource(path: string): Source {
  const name = path === "-" ? "stdin" : path;
  let bytes: Buffer;
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    bytes = readAll(descriptor);
    if (path !== "-") closeSync(descriptor);
  } catch (error) {
    throw new InputError(name, undefined, `cannot read: ${systemCause(error)}`);
  }
  return decodeSource(name, bytes);
}

function readAll(descriptor: number): Buffer {
  const { size } = fstatSync(descriptor);
  if (size > LARGEST_BYTES) throw new Error(`its ${size} bytes make it ${TOO_LARGE}`);
  const chunks: Buffer[] = [];
  for (let total = 0; ; ) {
    const chunk = Buffer.allocUnsafe(total === 0 && size > 0 ? size : CHUNK_BYTES);
    const count = readChunk(descriptor, chunk);
    if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
    total += count;
    if (total > LARGEST_BYTES) throw new Error(`it is ${TOO_LARGE}`);
    // A pipe may give a few bytes at a time, which must not each keep a whole chunk alive.
    chunks.push(count === chunk.length ? chunk : Buffer.from(chunk.subarray(0, count)));
  }
}

function readChunk(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      // A parent may hand over a non-blocking stdin that has nothing in it yet.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function workbookSource(name: string, parts: Map<string, () => Buffer>): Source {
  const { sheets, mergesRows } = readWorkbook(name, parts);
  const texts = sheets.map(({ rows }) => `${papaParse().unparse(rows, { newline: "\n" })}\n`);
  const named = new Map(sheets.map((sheet, index) => [sheet.name, textSource(name, texts[index])]));
  return Object.assign(textSource(name, texts[0]), { workbook: { sheets: named, mergesRows } });
}

export function decodeSource(name: string, content: Uint8Array): Source {
  const files = isZip(content) ? filesInZip(name, content) : undefined;
  if (files?.has("xl/workbook.xml")) return workbookSource(name, files);
  const unzipped = files ? onlyFileOf(name, files) : content;
  const bytes = Buffer.from(unzipped.buffer, unzipped.byteOffset, unzipped.length);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (bytes.subarray(0, 4).toString("hex") === "d0cf11e0")
    throw new InputError(name, undefined, "this is an old or encrypted workbook; save its sheet as CSV");
  // Ctrl-Z is how DOS tools end a file; `trim` covers the byte-order marks inside joined files.
  const text = decodeText(isGzip ? gunzip(name, bytes) : bytes).replaceAll("\x1a", "");
  if (text.includes("\0")) throw new InputError(name, undefined, "this is a binary file, not text; save it as UTF-8");
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) throw new InputError(name, 1, "this is a web page or XML, not data");
  return textSource(name, text);
}

function textSource(name: string, text: string): Source {
  let lines: string[] | undefined;
  return {
    name,
    text,
    get lines() {
      lines ??= new LineCursor({ name, text }).rest();
      return lines;
    },
  };
}

function gunzip(name: string, bytes: Buffer): Buffer {
  try {
    // A stream ends with its unpacked size. One chunk of that size spares a second copy of it all.
    const chunkSize =
      Math.min(LARGEST_BYTES, bytes.length < 4 ? 0 : bytes.readUInt32LE(bytes.length - 4)) + CHUNK_BYTES;
    return gunzipSync(bytes, { maxOutputLength: LARGEST_BYTES, chunkSize });
  } catch (error) {
    const tooLarge = error instanceof RangeError;
    throw new InputError(name, undefined, tooLarge ? `unpacked, it is ${TOO_LARGE}` : "damaged or cut-off gzip data");
  }
}

/** A byte-order mark decides, if there is one. Libraries that guess among more encodings garble short tables. */
export function decodeText(bytes: Uint8Array): string {
  return legacyHookDecode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");
}

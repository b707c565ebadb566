import type Zip from "adm-zip";
import { InputError, quote } from "../../basics/errors.ts";

/** Of any file, also once it is unpacked. */
export const LARGEST_MEBIBYTES = 256;
/** Folders, and what macOS adds to an archive. */
const NO_DATA = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|mimetype)$/;

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5);
}

/** By their paths. Each is unpacked only when called for, and then checked against its checksum. */
export function filesInZip(name: string, archive: Uint8Array): Map<string, () => Buffer> {
  function unlessDamaged<Content>(read: () => Content): Content {
    try {
      return read();
    } catch {
      throw new InputError(name, undefined, "damaged, encrypted or cut-off zip data");
    }
  }
  const Reader: typeof Zip = require("adm-zip");
  const files = unlessDamaged(() => new Reader(Buffer.from(archive)).getEntries()).filter(
    ({ entryName }) => !NO_DATA.test(entryName),
  );
  if (files.reduce((size, { header }) => size + header.size, 0) > LARGEST_MEBIBYTES * 2 ** 20)
    throw new InputError(name, undefined, `unpacked, it is larger than the limit of ${LARGEST_MEBIBYTES} MiB`);
  return new Map(files.map((file) => [file.entryName, () => unlessDamaged(() => file.getData())]));
}

export function onlyFileOf(name: string, archive: Map<string, () => Buffer>): Uint8Array {
  const refusal = (cause: string) => new InputError(name, undefined, cause);
  const files = [...archive];
  if (files.some(([path]) => WORKBOOK_PART.test(path)))
    throw refusal("this is a workbook, but not in the format XLSX; save it so, or its sheet as CSV");
  if (files.length === 0) throw refusal("the zip holds no file");
  const [[path, unpack]] = files;
  if (files.length > 1)
    throw refusal(`the zip holds ${files.length} files, such as ${quote(path)}; unpack it, and name one`);
  return unpack();
}

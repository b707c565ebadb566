import { type UnzipFileInfo, unzipSync } from "fflate/browser";
import { InputError, quote } from "../../basics/errors.ts";

/** Folders, and what macOS adds to an archive. */
const NO_DATA = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|mimetype)$/;

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5);
}

function unzip(name: string, archive: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Uint8Array[] {
  try {
    return Object.values(unzipSync(archive, { filter }));
  } catch {
    throw new InputError(name, undefined, "damaged, encrypted or cut-off zip data");
  }
}

/** Lists them without unpacking any. */
export function filesInZip(name: string, archive: Uint8Array, largestMebibytes: number): string[] {
  const files: UnzipFileInfo[] = [];
  unzip(name, archive, (file) => {
    if (!NO_DATA.test(file.name)) files.push(file);
    return false;
  });
  if (files.reduce((size, file) => size + file.originalSize, 0) > largestMebibytes * 2 ** 20)
    throw new InputError(name, undefined, `unpacked, it is larger than the limit of ${largestMebibytes} MiB`);
  return files.map((file) => file.name);
}

export function unzipOnlyFile(name: string, archive: Uint8Array, largestMebibytes: number): Uint8Array {
  const refusal = (cause: string) => new InputError(name, undefined, cause);
  const files = filesInZip(name, archive, largestMebibytes);
  if (files.some((file) => WORKBOOK_PART.test(file))) throw refusal("this is a workbook; save its sheet as CSV");
  if (files.length === 0) throw refusal("the zip holds no file");
  if (files.length > 1)
    throw refusal(`the zip holds ${files.length} files, such as ${quote(files[0])}; unpack it, and name one`);
  return unzip(name, archive, (file) => file.name === files[0])[0];
}

import { type UnzipFileInfo, unzipSync } from "fflate/browser";
import { InputError, quote } from "../../basics/errors.ts";

/** Folders, and what macOS adds to an archive. */
const NO_DATA = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|mimetype)$/;

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5);
}

export function unzipOnlyFile(name: string, archive: Uint8Array, largestMebibytes: number): Uint8Array {
  const refusal = (cause: string) => new InputError(name, undefined, cause);
  function unzip(filter: (file: UnzipFileInfo) => boolean): Uint8Array[] {
    try {
      return Object.values(unzipSync(archive, { filter }));
    } catch {
      throw refusal("damaged, encrypted or cut-off zip data");
    }
  }

  const files: UnzipFileInfo[] = [];
  unzip((file) => {
    if (!NO_DATA.test(file.name)) files.push(file);
    return false;
  });
  if (files.some((file) => WORKBOOK_PART.test(file.name))) throw refusal("this is a workbook; save its sheet as CSV");
  if (files.length === 0) throw refusal("the zip holds no file");
  if (files.length > 1)
    throw refusal(`the zip holds ${files.length} files, such as ${quote(files[0].name)}; unpack it, and name one`);
  if (files[0].originalSize > largestMebibytes * 2 ** 20)
    throw refusal(`unpacked, it is larger than the limit of ${largestMebibytes} MiB`);
  return unzip((file) => file.name === files[0].name)[0];
}

import { InputError } from "../../../common/basics/errors.ts";
import type { Source } from "../../../common/formats/text/source.ts";
import type { Conventions } from "../data/cells.ts";
import type { Examples, Feature } from "../data/matrix.ts";
import type { Model } from "./model.ts";

/** All that predicting and explaining need. Version 2 has no dates and times, and version 1 no measurements, nor the fields marked as newer. */
export interface SavedModel extends Model, Pick<Conventions, "missing"> {
  classes: string[];
  features: Feature[];
  scale: number;
  idColumn?: string;
  /** The training table's columns that were not features. */
  otherColumns: string[];
  /** Newer, as is `missing`. */
  training?: { classColumn: string; positive?: string; hasHeader: boolean; fingerprint: number };
}

const FORMAT = "minereduce-classifier";
const VERSION = 3;
const READABLE_VERSIONS = [1, 2, VERSION];

/** FNV-1a. A damaged model would otherwise predict nonsense without a word. */
function checksumOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** Tells the rows that a model was trained on from others, in whatever file they come. */
export function fingerprintOf({ labels, rows }: Examples): number {
  return checksumOf(`${labels} ${rows.first} ${rows.value.reduce((sum, value) => sum + value, 0)}`);
}

/** JSON writes each number with all the digits that it needs, so the model read back is the same to the bit. */
export function formatModel(model: SavedModel): string {
  const text = JSON.stringify(model);
  return `{"format":"${FORMAT}","version":${VERSION},"checksum":${checksumOf(text)},"model":${text}}\n`;
}

export function readModel({ name, text }: Source): SavedModel {
  const refusal = (cause: string) => new InputError(name, undefined, cause);
  if (!text.includes(`"${FORMAT}"`)) throw refusal("this is not a model written by ensemble-classifier train");
  let file: { version?: number; checksum?: number; model?: SavedModel };
  try {
    file = JSON.parse(text.trim());
  } catch {
    throw refusal("the model is cut off or damaged");
  }
  if (!READABLE_VERSIONS.includes(file.version as number))
    throw refusal(`the model has version ${file.version}, but this program reads versions 1 to ${VERSION}`);
  if (!file.model || file.checksum !== checksumOf(JSON.stringify(file.model)))
    throw refusal("the model is damaged: its checksum is wrong");
  return file.model;
}

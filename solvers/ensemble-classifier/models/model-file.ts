import { InputError } from "../../../common/basics/errors.ts";
import type { Source } from "../../../common/formats/text/source.ts";
import type { Feature } from "../data/matrix.ts";
import type { Model } from "./model.ts";

/** All that predicting needs. */
export interface SavedModel extends Model {
  classes: string[];
  features: Feature[];
  scale: number;
  idColumn?: string;
  /** The training table's columns that were not features. */
  otherColumns: string[];
}

const FORMAT = "minereduce-classifier";
const VERSION = 1;

/** FNV-1a. A damaged model would otherwise predict nonsense without a word. */
function checksumOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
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
  if (file.version !== VERSION)
    throw refusal(`the model has version ${file.version}, but this program reads version ${VERSION}`);
  if (!file.model || file.checksum !== checksumOf(JSON.stringify(file.model)))
    throw refusal("the model is damaged: its checksum is wrong");
  return file.model;
}

// Checks on nested data: JSON that a user wrote, or what a caller of the library gives.

import * as v from "valibot";
import { InputError } from "../../basics/errors.ts";
import { describeRange, isWithin, nearName, type Range } from "../../basics/values.ts";

export function numberWithin(range: Range) {
  const message = `must be ${describeRange(range)}`;
  return v.pipe(
    v.number(message),
    v.check((value) => isWithin(range, value), message),
  );
}

export const anyText = () => v.string("must be a text");

export function listOf<Entry extends v.GenericSchema>(entry: Entry, most = Infinity) {
  return v.pipe(v.array(entry, "must be a list"), v.maxLength(most, `has more entries than the limit of ${most}`));
}

export function windowWithin(range: Range) {
  return v.pipe(
    listOf(numberWithin(range)),
    v.length(2, "must be [start, end]"),
    v.check(([start, end]) => start <= end, "must not end before it starts"),
  );
}

/** `onStranger` hears of a key that is unknown, and no slip for a known one. Without it, any unknown key is refused. */
export function objectOf<Entries extends v.ObjectEntries>(
  entries: Entries,
  onStranger?: (key: string) => void,
): v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const known = Object.keys(entries);
  return v.pipe(
    v.looseObject(entries, ({ expected }) => (expected === "Object" ? "must be an object" : "is missing")),
    v.rawCheck(({ dataset, addIssue }) => {
      for (const key of dataset.typed ? Object.keys(dataset.value) : []) {
        if (Object.hasOwn(entries, key)) continue;
        const near = nearName(key, known);
        const advice = near ? `did you mean ${near}?` : `there are ${known.join(", ")}`;
        if (near || !onStranger) addIssue({ message: `has the unknown key ${JSON.stringify(key)}; ${advice}` });
        else onStranger(key);
      }
    }),
  );
}

/** The data as the schema gives it, or else one line on its first fault. */
export function checked<Schema extends v.GenericSchema>(schema: Schema, data: unknown, fileName: string) {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message, input, kind }] = result.issues;
  const place = path.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  const isShown = input !== undefined && (typeof input !== "object" || (input === null && kind === "schema"));
  const found = isShown ? `, not ${JSON.stringify(input)?.slice(0, 40)}` : "";
  throw new InputError(fileName, undefined, `${place.slice(1) || "the whole"} ${message}${found}`);
}

import { expect, test } from "vitest";
import { readFacilityFile } from "../../../common/formats/facilities/dzn.ts";
import { dznText, PAIR } from "../../support/facilities.ts";
import { sourceOf } from "../../support/instances.ts";

const TEXT = dznText(PAIR);
const read = (text) =>
  Object.fromEntries(Object.entries(readFacilityFile(sourceOf(text))).map(([key, values]) => [key, [...values]]));

test.each([
  ["as written", TEXT],
  [
    "with the other names",
    TEXT.replace("Warehouses", "Facilities")
      .replace("Stores", "customers")
      .replace("Goods", "DEMAND")
      .replace("Supply", "Shipping"),
  ],
  ["with its keys in reverse", TEXT.split(";").reverse().join(";\n")],
  ["as Windows saves it", `\ufeff% a pair\r\n${TEXT.replaceAll("\n", "\t% note\r\n").replace("20", "2e1")}`],
])("an instance is read %s", (_, text) => {
  expect(read(text)).toEqual({ ...PAIR, unitCost: PAIR.unitCost.flat(), pairs: [0, 2] });
});

test.each([
  [TEXT.slice(0, TEXT.indexOf("|0")), ":7: the file ends inside SupplyCost, after 4 entries"],
  [TEXT.slice(0, TEXT.indexOf("IncompatiblePairs")), "is missing; is the file cut off?"],
  [TEXT.replace("2, 3", "2, 3, 4"), ":8: a row of SupplyCost has 3 entries, but the first has 2"],
  [TEXT.replace("7, 9", "7"), ":3: Capacity has 1 entries, not 2"],
  [TEXT.replace("7, 9", "7, 9.5"), ":3: an entry of Capacity must be an integer from 0 to 1000000000, not 9.5"],
  [TEXT.replace("|1, 3|", "|1, 4|"), "incompatible pair 1 names customer 4, but there are 3 customers"],
  [`${TEXT}Depots = 2;`, '"Depots" is not a key of a facility location instance'],
  ["Warehouses = 20000; Stores = 20000;", "400000000 pairs of a customer and a facility are above the limit"],
])("bad instance %# is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

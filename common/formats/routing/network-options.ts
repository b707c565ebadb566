// The options that say what vehicles a routing problem has.

import { forReading, option } from "../../basics/options.ts";
import { COUNT, NOT_NEGATIVE } from "../../basics/values.ts";

export const FLEET_OPTIONS = {
  capacity: forReading(
    option.number("Q", NOT_NEGATIVE, "what a vehicle carries; needed for a table, and replaces a file's"),
  ),
  vehicles: forReading(option.number("N", COUNT, "the most routes; replaces a file's")),
  open: option.switch("routes end at their last customer"),
};

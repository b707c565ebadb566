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

export const SPEED_OPTION = forReading(
  option.number("KMH", { min: 0.1, max: 10_000 }, "gives the travel times, where no matrix has durations"),
);

export const OBJECTIVE_OPTION = option.choice(
  ["distance", "vehicles"],
  "least distance or cost, or fewest routes and then that (default distance)",
);

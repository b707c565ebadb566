// The options that routing problems share.

import { forReading, option } from "../../basics/options.ts";
import { COUNT, NOT_NEGATIVE } from "../../basics/values.ts";

export const TABLE_OPTIONS = {
  depot: forReading(option.text("NAME", "the depot among a table's stops (default: the first row)")),
  matrix: forReading(option.input("road distances between a table's stops: a square table, or OSRM's JSON")),
};

export const FLEET_OPTIONS = {
  capacity: forReading(
    option.number("Q", NOT_NEGATIVE, "what a vehicle carries; needed for a table, and replaces a file's"),
  ),
  vehicles: forReading(option.number("N", COUNT, "the most routes; replaces a file's")),
  open: option.switch("routes end at their last customer"),
};

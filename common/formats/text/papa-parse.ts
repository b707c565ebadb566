import type Papa from "papaparse";

/** Loaded on first use, since most runs read no table. */
export const papaParse = (): typeof Papa => require("papaparse");

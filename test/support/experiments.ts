import { runProgram } from "./programs.ts";

export const minereduce = (...words) => runProgram("minereduce", words);

export const suiteText = (...rows) => ["problem\tinstance\tseconds\tbks\toptions", ...rows].join("\n");

/** A name that any shell would mangle. */
export const AWKWARD = `it's "a" $(cross) 100%j`;

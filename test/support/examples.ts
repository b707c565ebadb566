import { PROBLEMS } from "../../scripts/programs.mjs";
import { inProject } from "./programs.ts";

export const EXAMPLES = PROBLEMS.map((entry) => ({ ...entry, path: inProject(entry.example) }));

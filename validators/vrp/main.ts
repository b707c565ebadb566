import { runValidatorProgram } from "../validator-program.ts";
import { validator } from "./check.ts";

runValidatorProgram(validator);

// AILS-II, by Máximo, Cordeau and Nascimento. It takes no seed, and prints costs alone.
import { instancePath, runJava } from "./adapter.mjs";

const words = ["SearchMethod.AILSII", "-file", instancePath, "-rounded", "true"];
await runJava("AILS-II/classes", words, /solution quality: (\S+)/);

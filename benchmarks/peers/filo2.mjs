// FILO2, by Accorsi and Vigo, for its published 100,000 iterations. That takes longer than our limits.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { instancePath, peerPath, relayCosts, scratch, seed } from "./adapter.mjs";

const content = readFileSync(instancePath);
const plain = join(scratch, "instance.vrp");
writeFileSync(plain, instancePath.endsWith(".gz") ? gunzipSync(content) : content);
const settings = ["--coreopt-iterations", "100000", "--outpath", `${scratch}/`, "--seed", seed];
await relayCosts([peerPath("filo2/build/filo2"), plain, ...settings]);
console.log(readFileSync(`${plain}_seed-${seed}.vrp.sol`, "utf8"));

// Writes dist/bin/NAME: a copy of the running Node.js with the program's bundle inside, as a single executable.
import "./build.mjs";
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROGRAMS, ROOT } from "./programs.mjs";

/** The marker in Node.js's binary that postject flips to say that a program is inside. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
const IS_MAC = process.platform === "darwin";
const SUFFIX = process.platform === "win32" ? ".exe" : "";

const binFolder = join(ROOT, "dist/bin");
mkdirSync(binFolder, { recursive: true });
const scratch = mkdtempSync(join(ROOT, "dist/packaging-"));

/** @type {(command: string, ...words: string[]) => void} */
const run = (command, ...words) => void execFileSync(command, words, { cwd: scratch, stdio: "pipe" });

try {
  for (const name of Object.keys(PROGRAMS)) {
    const config = { main: `../${name}.cjs`, output: "blob", disableExperimentalSEAWarning: true };
    writeFileSync(join(scratch, "sea.json"), JSON.stringify(config));
    run(process.execPath, "--experimental-sea-config", "sea.json");

    const executable = join(scratch, name + SUFFIX);
    copyFileSync(process.execPath, executable);
    chmodSync(executable, 0o755);
    const postject = [join(ROOT, "node_modules/postject/dist/cli.js"), executable, "NODE_SEA_BLOB", "blob"];
    if (IS_MAC) run("codesign", "--remove-signature", executable);
    run(process.execPath, ...postject, "--sentinel-fuse", FUSE, "--macho-segment-name", "NODE_SEA");
    if (IS_MAC) run("codesign", "--sign", "-", executable);

    renameSync(executable, join(binFolder, name + SUFFIX));
    console.log(`dist/bin/${name}${SUFFIX}`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}

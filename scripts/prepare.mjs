// npm's `prepare`: builds the package, as an install from a git URL needs.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";
import "./build.mjs";
import { ROOT } from "./install.mjs";

const { npm_config_cache: cache, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isNested } = process.env;

// Under --global, npm prepares its clone with a nested install that is global too, and so links the package to a folder
// that it is about to delete. Once that install is over, the link must make way for the package.
if (cache && prefix && !isNested) {
  const clone = realpathSync(ROOT);
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "minereduce");
  if (existsSync(installed) && realpathSync(installed) === clone && clone.startsWith(realpathSync(cache) + sep)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, systemCause, UserError } from "../../common/basics/errors.ts";

function faultOfFile(path: string): string | undefined {
  try {
    return statSync(path).isDirectory() ? systemCause({ code: "EISDIR" }) : undefined;
  } catch (error) {
    return systemCause(error);
  }
}

const partsOf = (path: string) => path.split(/[\\/]/);

/** How many parts two paths have in common at their ends. */
function commonEnd(first: string, second: string): number {
  const others = partsOf(second).reverse();
  const parts = partsOf(first).reverse();
  const differing = parts.findIndex((part, index) => part !== others[index]);
  return differing < 0 ? parts.length : differing;
}

/** Finds a suite's instances where it says, or else by their names anywhere below a folder of data. */
export class InstanceFinder {
  private readonly inData: string[];

  constructor(
    private readonly suitePath: string,
    private readonly data?: string,
  ) {
    try {
      const names = data === undefined ? [] : readdirSync(data, { recursive: true, encoding: "utf8" });
      this.inData = names.map((name) => join(data as string, name));
    } catch (error) {
      throw new UserError(`--data ${data}: ${systemCause(error)}`);
    }
  }

  /** Returns an absolute path. */
  find(written: string, line: number): string {
    const { suitePath, data } = this;
    const own = resolve(dirname(suitePath), written);
    const fault = faultOfFile(own);
    if (!fault) return own;
    const refusal = (cause: string) => new InputError(suitePath, line, cause);
    if (data === undefined)
      throw refusal(`${own}: ${fault}${existsSync(own) ? "" : "; if it is elsewhere, give --data DIR"}`);
    const namesakes = this.inData.filter((path) => commonEnd(path, written) > 0 && !faultOfFile(path));
    const longest = Math.max(...namesakes.map((path) => commonEnd(path, written)));
    const [found, other] = namesakes.filter((path) => commonEnd(path, written) === longest).sort();
    if (!found) throw refusal(`${basename(written)} is neither at ${own} nor anywhere in ${data}`);
    if (other) throw refusal(`${written} could be ${found} or ${other}`);
    return resolve(found);
  }
}

// Another solver, called through the shell.
import { writeFileSync } from "node:fs";
import { UserError } from "../../common/basics/errors.ts";
import { unknownName } from "../../common/basics/values.ts";
import type { Setting } from "../results.ts";
import { countRoutes } from "../routes-first.ts";

const PLACEHOLDERS = ["{instance}", "{seconds}", "{seed}", "{output}"];
const COST_LINE = /^\s*cost\b\s*(?:[:=]\s*)?([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?!\w|[.,]\d)/i;
const SOLUTION_LINE = /^\s*(route\s*(#\s*)?\d+\s*:|types\s*:|tour\s*:|cover\s*:|\{\s*\()/i;

/** The values reach the shell as its arguments, quoted to suit where they stand, so that none is ever read as code. */
export function scriptOf(template: string): string {
  if (!template.includes("{instance}"))
    throw new UserError("--command must have {instance} where the file's name goes");
  let openQuote = "";
  return template.replace(/\\?["']|\\\\|(?<!\$)\{[a-z]+\}/g, (token) => {
    if (token.startsWith("{")) {
      const position = PLACEHOLDERS.indexOf(token) + 1;
      // Within single quotes, braces may well be awk's.
      if (position === 0 && openQuote === "'") return token;
      if (position === 0) throw unknownName("placeholder", token, PLACEHOLDERS);
      return openQuote === '"' ? `\${${position}}` : `${openQuote}"\${${position}}"${openQuote}`;
    }
    const sign = openQuote === "'" ? token.slice(-1) : token;
    if (sign === openQuote) openQuote = "";
    else if (openQuote === "" && sign.length === 1) openQuote = sign;
    return token;
  });
}

export function rivalCommand(template: string, { instance, seconds, seed }: Setting, outputPath: string): string[] {
  return ["/bin/sh", "-c", scriptOf(template), "command", instance, String(seconds), seed, outputPath];
}

/** Turns what a rival prints into a stream like ours, with times by our clock. Solutions that are no better are dropped. */
export class StreamStamper {
  cost = Infinity;
  /** Whether that cost came with a solution. */
  hasSolution = false;
  private routes = Infinity;
  private pending = "";

  constructor(
    private readonly descriptor: number,
    private readonly countsRoutes = false,
  ) {}

  take(line: string, seconds: number): void {
    if (SOLUTION_LINE.test(line)) this.pending += `${line.trim()}\n`;
    const [, stated] = COST_LINE.exec(line) ?? [];
    if (stated === undefined) return;
    const routes = (this.countsRoutes && countRoutes(this.pending)) || this.routes;
    if (routes < this.routes || (routes === this.routes && Number(stated) < this.cost)) {
      this.routes = routes;
      this.cost = Number(stated);
      this.hasSolution = this.pending !== "";
      writeFileSync(this.descriptor, `${this.pending}Time ${seconds.toFixed(3)}\nCost ${stated}\n`);
    }
    this.pending = "";
  }
}

import { join } from "node:path";
import { UserError } from "../../../common/cli/errors.ts";
import { refuseOverwrite } from "../../../common/cli/output-paths.ts";
import type { Command } from "../../../common/cli/program.ts";
import { AtomicFile } from "../../../common/formats/atomic-file.ts";
import { formatCsv } from "../../../common/formats/spreadsheet.ts";
import { RESULTS_FILE } from "../results.ts";
import { standingsIn } from "./analysis.ts";
import { type Contest, readContest } from "./contest.ts";
import { heatTable } from "./tables.ts";

function csvOf({ entrants, heats }: Contest): string {
  const tables = heats.map((heat) => heatTable(entrants, heat, standingsIn(heat)));
  const rows = heats.flatMap(({ name, reference }, index) => {
    return tables[index].slice(1).map(([entrant, valid, ...figures]) => {
      // A spreadsheet would take "3/3" for a date.
      return [
        name,
        reference < Infinity ? String(reference) : "",
        entrant,
        valid.replace("/", " of "),
        ...figures.map((cell) => (cell === "-" ? "" : cell)),
      ];
    });
  });
  return formatCsv([["instance", "reference", ...tables[0][0]], ...rows]);
}

export const report: Command = {
  summary: "Compares the results of bench in one HTML page, with tables, tests and plots. The first is the baseline.",
  usage: ["minereduce report DIR... -o report.html [--csv FILE]"],
  example: "minereduce report results/off results/on -o report.html",
  options: {
    output: { short: "o", value: "FILE.html", help: "the page to write" },
    csv: { value: "FILE", help: "write a row for each instance and entrant" },
    "target-gap": { value: "PERCENT", help: "of the time-to-target plots (default: the worst final cost)" },
  },
  async run(line) {
    const folders = [...new Set([...line.positionals, ...line.rest])];
    if (folders.length === 0) throw new UserError("missing DIR; see --help");
    if (!line.has("output") && !line.has("csv")) throw new UserError("missing -o FILE.html; see --help");
    const targetGap = line.number("target-gap", { min: -100, max: Infinity });
    refuseOverwrite("--csv", line.text("csv"), { "the page": line.text("output") });
    const [page, csv] = ["output", "csv"].map((option) => {
      const path = line.text(option);
      for (const folder of folders) refuseOverwrite(`--${option}`, path, { "the results": join(folder, RESULTS_FILE) });
      return path === undefined ? undefined : new AtomicFile(path);
    });
    const contest = await readContest(folders);
    csv?.write(csvOf(contest));
    // Loaded only now, so that the other commands do not wait for the plotting library.
    page?.write((await import("./page.ts")).reportPage(contest, targetGap));
    return 0;
  },
};

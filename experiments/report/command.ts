import { join } from "node:path";
import { UserError } from "../../common/basics/errors.ts";
import { option } from "../../common/basics/options.ts";
import { refuseOverwrite } from "../../common/cli/output-paths.ts";
import { command } from "../../common/cli/program.ts";
import { AtomicFile } from "../../common/formats/text/atomic-file.ts";
import { formatCsv } from "../../common/formats/text/spreadsheet.ts";
import { PAGE_FILE } from "../../common/report/html.ts";
import { RESULTS_FILE } from "../results.ts";
import { standingsIn } from "./analysis.ts";
import { type Contest, haveRoutes, readContest } from "./contest.ts";
import { LATEX_FILE, reportLatex } from "./latex.ts";
import { comparisonTable } from "./tables.ts";

const CSV_FILE = { noun: "a report in CSV", signs: [/^instance,reference,entrant,/] };

function csvOf({ entrants, comparisons }: Contest): string {
  const tables = comparisons.map((comparison) =>
    comparisonTable(entrants, comparison, standingsIn(comparison), haveRoutes(comparisons)),
  );
  const rows = comparisons.flatMap(({ name, reference }, index) => {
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

export const report = command({
  summary: "Compares the results of bench in one HTML page, with tables, tests and plots. The first is the baseline.",
  usage: ["minereduce report DIR... -o report.html [--csv FILE]"],
  example: "minereduce report results/off results/on -o report.html",
  options: {
    output: {
      short: "o",
      ...option.text("FILE", "the page to write; or, if its name ends in .tex, the tables in LaTeX"),
    },
    csv: option.text("FILE", "write a row for each instance and entrant"),
    targetGap: option.number(
      "PERCENT",
      { min: -100, max: Infinity },
      "of the time-to-target plots (default: the worst final cost)",
    ),
  },
  async run(line) {
    const folders = [...new Set(line.allOperands)];
    const values = line.values();
    if (folders.length === 0) throw new UserError("missing DIR; see --help");
    if (!values.output && !values.csv) throw new UserError("missing -o FILE.html; see --help");
    const isLatex = /\.tex$/i.test(values.output ?? "");
    const kinds = { output: isLatex ? LATEX_FILE : PAGE_FILE, csv: CSV_FILE };
    refuseOverwrite("--csv", values.csv, CSV_FILE, { "the page": values.output });
    const [page, csv] = (["output", "csv"] as const).map((name) => {
      const path = values[name];
      for (const folder of folders)
        refuseOverwrite(`--${name}`, path, kinds[name], { "the results": join(folder, RESULTS_FILE) });
      return path === undefined ? undefined : new AtomicFile(path);
    });
    const contest = await readContest(folders);
    csv?.write(csvOf(contest));
    // Loaded only now, so that the other commands do not wait for the plotting library.
    page?.write(isLatex ? reportLatex(contest) : (await import("./page.ts")).reportPage(contest, values.targetGap));
    return 0;
  },
});

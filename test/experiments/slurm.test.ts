// Against a stand-in for the faults of large clusters. test/tools/slurm.test.ts has a real, small one.
import { chmodSync, mkdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { suiteText } from "../support/experiments.ts";
import { CROSS, vrpText } from "../support/instances.ts";
import { readJsonLines, runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
file("cross.vrp", vrpText(CROSS));
const suite = file("suite.tsv", suiteText("cvrp\tcross.vrp\t60\t40"));

/** It takes three tasks at most, on the cluster "far". The queue is worked off when its second call in a run fails. */
const COMMANDS = {
  scontrol: 'echo "MaxArraySize = 1001"',
  sbatch: `
    for word; do case $word in --array=*) last=\${word#*0-};; --job-name=*) name=\${word#*=};; esac; done
    if [ $(($(wc -l <queue) + last)) -ge 3 ]; then
      echo "sbatch: error: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)" >&2
      exit 1
    fi
    cat >"$name.sh"; echo "$*" >>submitted; seq 0 "$last" | sed "s/$/ $name/" >>queue; echo "7;far"`,
  squeue: `
    case "$*$SQUEUE_PARTITION" in *=far*%j) ;; *) exit 0;; esac
    if [ -e running ] && [ -e asked ] && [ -s queue ]; then
      while read -r task name; do SLURM_ARRAY_TASK_ID=$task sh "$name.sh" </dev/null >/dev/null; done <queue
      : >queue; echo "Socket timed out on send/recv operation" >&2; exit 1
    fi
    [ -e running ] && touch asked; echo "CLUSTER: far"; cat queue`,
};

test.skipIf(process.platform === "win32")(
  "each run is made once, despite limits, filters and time-outs",
  { tags: "long" },
  () => {
    mkdirSync(file("bin"));
    for (const [name, script] of Object.entries(COMMANDS))
      chmodSync(file(`bin/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
    file("queue", "");
    const env = { PATH: `${file("bin")}:${process.env.PATH}`, SQUEUE_PARTITION: "other" };
    const words = ["bench", suite, "--out", "out", "--seeds", "1-4", "--slurm"];
    const bench = (...more) =>
      runProgram("minereduce", [...words, ...more, "--", "--work-limit", 1], { env, cwd: file("") });

    expect(bench("--sbatch", "clusters=far").stderr).toMatch(/submitted 2 .*\nsubmitted 1 .*\n1 runs must wait/);
    expect(readFileSync(file("submitted"), "utf8")).toContain("--hint=nomultithread");
    expect(bench().stderr).toMatch(/3 are in the queue\n1 runs must wait/);
    file("running", "");
    expect(bench("--wait")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("timed out on send/recv operation; will ask again"),
    });
    expect(readJsonLines(file("out/results.jsonl")).map(({ seed }) => seed)).toEqual(["1", "2", "3", "4"]);
  },
);

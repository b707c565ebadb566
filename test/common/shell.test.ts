// The programs among a shell's redirections, links, signals and limits.
import { spawn, spawnSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Budget } from "../../common/search/budget.ts";
import { suiteText } from "../support/experiments.ts";
import { inProject, readJsonLines, scratchFolder, solver, TOWN, validator } from "../support/programs.ts";

const file = scratchFolder();
const env = { PATH: process.env.PATH, NODE: process.execPath, DIST: inProject("dist"), TOWN, SHELL: "/bin/sh" };
const SOLVER = '"$NODE" "$DIST/cvrp-mdm-hgs.cjs" "$TOWN"';
const SOLVE = `${SOLVER} -q --work-limit 5`;
const shell = (script) => spawnSync("sh", ["-c", script], { cwd: file(""), env, encoding: "utf8", timeout: 60_000 });
const read = (name) => readFileSync(file(name), "utf8");
const until = (condition) => expect.poll(condition, { timeout: 60_000, interval: 20 }).toBe(true);
const lastEvent = (name) => readJsonLines(file(name)).at(-1);

describe.runIf(process.platform === "linux")("on Linux", () => {
  test.each([
    [`${SOLVE} -o /dev/stdout >> log`, /Time .*Route #1/s],
    [`${SOLVE} -o log >> log`, /Time .*Route #1/s],
    [`${SOLVE} -o /dev/fd/3 3>> log`, /Route #1/],
    [`${SOLVE} --trace /dev/stdout >> log`, /"start".*"end".*Route #1/s],
    [`${SOLVE} --trace /dev/stderr 2>> log`, /"start".*"end"/s],
    [`${SOLVE} | "$NODE" "$DIST/validate-cvrp.cjs" "$TOWN" - --plot /dev/stdout >> log`, /<svg/],
  ])("%s adds to the log", (script, added) => {
    file("log", "earlier lines\n");
    expect(shell(script).status).toBe(0);
    expect(read("log")).toMatch(/^earlier lines\n/);
    expect(read("log")).toMatch(added);
  });

  test.each(["--output", "--trace"])("%s writes to a named pipe, and does not wait long for its reader", (option) => {
    const pipe = `pipe${option}`;
    expect(shell(`mkfifo ${pipe}; ${SOLVE} ${option} ${pipe} >/dev/null & cat ${pipe}`).stdout).toMatch(/Cost|"end"/);
    expect(shell(`${SOLVE} ${option} ${pipe}`)).toMatchObject({
      status: 2,
      stderr: `cvrp-mdm-hgs: ${pipe}: cannot write: no program is reading this pipe\n`,
    });
  });

  test("links are followed, even to a file that is yet to be made", () => {
    mkdirSync(file("kept"));
    symlinkSync("kept/latest", file("link"));
    symlinkSync("best.txt", file("kept/latest"));
    expect(shell(`${SOLVE} -o link`).status).toBe(0);
    expect(lstatSync(file("link")).isSymbolicLink()).toBe(true);
    expect(validator(TOWN, file("kept/best.txt")).status).toBe(0);
    symlinkSync("circle", file("circle"));
    expect(solver(TOWN, "-o", file("circle")).stderr).toMatch(/circle: cannot write: .* lead in a circle\n$/);
  });

  test("a file keeps its mode, whatever the umask", () => {
    chmodSync(file("shared.txt", ""), 0o666);
    expect(shell(`umask 077; ${SOLVE} -o shared.txt`).status).toBe(0);
    expect(statSync(file("shared.txt")).mode & 0o777).toBe(0o666);
  });

  test.each([
    ["a solver", `${SOLVER} -t 1.5 --trace nohup.jsonl`, "nohup.jsonl", /\(time limit\)/],
    ["bench", `"$NODE" "$DIST/minereduce.cjs" bench suite.tsv --out runs --grace 60`, "runs/traces", /mean +1\/1/],
  ])("under nohup, %s outlives a hangup", async (_, call, signOfLife, ending) => {
    file("suite.tsv", suiteText(`cvrp\t${TOWN}\t1.5`));
    const child = spawn("sh", ["-c", `exec nohup ${call} > nohup.log 2>&1`], { cwd: file(""), env });
    const ended = new Promise((resolve) => child.on("exit", resolve));
    await until(() => existsSync(file(signOfLife)));
    child.kill("SIGHUP");
    expect(await ended).toBe(0);
    expect(read("nohup.log")).toMatch(ending);
  });

  test("a solver that loses its terminal saves its best and ends", async () => {
    const call = `exec ${SOLVER} -q -t 100 -o hangup.txt --trace hangup.jsonl 2> hangup.log`;
    const terminal = spawn("script", ["--quiet", "--command", call, "/dev/null"], { cwd: file(""), env });
    await until(() => existsSync(file("hangup.txt")));
    terminal.kill("SIGKILL");
    await until(() => read("hangup.jsonl").includes('"end"'));
    const { reason, cost } = lastEvent("hangup.jsonl");
    expect(reason).toBe("interrupted");
    await until(() => read("hangup.txt").includes(`Cost ${cost}`));
    expect(read("hangup.log")).toBe("");
  });

  test.each(["-t", "-S -t"])("under ulimit %s the best solution is saved", (limit) => {
    const { status, stdout } = shell(`ulimit ${limit} 2; ${SOLVER} -q -t 100 -o cpu.txt --trace cpu.jsonl`);
    const { reason, cost } = lastEvent("cpu.jsonl");
    expect([status, reason]).toEqual([0, "CPU limit"]);
    for (const text of [stdout, read("cpu.txt")]) expect(text).toContain(`Cost ${cost}\n`);
  });
});

test("a limit of CPU time ends a run before the clock does", () => {
  const { user, system } = process.cpuUsage();
  const spent = (user + system) / 1e6;
  const budgetOf = (cpuSeconds) => new Budget({ seconds: cpuSeconds, cpuSeconds }, () => 0);
  const [used, unused] = [budgetOf(spent), budgetOf(spent + 1000)];
  expect([used.exhausted, used.progress, used.stopReason, unused.exhausted]).toEqual([true, 1, "time limit", false]);
});

// A plan's page in Chromium.

import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { inProject, runProgram, scratchFolder } from "../support/programs.ts";

const path = scratchFolder()("plan.html");
const day = [inProject("examples/orders.csv"), "--fleet", inProject("examples/vans.csv"), "--speed", 20];
runProgram("vrp-mr-sisr", [...day, "--work-limit", 20, "-o", path, "--output-format", "html"]);
const browser = await chromium.launch({
  executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});
afterAll(() => browser.close());

async function opened(viewport = { width: 1200, height: 800 }) {
  const page = await browser.newPage({ viewport, offline: true });
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error));
  page.on("request", (request) => request.url().startsWith("http") && troubles.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  const box = async () => (await page.getAttribute("#map", "viewBox")).split(" ").map(Number);
  return { page, troubles, box };
}

const pagesIn = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("the map zooms and moves, with no network", async () => {
  const { page, troubles, box } = await opened();
  const [, , width] = await box();
  await page.getByLabel("Zoom in").click();
  const [left, , zoomed] = await box();
  expect(zoomed).toBeCloseTo(width / 2);
  await page.hover("#map");
  await page.mouse.down();
  await page.mouse.move(20, 400);
  expect((await box())[0]).toBeGreaterThan(left);
  expect(troubles).toEqual([]);
});

test("a chosen route is alone on the map, the timeline and the paper", async () => {
  const { page } = await opened();
  const routes = await page.locator(".sheet").count();
  expect(pagesIn(await page.pdf())).toBeGreaterThan(routes);
  await page.locator("nav button").nth(2).click();
  expect(
    await page.locator("[data-route]:visible").evaluateAll((parts) => parts.map((part) => part.dataset.route)),
  ).toEqual(["1", "1", "1"]);
  expect(await page.locator("#map .stop text:visible").count()).toBe(await page.locator("#sheet-1 tr[id]").count());
  expect(pagesIn(await page.pdf())).toBeLessThanOrEqual(2);
});

test("on a phone nothing is wider than the screen, and each stop has its link", async () => {
  const { page } = await opened({ width: 360, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.locator('tr[id] a[href*="destination=38."]').count()).toBe(60);
});

// Drives the workbench in a real Chromium: the one that CHROMIUM names, or else the first on the PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { reportMissing } from "../support/missing.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

if (!executablePath) reportMissing("what needs a browser (the workbench)", "Chromium is not installed");

export const launch = () =>
  chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", "--disable-lcd-text"] });

/** A fresh page on the service at `url`. `faults` gathers console errors, exceptions and calls to any other host. */
export async function openWorkbench(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  page.setDefaultTimeout(90_000);
  const faults: string[] = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
  await page.goto(url);

  async function visit(route) {
    await page.evaluate((hash) => location.assign(hash), `#/${route}`);
    await page.waitForSelector(`.intro > code:text-is("POST /v1/${route}")`);
  }

  /** Runs the request, waits for its plots, and gives the answer's status. */
  async function run() {
    await page.locator("form.request").evaluate(async (form) => {
      form.requestSubmit();
      await new Promise(requestAnimationFrame);
    });
    const settled =
      '[data-status="answered"]:has(.plots[aria-busy="false"]), [data-status="refused"], [data-status="lost"]';
    return (await page.waitForSelector(settled)).getAttribute("data-status");
  }

  /** The titles of the figures that have coloured marks on their canvas; axes and grids are grey. */
  const drawnFigures = () =>
    page.$$eval("figure", async (figures) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      return figures.map((figure) => {
        const canvas = figure.querySelector("canvas");
        const belowLegend = 30;
        const { data } = canvas
          .getContext("2d")
          .getImageData(0, belowLegend, canvas.width, canvas.height - belowLegend);
        let isDrawn = false;
        for (let k = 0; k < data.length && !isDrawn; k += 4)
          isDrawn = data[k + 3] > 100 && Math.abs(data[k] - data[k + 2]) > 35;
        return isDrawn ? figure.querySelector("b").textContent : "(blank)";
      });
    });

  const box = (pointer) => page.locator(`[id="field${pointer}"]`);
  const button = (name) => page.getByRole("button", { name, exact: true });
  return { page, faults, visit, run, drawnFigures, box, button };
}

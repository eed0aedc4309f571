import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { methods } from "../../src/methods/registry.ts";
import { fixture } from "../methods/models/import/support.ts";
import { startService, until } from "../support/service.ts";
import { executablePath, launch, openWorkbench } from "./browser.ts";

const KEY = "a-key-for-this-test-only";

/** Whether JSON holds something that must be plotted: a spectrum, or a run's times. */
const isPlottable = (result) =>
  /"(\w*[pP]oles|zeros|\w*[rR]oots)":\[\{|"(times|frequencies)":\[/.test(JSON.stringify(result));

describe.skipIf(!executablePath)("the workbench", () => {
  let service;
  let browser;
  let bench;

  /** The browser logs each refusal as an error of its own. */
  const expectLogged = (status) => expect(bench.faults.splice(0)).toEqual([expect.stringContaining(`${status}`)]);

  beforeAll(async () => {
    [service, browser] = await Promise.all([startService({ API_KEYS: KEY }), launch()]);
    bench = await openWorkbench(browser, service.url);
    await bench.page.getByLabel("API key").fill(KEY);
    await bench.page.keyboard.press("Enter");
    await bench.page.waitForSelector(".questions");
    expectLogged(401);
  });

  afterEach(() => expect(bench.faults.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), service?.stop()]));

  const textOf = (selector) => bench.page.locator(selector).first().innerText();
  const openFile = (name, content) =>
    bench.page.setInputFiles('input[type="file"]', {
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    });

  async function copied(what, language) {
    await bench.button(`Copy ${what}…`).click();
    await bench.page.getByRole("dialog").getByRole("button", { name: language }).click();
    const code = await bench.page.getByLabel("Code", { exact: true }).inputValue();
    await bench.page.keyboard.press("Escape");
    return code;
  }

  it("is served without a key, under a policy that allows nothing inline or foreign", async () => {
    const policy = (await service.send("/")).headers.get("content-security-policy");
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/unsafe|data:|\*|http/);
    expect(await bench.page.locator(".questions a").count()).toBe(methods.length);
  });

  it.each(methods.map(({ route }) => route))("shows the checks and plots of the example of %s", async (route) => {
    await bench.visit(route);
    const submitted = bench.page.waitForResponse("**/v1/jobs");
    expect(await bench.run()).toBe("answered");
    const { id } = await (await submitted).json();
    const { answer } = (await service.send(`/v1/jobs/${id}`, { headers: { authorization: `Bearer ${KEY}` } })).body;
    expect(await bench.page.locator(".passed .check").allInnerTexts()).toEqual(answer.checks.map(({ name }) => name));
    const figures = await bench.drawnFigures();
    expect(figures).not.toContain("(blank)");
    if (isPlottable(answer.result)) expect(figures).not.toEqual([]);
  });

  it("shows a plant before and after squaring-up, and sends it on", async () => {
    await bench.visit("squaring/up");
    await bench.run();
    expect((await bench.drawnFigures()).slice(0, 2)).toEqual(["Before: the plant as given", "After: the result"]);
    await bench.page.getByLabel("Send plant to").selectOption("analysis/zeros");
    await bench.button("Send").click();
    await bench.page.waitForSelector("text=from squaring/up");
    expect(await bench.run()).toBe("answered");
    expect(await textOf('dl div:has(dt:text-is("minimumPhase")) dd')).toBe("yes");
  });

  it("takes pasted matrices by keyboard alone, points at a bad one, and copies the result", async () => {
    const { page, box } = bench;
    await page.keyboard.press("/");
    await page.waitForSelector("#search:focus");
    await page.keyboard.type("equations/sylvester\n");
    await page.waitForSelector('h1:focus:has-text("Sylvester")');
    for (const [name, text] of Object.entries({ A: "1\t0,5\n0\t1", B: "[1]", C: "1 2 3" }))
      await box(`/${name}`).fill(text);
    await page.keyboard.press("Control+Enter");
    await page.waitForSelector('[id="field/C"][aria-invalid="true"]:focus');
    expect(await textOf('[id="faults/C"]')).toMatch(/must be 2 × 1/);
    expectLogged(422);
    await box("/C").fill("array([5., 4.])");
    expect(await bench.run()).toBe("answered");
    expect(await copied("result", "MATLAB")).toContain("X = [2;\n  2];");
    const curl = await copied("request", "curl");
    expect(curl).toContain(`${service.url}/v1/equations/sylvester`);
    expect(curl).not.toContain(KEY);
  });

  it("takes a dropped MAT file for the plant and its weights", async () => {
    await bench.visit("feedback/lqr");
    await bench.page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], "dense.mat"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [...fixture("dense.mat")],
    );
    await bench.page.waitForSelector("text=It sets plant, Q.");
    expect(await bench.box("/plant/A").inputValue()).toContain("-6.5  -11  -6");
    await bench.box("/R").fill("2");
    expect(await bench.run()).toBe("answered");
  });

  it("asks how to read an ambiguous recording, and reads it again", async () => {
    await bench.visit("identification/echo");
    await openFile("echo.csv", "1,5\n2,5\n");
    expect(await textOf(".reread .note")).toMatch(/two columns or one number/);
    expectLogged(422);
    await bench.page.getByLabel("How to read the file").fill("decimal=comma");
    await bench.button("Read again").click();
    await bench.page.waitForSelector("text=It sets samples.");
    expect(await bench.box("/samples").inputValue()).toBe("1.5  2.5");
  });

  it("keeps the names in a file as text", async () => {
    const name = "<b id=bold>level</b>";
    await bench.visit("models/import");
    await openFile("run.csv", `t,${name},flow\n0,1,2\n1,3,5\n`);
    await bench.page.waitForSelector("text=Read run.csv.");
    await bench.run();
    expect(await bench.drawnFigures()).toContain(name);
    expect(await bench.page.locator("#bold").count()).toBe(0);
  });

  it("shows the progress of long work, and cancels its job", async () => {
    const model = { states: ["x", "v"], derivatives: ["v", "-x"] };
    const times = Array.from({ length: 100 }, (_, k) => 2000 * k);
    await bench.visit("simulation/nonlinear");
    await openFile("long.json", JSON.stringify({ model, initialState: [1, 0], times }));
    await bench.page.waitForSelector("text=It is the whole request.");
    const submitted = bench.page.waitForResponse("**/v1/jobs");
    await bench.button("Run").click();
    await bench.page.getByRole("progressbar").waitFor();
    const cancelled = bench.page.waitForResponse((response) => response.request().method() === "DELETE");
    await bench.button("Cancel").click();
    expect((await cancelled).url()).toContain((await (await submitted).json()).id);
    expect(await textOf(".waiting")).toBe("Cancelled.");
  });

  it("fits a narrow screen, and turns dark", async () => {
    const { page } = bench;
    await page.setViewportSize({ width: 360, height: 700 });
    await bench.button("Methods").click();
    await page.getByLabel("Find a method").fill("squaring/up");
    await page.locator("nav a").first().click();
    await page.waitForSelector('h1:has-text("square")');
    await bench.run();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await bench.button("Dark").click();
    await until(async () => (await background()) !== light);
  });
});

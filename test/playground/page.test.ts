// The playground in a browser, from a file and with no network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { scratch, start } from "../compare/support.js";
import { describeWith, launchChromium } from "../support/services.js";

const write = (folder, out) => start(folder, ["playground", "--out", out]).ended;
const DISPLAY =
  "G =\n\n    s^2 + 3.146 s + 2.449\n  -------------------------\n  s^3 + 8.146 s^2 + 18.18 s + 12.25\n";
/** It takes minutes. */
const SLOW = { job: "roots", coefficients: "x^90000 + x + 1" };

it("replaces an earlier playground, and no other file", async () => {
  const folder = scratch({ "notes.html": "mine" });
  for (let i = 0; i < 2; i++) expect((await write(folder, "new/page.html")).status).toBe(0);
  expect(await write(folder, "notes.html")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("exists already"),
  });
  expect(readFileSync(join(folder, "notes.html"), "utf8")).toBe("mine");
});

describeWith("chromium", "the playground", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function open(query = {}, options = {}) {
    const { stdout } = await write(scratch(), "my page.html");
    const page = await browser.newPage({ offline: true, ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on(
      "request",
      (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${stdout.match(/file:\S+/)[0]}#${new URLSearchParams(query)}`);
    return page;
  }
  /** The text of a solver's finished card, once it has these words. */
  const shown = (page, hasText, index = 0) =>
    page
      .locator("section")
      .nth(index)
      .and(page.locator("[aria-busy=false]", { hasText }))
      .innerText();

  it("cancels a pasted display, and has the same state after a reload and after going back", async () => {
    const page = await open();
    await page.getByLabel("Transfer function", { exact: true }).fill(DISPLAY);
    expect(await shown(page, /denominators.\+.5\.0/)).toMatch(
      /Cancelled 2 pole-zero pairs.*Confidence/s,
    );
    expect(
      await page
        .locator("img")
        .evaluateAll((images) => Promise.all(images.map((image) => image.decode()))),
    ).toHaveLength(2);
    await page.reload();
    await page.getByRole("link", { name: "cancel nothing" }).click();
    expect(await shown(page, "Nothing cancels")).toContain("--degree 0");
    await page.goBack();
    // By keyboard, the focus stays with the answer. The choice goes with its problem.
    await page.getByRole("link", { name: "cancel nothing" }).press("Enter");
    await shown(page, "Nothing cancels");
    expect(await page.locator("section:focus").count()).toBe(1);
    await page.locator("textarea").fill("(s + 1)/(s^2 - 1)");
    expect(await shown(page, "Cancelled 1")).not.toContain("--degree");
    await page.goBack();
    await shown(page, "Cancelled 2");
    await page.getByText("residues", { exact: true }).click();
    await shown(page, "impulse");
    expect(await page.locator("textarea").inputValue()).toBe(DISPLAY);
  });

  it("works by keyboard alone: the job, the slider, a second solver and the lines", async () => {
    const page = await open({
      job: "rank",
      polynomials: "(x - pi)(x^2 + e)(x + 1)\n(x - pi)(x^2 + e)(x - 5)",
    });
    await shown(page, "by 3");
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "ArrowLeft", "Tab", "Tab", "Tab", "Tab", ...Array(9).fill("ArrowRight"));
    await press("Tab", "Tab", "g", "Tab", "Tab", "Enter");
    expect(await shown(page, "x^4 - 2.141593")).toContain("common divisor of degree 3");
    expect(await shown(page, "gauss-newton", 1)).toContain("coprime");
    while (!(await page.locator("button:focus", { hasText: "Python" }).count())) await press("Tab");
    await press("Enter");
    await shown(page, "nearpoly.gcd([");
  });

  it("stays alive through a long job, cancels it, and goes on", async () => {
    const page = await open(SLOW);
    await page.getByText(/, \d+ s$/).waitFor();
    await page.getByRole("button", { name: "Cancel" }).click();
    await shown(page, "Cancelled.");
    await page.getByRole("button", { name: "Solve" }).click();
    await page.getByText(/, \d+ s$/).waitFor();
    // A new question ends the old one too.
    await page.locator("textarea").fill("1 -3 3 -1");
    expect(await shown(page, "multiplicity 3")).toContain("nearpoly roots '1 -3 3 -1'");
  });

  it("shows text as text, in an answer and in an error", async () => {
    const markup = "</textarea></script><img src=x onerror=alert(1)>";
    const page = await open({ job: "roots", coefficients: `# ${markup}\n1 -3 2` });
    expect(await shown(page, "2 simple roots")).toContain(markup);
    await page.getByText("Options", { exact: true }).click();
    await page.getByLabel("Caution").fill(markup);
    expect(await shown(page, "must be a number")).toContain(markup);
    expect(await page.locator("img").count()).toBe(0);
  });

  it("says what it left out of a link", async () => {
    const page = await open({ job: "roots", coefficients: "1 -3 2", solver: "nope", degre: "1" });
    await shown(page, "2 simple roots");
    expect(await page.getByRole("alert").innerText()).toMatch(/left out: solver, degre\.$/);
  });

  it("fits a phone, with plots drawn at its width", async () => {
    const query = {
      job: "zpk",
      transferFunction: "1/((s + 1)^2 (s^2 + s + 3))",
      versus: "stln",
      exact: "true",
    };
    const page = await open(query, { viewport: { width: 360, height: 700 }, hasTouch: true });
    await Promise.all([0, 1].map((i) => shown(page, /./, i)));
    await page
      .locator("img")
      .first()
      .evaluate((image) => image.decode());
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    expect(await page.evaluate("document.images[0].naturalWidth")).toBeLessThan(360);
  });
});

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, expect, it } from "vitest";
import { compare } from "@nearpoly/harness";
import { describeWith, launchChromium } from "../support/services.js";
import { CLI, experimentOf, scratch } from "./support.js";

const MARKUP = '</title></svg><img src="x.png" onerror="window.ran=1">';
const LABELS = ["</script><script>", "=1+1", "@A1\n,x", 'a;=1;"-2\t+3', MARKUP];

async function awkwardRun() {
  const solvers = [...LABELS.map((label) => ({ solver: "knows", label })), "throws"];
  const published = [{ source: MARKUP, solver: "=1+1", value: 97.5 }];
  const problems = [
    { name: `-${MARKUP}`, family: "root-at-one", noiseLevels: [0, 1e-8], published },
  ];
  const experiment = experimentOf(solvers, { name: MARKUP, description: MARKUP, problems });
  return (await compare(experiment, { out: scratch(), workers: 1 })).folder;
}

it("keeps users' text as text in a spreadsheet", async () => {
  const folder = await awkwardRun();
  for (const name of ["results.csv", "summary.csv"]) {
    const text = readFileSync(join(folder, name), "utf8");
    for (const cell of [",</script><script>,", `,'=1+1,`, `,"'@A1\n,x",`, `"'-</title>`])
      expect(text).toContain(cell);
    // Whatever a spreadsheet splits on, and whether or not it heeds the quotes.
    expect(text).not.toMatch(/(^|[,;\t])"*[=@+-]/m);
  }
});

describeWith("chromium", "the report in Chromium, with the network off", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
    return () => browser.close();
  });

  async function opened(folder, options = {}) {
    const page = await browser.newPage({ offline: true, ...options });
    const events = [];
    page.on("request", (request) => events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", (error) => events.push(error.message));
    const url = pathToFileURL(join(folder, "report.html")).href;
    await page.goto(url);
    expect(events.splice(0)).toEqual([url]);
    return { page, events };
  }

  it("shows every table and chart, fetches nothing, and keeps users' text as text", async () => {
    // Without the page's own policy, which would hide a lapse in escaping.
    const { page, events } = await opened(await awkwardRun(), { bypassCSP: true });
    await page.locator("tbody tr").first().click();
    await page.keyboard.press("Escape");
    await page.getByRole("cell", { name: "no luck" }).click();
    expect(await page.textContent("dialog")).toContain(MARKUP);
    expect(events).toEqual([]);
    expect([await page.locator("script").count(), await page.locator("img, b").count()]).toEqual([
      2, 0,
    ]);
    expect([await page.title(), await page.textContent("h1")]).toEqual([MARKUP, MARKUP]);
    expect(await page.locator("td").allTextContents()).toEqual(
      expect.arrayContaining([
        ...LABELS,
        "97.5%",
        "100% (61–100)",
        expect.stringContaining("<b>no luck</b>"),
      ]),
    );
    // The solvers that tie must each have a place of their own.
    const charts = await page.locator(".chart > svg").evaluateAll((all) =>
      all.map((svg) => ({
        title: svg.querySelector("title").textContent,
        legend: [...svg.querySelectorAll(":scope > text")].map((text) => text.textContent),
        places: new Set(
          [...svg.querySelectorAll("[aria-label=dot] > *")]
            .map((dot) => dot.getBoundingClientRect())
            .map(({ x, width }) => Math.round(x + width / 2)),
        ).size,
      })),
    );
    expect(charts.map(({ title, places }) => [title, places])).toEqual([
      ["Profile by time: gcd", 6],
      ["Profile by backward error: gcd", 6],
      ["Success against degree, noise 0", 6],
      ["Success against degree, noise 1e-8", 6],
      ["Forward error against noise", 10],
      ["Backward error against noise", 10],
      ["Time against size", 5],
    ]);
    for (const { legend } of charts) expect(legend).toEqual(expect.arrayContaining(LABELS));
  });

  it("sorts, filters and exports, and gives a command that replays a wrong trial", async () => {
    const out = join(scratch(), "it's a $run");
    const off = { solver: "knows", label: "off", options: { root: 1.001 } };
    const problems = ["one", "two"].map((name) => ({ name, family: "root-at-one" }));
    await compare(experimentOf(["knows", "throws", off], { problems }), { out, workers: 1 });
    const { page, events } = await opened(out);
    const ranking = page.locator("figure.table").first();
    const solvers = () => ranking.locator("tr:visible td:first-child").allTextContents();
    expect(await solvers()).toEqual(["knows", "throws", "off"]);
    await ranking.getByRole("button", { name: "wrong" }).click({ clickCount: 2 });
    expect(await solvers()).toEqual(["off", "knows", "throws"]);

    await page.getByLabel("throws", { exact: true }).uncheck();
    expect(await page.locator(".solver-1:not([display=none])").count()).toBe(0);
    await ranking.getByRole("button", { name: "Markdown" }).click();
    expect((await page.textContent("dialog pre")).match(/^\| \w+/gm)).toEqual([
      "| solver",
      "| off",
      "| knows",
    ]);
    await page.getByRole("button", { name: "Close" }).click();

    await page.selectOption("select", "two");
    expect(await page.locator("h2:visible").allTextContents()).toEqual(["two"]);
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "SVG" }).first().click();
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(
      /^<svg [^]*Success against/,
    );

    await page.getByRole("row", { name: /^off/ }).getByRole("cell", { name: "0%" }).click();
    const reason = /Its backward error is [\d.e-]+, and may be 1e-10 at most/;
    expect(await page.locator("article").allTextContents()).toEqual(
      Array(3).fill(expect.stringMatching(reason)),
    );
    const command = (await page.textContent("article pre")).replace("nearpoly", 'node "$0"');
    const { stdout } = await promisify(execFile)("sh", ["-c", command, CLI], { cwd: scratch() });
    expect(stdout).toMatch(/"id":11,[^]*outcome +wrong/);
    expect(events).toEqual([]);
  });

  it("shows a number on a phone's first screen, with no script", async () => {
    const label = "a solver with a very long label (rankRevealer=subresultant-sweep)";
    const run = await compare(experimentOf([{ solver: "knows", label }]), {
      out: scratch(),
      workers: 1,
    });
    const viewport = { width: 360, height: 640 };
    const { page } = await opened(run.folder, { viewport, javaScriptEnabled: false });
    const { x, y, width, height } = await page
      .getByRole("cell", { name: "100%" })
      .first()
      .boundingBox();
    expect([x + width < viewport.width, y + height < viewport.height]).toEqual([true, true]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(viewport.width);
  });
});

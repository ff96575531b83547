// Checks what `pnpm docs:build` wrote: first as files, then in Chromium.
import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { listOperations, loadSource, root } from "@aem-sdk/codegen/source";
import { parse } from "node-html-parser";
import { chromium } from "playwright-core";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { COMMANDS } from "../../cli/dist/program.js";

const site = join(root, "site");
const onDisk = pathToFileURL(`${site}/`).href;
const read = (file) => readFileSync(join(site, file), "utf8");
const files = readdirSync(site, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name).slice(site.length + 1));
const pages = files.filter((file) => file.endsWith(".html"));
const API = "api/index.html";
const PAUSE_TASKS = "sdk/functions/_aem-sdk_helpers.pauseTasks.html";
const FAILOVER = `${API}#/endpoints/reconfigureendpointnowait`;
const pagesWithTabs = pages.filter((page) => read(page).includes('<div class="tabs">'));

describe("the files", () => {
  test("every link is relative, and leads to a file and an anchor of the site", async () => {
    const documents = new Map(pages.map((page) => [new URL(page, onDisk).href, parse(read(page))]));
    const anchors = new Map(
      Array.from(documents, ([url, html]) => [url, html.querySelectorAll("[id]").map(({ id }) => id)]),
    );
    // Redoc's script makes these.
    const source = await loadSource();
    const routes = [
      "",
      "section/general-errors",
      ...source.tags.map(({ name }) => name),
      ...listOperations(source).map(({ id, source: { tags } }) => `${tags[0]}/${id}`),
    ];
    anchors.get(onDisk + API).push(...routes.map((route) => `/${route.toLowerCase()}`));
    const leadsSomewhere = (from, link) => {
      const [url, anchor] = new URL(link, from).href.split("#");
      if (!url.startsWith(onDisk) || !existsSync(fileURLToPath(url))) return false;
      return !anchor || anchors.get(url)?.includes(decodeURIComponent(anchor));
    };
    const links = [...documents].flatMap(([from, html]) =>
      html
        .querySelectorAll("[href], [src]")
        .map((node) => ({ from, tag: node.tagName, link: node.getAttribute("href") ?? node.getAttribute("src") }))
        .filter(({ tag, link }) => !link.startsWith("data:") && !(tag === "A" && /^(https?|mailto):/.test(link))),
    );
    const index = JSON.parse(read("assets/search-index.js").replace(/^.*?= |;\n$/g, ""));
    const results = index.map(({ page, anchor }) => ({ from: onDisk, link: anchor ? `${page}#${anchor}` : page }));
    expect([links.length > 10_000, results.length > 1000]).toEqual([true, true]);
    expect([...links, ...results].filter(({ from, link }) => !leadsSomewhere(from, link))).toEqual([]);
  });

  test("every page has the navigation and the search", () => {
    const isWhole = (html) => html.includes('<nav class="parts"') && html.includes('id="open-search"');
    expect([pages.length > 400, pages.filter((page) => !isWhole(read(page)))]).toEqual([true, []]);
  });

  test("the downloads are the repository's files", () => {
    const copies = files.filter((file) => file.startsWith("downloads/") && file !== "downloads/index.html");
    const original = (copy) => readFileSync(join(root, copy.slice("downloads/".length)));
    expect(copies.filter((copy) => !readFileSync(join(site, copy)).equals(original(copy)))).toEqual([]);
    const offered = parse(read("downloads/index.html")).querySelectorAll("a[download]");
    expect(offered.map((link) => link.getAttribute("href").split("/").at(-1))).toEqual(
      expect.arrayContaining(["aem.yaml", "aem.codegen.yaml", "aem.postman.json", "aem.schema.json", "alerts.yml"]),
    );
  });

  test("each command has a page with its usage, flags, defaults and example", () => {
    const textOf = (name) =>
      parse(read(`commands/${name}.html`), { blockTextElements: {} }).querySelector("article").text;
    for (const name of Object.keys(COMMANDS)) expect(textOf(name)).toMatch(new RegExp(`Example\\s+.*aem ${name}`, "s"));
    expect(textOf("deploy")).toMatch(/aem deploy \[options] <source>.*--server <name>\s+Required.*default: 10m/s);
    expect(textOf("tasks-start")).toContain("--dry-run");
    expect(textOf("shared-flags")).toMatch(/--profile <name>.*--json.*AEM_CONFIG/s);
  });

  test("no file holds a path of this machine or a hidden step, and GitHub Pages serves them all", () => {
    expect(files.filter((file) => read(file).includes(root) || read(file).includes("aem-site-"))).toEqual([]);
    expect(pages.filter((page) => read(page).includes("<!-- setup"))).toEqual([]);
    expect(files).toContain(".nojekyll");
  });
});

describe("in a browser", async () => {
  const PREFIX = "/some/sub-path/";
  const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
  const server = createServer(({ url }, response) => {
    const file = decodeURI(url.slice(PREFIX.length)) || "index.html";
    if (!url.startsWith(PREFIX) || !files.includes(file)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(readFileSync(join(site, file)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const served = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  const executablePath = execSync("command -v chromium || command -v chromium-browser || command -v google-chrome", {
    encoding: "utf8",
  }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };

  /** The test fails on a page error, a missing file, or a request that leaves the site. */
  async function visit(path, { base = served, ...options } = {}) {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
    const problems = [];
    await page.route(
      ({ href }) => !href.startsWith(base),
      (route) => {
        problems.push(route.request().url());
        return route.abort();
      },
    );
    page.on("response", (response) => response.status() >= 400 && problems.push(response.url()));
    page.on("pageerror", (error) => problems.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(base + path);
    return page;
  }

  const follow = (page, navigation, name) =>
    page.getByRole("navigation", { name: navigation }).getByRole("link", { name }).first().click();
  const heading = (page, name) => page.getByRole("heading", { name, exact: true }).first().waitFor();

  async function search(page, query) {
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("combobox", { name: "Search the whole site" }).fill(query);
    return page.getByRole("option").first();
  }

  test.each([
    ["a sub-path", served],
    ["disk", onDisk],
  ])("from %s, the navigation and the search lead to each part, and back", async (_, base) => {
    const page = await visit("index.html", { base });
    await follow(page, "Pages", "Rotate a password");
    await heading(page, "Rotate a password");
    await follow(page, "Parts of the site", "Commands");
    await follow(page, "Pages", "aem tasks");
    await follow(page, "Pages", /^start$/);
    await heading(page, "aem tasks start");
    await follow(page, "Parts of the site", "SDK");
    await follow(page, "Pages", "@aem-sdk/helpers");
    await follow(page, "Pages", /^pauseTasks$/);
    await heading(page, "pauseTasks()");
    await follow(page, "Parts of the site", "Downloads");
    await heading(page, "Downloads");
    await follow(page, "Parts of the site", "API");
    await heading(page, /Enterprise Manager REST API/);

    await (await search(page, "reconfigureEndpointNoWait")).click();
    const operation = page.locator('[id="endpoints/reconfigureendpointnowait"]');
    await operation.getByText("curl --http1.1").waitFor();
    const text = await operation.innerText();
    expect(text).toMatch(
      /Role: Operator on All Endpoints.*AEM_ENDPOINT_NOT_FOUND.*First release: 6\.5.*Evidence: vendor-client/s,
    );
    expect(text).toMatch(
      /aem\.reconfigureEndpointNoWait\(.*Shop%20Oracle\?action=reconfigure&configuration=Secondary/s,
    );
    await follow(page, "Parts of the site", "Manual");
    await heading(page, "AEM SDK");
  });

  test.each([
    ["rotate password", "how-to/rotate-a-password.html"],
    ["maintenance", "how-to/maintenance-window.html"],
    ["maintenence", "how-to/maintenance-window.html"],
    ["failover", "how-to/fail-over.html"],
    ["exit code", "reference/exit-codes.html"],
    ["spreadsheet", "how-to/add-tables.html"],
    ["export to excel", "how-to/inventory.html"],
    ["turn off lint rule", "how-to/lint.html"],
    ["delete task", "commands/tasks-delete.html"],
    ["swagger", "downloads/index.html"],
    ["pauseTasks", PAUSE_TASKS],
    ["aem deploy", "commands/deploy.html"],
    ["reconfigureEndpointNoWait", FAILOVER],
    ["NOT_APPROVED", "reference/errors.html"],
    ["supportResetLog standby overwrites", FAILOVER],
    ["aem.postman.json", "files/openapi/aem.postman.json.html"],
  ])("a search for %s leads first to %s", async (query, expected) => {
    const first = await search(await visit("commands/index.html"), query);
    expect((await first.getAttribute("href")).slice(served.length, served.length + expected.length)).toBe(expected);
  });

  test("the keyboard opens the search and chooses a result, and a query stays text", async () => {
    const page = await visit("");
    await page.keyboard.press("/");
    await page.keyboard.insertText("<b>qqqzzz</b>");
    await page.getByText('No page matches "<b>qqqzzz</b>"').waitFor();
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+k");
    await page.keyboard.insertText("backup");
    const second = await page.getByRole("option").nth(1).getAttribute("href");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(second);
  });

  test("an old link to an operation leads to the API reference", async () => {
    const page = await visit("index.html#endpoints/reconfigureendpointnowait");
    await heading(page, /Switch an endpoint to a standby/);
    expect(page.url()).toContain(API);
  });

  const shownShells = (page) =>
    page.locator(".tabs figure:visible").evaluateAll((all) => [...new Set(all.map(({ dataset }) => dataset.shell))]);

  test("the chosen shell holds across pages, and the button copies its code", async () => {
    const page = await visit(pagesWithTabs[0], { permissions: ["clipboard-read", "clipboard-write"] });
    expect(await shownShells(page)).toEqual(["sh"]);
    await page.getByRole("tab", { name: "PowerShell" }).first().click();
    await page.goto(served + pagesWithTabs[1]);
    expect(await shownShells(page)).toEqual(["powershell"]);
    const block = page.locator(".tabs figure:visible").first();
    await block.getByRole("button", { name: "Copy" }).click();
    await block.getByText("Copied").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await block.locator("code").textContent());
  });

  test("without JavaScript, both shells show", async () => {
    const page = await visit(pagesWithTabs[0], { javaScriptEnabled: false });
    const captions = await page.locator(".tabs").first().locator("figcaption:visible").allInnerTexts();
    expect(captions).toEqual(["sh", "PowerShell"]);
  });

  test("the site follows a dark system, until the reader switches", async () => {
    const page = await visit("index.html", { colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(20, 23, 29)");
    await page.getByRole("button", { name: "Switch between light and dark" }).click();
    await page.goto(served + PAUSE_TASKS);
    expect(await background()).toBe("rgb(255, 255, 255)");
  });

  test("on a phone, the menu and the search work", async () => {
    const page = await visit(API, PHONE);
    await page.getByRole("button", { name: "Menu", exact: true }).tap();
    await follow(page, "Parts of the site", "Manual");
    await heading(page, "AEM SDK");
    expect(await page.getByRole("navigation", { name: "Pages" }).isVisible()).toBe(false);
    await page.getByRole("button", { name: "Menu" }).tap();
    await follow(page, "Pages", "Glossary");
    await heading(page, "Glossary");
    await (await search(page, "aem deploy")).tap();
    await heading(page, "aem deploy");
  });

  test("on a phone, no page scrolls sideways", async () => {
    const page = await visit("index.html", PHONE);
    const isOneOfMany = (path) => /^(sdk\/(?!index|modules)|commands\/api-)/.test(path);
    const samples = [PAUSE_TASKS, "sdk/interfaces/_aem-sdk_helpers.Connection.html", FAILOVER];
    const tooWide = [];
    for (const path of [...pages.filter((one) => !isOneOfMany(one)), ...samples]) {
      await page.goto(served + path);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) tooWide.push(path);
    }
    expect(tooWide).toEqual([]);
  });
});

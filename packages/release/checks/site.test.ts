import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { root } from "@aem-sdk/codegen/source";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";

test("the site works offline, and a search finds an operation with its facts and samples", async () => {
  const executablePath = execSync("command -v chromium || command -v chromium-browser || command -v google-chrome", {
    encoding: "utf8",
  }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true, viewport: { width: 1500, height: 1000 } });
  const errors = [];
  page.on("request", (request) => request.url().startsWith("http") && errors.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(pathToFileURL(`${root}site/index.html`).href);

  await page.getByText("Search").first().click();
  await page.getByPlaceholder("Search docs").fill("standby");
  await page.getByRole("link", { name: /Switch an endpoint to a standby.*Overwrites/ }).click();
  const operation = page.locator('[id="endpoints/reconfigureendpointnowait"]');
  await operation.getByText("curl --http1.1").waitFor();
  const text = await operation.innerText();
  expect(text).toMatch(
    /Role: Operator on All Endpoints.*AEM_ENDPOINT_NOT_FOUND.*First release: 6\.5.*Evidence: vendor-client/s,
  );
  expect(text).toMatch(/aem\.reconfigureEndpointNoWait\(.*Shop%20Oracle\?action=reconfigure&configuration=Secondary/s);

  await page.goto(pathToFileURL(`${root}site/index.html`).href);
  await page.getByRole("link", { name: "The SDK's reference" }).click();
  await page.locator(".col-content").getByRole("link", { name: "@aem-sdk/helpers" }).click();
  await page.locator(".col-content").getByRole("link", { name: "pauseTasks", exact: true }).click();
  expect(await page.locator(".col-content").innerText()).toContain("Records which of the selected tasks run");
  expect(errors).toEqual([]);
});

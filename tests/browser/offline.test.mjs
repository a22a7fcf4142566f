// The service worker: no network, and new releases.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { DIST, ROOT, browserTest, fragment, press, shown } from "./harness.mjs";

const ALLOW = { serviceWorkers: "allow" };
const unplug = (site) => (site.intercept = (_, response) => response.destroy());
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
const codeFolder = (page) => page.evaluate(() => /code\/\w+/.exec(document.querySelector("script[src]").src)[0]);

/** Lays out the same program again, with one more line in its script. */
function nextRelease() {
  const site = fs.mkdtempSync(path.join(os.tmpdir(), "kozue-"));
  const code = path.join(DIST, "code", fs.readdirSync(path.join(DIST, "code"))[0]);
  for (const file of ["page.js", "page_bg.wasm", "worker.js", "worker_bg.wasm", "extraction.js"]) {
    fs.copyFileSync(path.join(code, file), path.join(site, file));
  }
  fs.copyFileSync(path.join(DIST, "extraction/passes.wasm"), path.join(site, "extraction_bg.wasm"));
  fs.appendFileSync(path.join(site, "page.js"), "\n// The next release.\n");
  fs.copyFileSync(path.join(ROOT, "index.html"), path.join(site, "index.html"));
  execFileSync(process.execPath, ["scripts/lib/assemble.mjs"], { cwd: ROOT, env: { TRUNK_STAGING_DIR: site } });
  return site;
}

browserTest("after one visit, the language used works with no network", async ({ page, site, open }) => {
  await open({ text: "Birds sing." });
  await shown(page, "Birds sing.");
  await controlled(page);
  unplug(site);
  await page.reload();
  await page.fill("textarea", "Dogs bark.");
  await shown(page, "Dogs bark.");
  await page.fill("textarea", "猫が走る。");
  assert.match(await page.getByRole("alert").innerText(), /network is down/);
}, ALLOW);

browserTest("one button fetches everything", async ({ page, site, open }) => {
  await open({ text: "" });
  await page.getByRole("button", { name: "Save everything" }).click();
  await page.getByText("Everything is saved.").waitFor();
  await controlled(page);
  unplug(site);
  await page.reload();
  await page.fill("textarea", "猫が走る。");
  await page.click("[data-form=猫]");
  await page.locator(".neighbours li").first().waitFor();
}, ALLOW);

browserTest("a new release waits for the reader, never mixes, and keeps the models", async ({ page, context, site, open }) => {
  await open({ text: "Birds sing." });
  await shown(page, "Birds sing.");
  await controlled(page);
  const old = await codeFolder(page);
  site.root = nextRelease();
  try {
    site.requests.length = 0;
    await page.reload();
    await page.evaluate(() => (self.isSameLoad = true));
    await page.getByText("A new release of Kozue is ready.").waitFor();
    assert.equal(await codeFolder(page), old);

    const other = await context.newPage();
    await other.goto(page.url());
    await Promise.all([other.waitForEvent("load"), press(other, "Reload")]);
    await shown(other, "Birds sing.");
    assert.notEqual(await codeFolder(other), old);

    // The first tab starts a new worker, from code that the server no longer has.
    await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
    await page.fill("textarea", "Dogs bark.");
    await shown(page, "Dogs bark.");
    assert.ok(await page.evaluate(() => self.isSameLoad));
    assert.deepEqual(site.requests.filter((file) => file.startsWith("models/") || file.startsWith(old)), []);

    await page.close();
    await other.reload();
    const caches = () => other.evaluate(async () => (await self.caches.keys()).length);
    for (let tries = 0; tries < 100 && (await caches()) > 2; tries += 1) await other.waitForTimeout(100);
    assert.equal(await caches(), 2, "the code of one release, and the data");
  } finally {
    fs.rmSync(site.root, { recursive: true });
  }
}, ALLOW);

browserTest("the page can be installed", async ({ page, context, open }) => {
  await open({ text: "" });
  await controlled(page);
  const devtools = await context.newCDPSession(page);
  assert.deepEqual((await devtools.send("Page.getAppManifest")).errors, []);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  // Every test's profile is a private one.
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
}, ALLOW);

browserTest("the site as one file works from a disk, and storage is not said to be safe unless it is", async ({ page, context, open }) => {
  await open({ text: "" });
  await page.getByText("Save everything for offline use").click();
  await page.locator(".persistence", { hasText: "has not promised" }).waitFor();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download Kozue as one file" }).click();
  const copy = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "kozue copy ")), "kozue.html");
  await (await download).saveAs(copy);
  try {
    await context.setOffline(true);
    await page.goto(pathToFileURL(copy) + fragment({ text: "猫が走る。" }));
    await shown(page, "猫が走る。");
    await page.fill("textarea", "Birds sing.");
    await shown(page, "Birds sing.");
    await page.goto(pathToFileURL(copy) + fragment({ text: "猫が走る。", view: "extraction", step: 9 }));
    await page.locator(".entries li", { hasText: "走る" }).waitFor();
    await press(page, "Start the first lesson");
    await page.locator(".lesson .figure").first().waitFor();
  } finally {
    fs.rmSync(path.dirname(copy), { recursive: true });
  }
}, ALLOW);

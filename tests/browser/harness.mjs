// What every browser test starts from: dist/ on a server of the test's own, under a sub-path, in Chromium.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { listen, send } from "../../scripts/lib/server.mjs";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const DIST = path.join(ROOT, "dist");
/** Only a hang should fail a test, never a busy machine. */
export const PATIENCE = Number(process.env.PATIENCE ?? 90_000);

/** The program that a variable names, or else the first of these on the PATH. */
export function findProgram(variable, names) {
  const places = names.flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)));
  return process.env[variable] ?? places.find(existsSync) ?? assert.fail(`${names[0]} is not on the PATH: set ${variable}`);
}

export function launchChromium() {
  const executablePath = findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Serves `site.root`, and lists what is asked for in `site.requests`.
 * A test may set `site.intercept = (file, response) => true` to answer a request itself.
 */
export async function serveSite() {
  const site = { root: DIST, requests: [], intercept: () => false };
  const server = await listen({ port: 0, prefix: "/courses/syntax/" }, (file, response) => {
    site.requests.push(file);
    if (!site.intercept(file, response)) send(site.root, file, response);
  });
  return Object.assign(site, server);
}

/** `fragment({ text: "Birds sing.", view: "tree" })` */
export const fragment = (keys) =>
  `#${Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`;

let browser;
let idle;

/**
 * A test with a fresh profile and server. It fails on any uncaught error or breach of the Content Security Policy.
 * `body` gets `{ page, context, site, open, errors }`; `open({ text, view })` goes to that link.
 * `options` are Playwright's, for the context.
 */
export function browserTest(name, body, options = {}) {
  test(name, async () => {
    clearTimeout(idle);
    browser ??= await launchChromium();
    const site = await serveSite();
    const defaults = { locale: "en-GB", viewport: { width: 1280, height: 800 }, serviceWorkers: "block" };
    const context = await browser.newContext({ ...defaults, ...options });
    context.setDefaultTimeout(PATIENCE);
    const errors = [];
    context.on("weberror", (error) => errors.push(`${error.error()}`));
    context.on("console", (message) => /Content Security Policy|panicked/.test(message.text()) && errors.push(message.text()));
    try {
      const page = await context.newPage();
      const open = (keys) => page.goto(site.url + (keys ? fragment(keys) : ""));
      await body({ page, context, site, open, errors });
      assert.deepEqual(errors, []);
    } finally {
      await context.close();
      site.close();
      // An open browser would keep the process alive after the last test.
      idle = setTimeout(closeBrowser, 500);
    }
  });
}

function closeBrowser() {
  browser.close();
  browser = undefined;
}

/** Waits until the words on show spell `text`, and returns their public attributes. */
export async function shown(page, text) {
  const words = await page.waitForFunction((wanted) => {
    const words = [...document.querySelectorAll("[data-form]")].map(({ dataset }) => {
      return { form: dataset.form, supertag: dataset.supertag, category: dataset.category, depth: Number(dataset.depth) };
    });
    return words.map((word) => word.form).join("").replace(/\s/g, "") === wanted && words;
  }, text.replace(/\s/g, ""));
  return words.jsonValue();
}

/** The output of the command line. */
export function kozue(args, input) {
  const program = process.env.KOZUE ?? path.join(ROOT, "target/debug/kozue");
  return execFileSync(program, args, { input, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
}

/** Clicks a button by its whole name. */
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();

/** Opens a menu and clicks one of its items. */
export async function choose(page, menu, item) {
  const details = page.locator("details", { has: page.locator("summary", { hasText: menu }) }).first();
  await details.locator("summary").click();
  await details.getByText(item).first().click();
}

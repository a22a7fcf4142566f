// The main job in Firefox, driven through WebDriver BiDi.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { DIST, PATIENCE, findProgram, fragment, kozue, serveSite } from "./harness.mjs";

const categories = (text) => JSON.parse(kozue(["analyze", "--format", "json"], text)).tokens.map((token) => token.category);

test("Firefox analyses both languages, follows typing, and works with no network", async (context) => {
  const site = await serveSite();
  context.after(site.close);
  const executablePath = findProgram("FIREFOX", ["firefox", "firefox-esr"]);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: PATIENCE });
  context.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  // Puppeteer's own waiting builds functions from text, which the page's policy forbids.
  const until = async (holds, ...values) => {
    for (const end = Date.now() + PATIENCE; !(await page.evaluate(holds, ...values)); ) {
      assert.ok(Date.now() < end, `never came true: ${holds}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  };
  const agrees = async (text) => {
    const spells = (text) => [...document.querySelectorAll("[data-form]")].map((word) => word.dataset.form).join("") === text;
    await until(spells, text.replaceAll(" ", ""));
    const onShow = await page.evaluate(() => [...document.querySelectorAll("[data-form]")].map((word) => word.dataset.category));
    assert.deepEqual(onShow, categories(text));
  };

  await page.goto(site.url + fragment({ text: "太郎が花子に会う。", view: "derivation" }));
  await agrees("太郎が花子に会う。");
  await page.evaluate(() => {
    document.querySelector("textarea").focus();
    document.querySelector("textarea").select();
  });
  await page.keyboard.type("The dog chased the cat.");
  await agrees("The dog chased the cat.");

  await until(() => navigator.serviceWorker.controller?.state === "activated");
  site.intercept = (_, response) => response.destroy();
  await page.goto("about:blank");
  await page.goto(site.url + fragment({ text: "Birds sing." }));
  await agrees("Birds sing.");

  await page.goto(pathToFileURL(path.join(DIST, "kozue-offline.html")) + fragment({ text: "Dogs bark." }));
  await agrees("Dogs bark.");
});

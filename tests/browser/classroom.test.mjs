// Presenting, the keyboard, printing, and the two interface languages.

import assert from "node:assert/strict";
import { browserTest, choose, press, shown } from "./harness.mjs";

const TEXT = "The dog chased the cat.";

browserTest("a presentation is large, and obeys the keyboard", async ({ page, open }) => {
  await open({ text: `${TEXT} I saw the man with the telescope.` });
  const width = async () => (await page.locator("[data-form=dog]").boundingBox()).width;
  const before = await width();
  await choose(page, "Teach", "Presentation mode");
  await shown(page, TEXT);
  assert.ok((await width()) > 1.2 * before);
  await page.keyboard.press("ArrowRight");
  await page.getByText("Reading 1 of").waitFor();
  await shown(page, "I saw the man with the telescope.");
  await page.getByText("Reading 1 of").waitFor();
  await page.keyboard.press("ArrowDown");
  await page.getByText("Reading 2 of").waitFor();
  await page.keyboard.press("2");
  await page.waitForURL(/view=derivation/);
  await page.keyboard.press("Escape");
  await page.locator("textarea").waitFor();
});

browserTest("words and menus work by keyboard", async ({ page, open }) => {
  await open({ text: TEXT });
  await shown(page, TEXT);
  const focused = () => page.evaluate(() => document.activeElement.dataset.form);
  await page.getByRole("button", { name: "Copy link" }).focus();
  await page.keyboard.press("Tab");
  assert.equal(await focused(), "The");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  assert.equal(await page.innerText(".word-panel h2"), "dog");
  await page.keyboard.press("Escape");
  await page.locator(".word-panel").waitFor({ state: "detached" });
  await page.locator("summary", { hasText: "Display" }).press("Enter");
  await page.getByLabel("Brown clusters").press("Space");
  await page.waitForURL(/hide=cluster/);
  await page.keyboard.press("Escape");
  assert.equal(await page.locator("details[open]").count(), 0);
});

browserTest("a Japanese browser gets Japanese, until the reader chooses", async ({ page, open }) => {
  await open();
  await page.locator("html[lang=ja] svg[lang=ja]").waitFor();
  await press(page, "English");
  await page.reload();
  await page.locator("html[lang=en]").getByRole("button", { name: "Copy link" }).waitFor();
}, { locale: "ja-JP" });

browserTest("print shows the whole figure in dark ink, and no controls", async ({ page, open }) => {
  await open({ text: "The committee that met on Tuesday has not yet decided whether the old bridge should be closed." });
  await page.locator("[data-form]").first().waitFor();
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("textarea:visible, header:visible, summary:visible").count(), 0);
  assert.ok((await page.locator(".figure svg").boundingBox()).width <= page.viewportSize().width);
  assert.equal(await page.locator(".word text").first().evaluate((text) => getComputedStyle(text).fill), "rgb(28, 33, 38)");
}, { colorScheme: "dark" });

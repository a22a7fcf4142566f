// Furigana, romaji and glosses.

import assert from "node:assert/strict";
import { browserTest, shown } from "./harness.mjs";

const TEXT = "猫が魚を食べた。";
const cell = (page, form, text) => page.locator(`[data-form="${form}"]`).getByText(text, { exact: true });

browserTest("the English interface shows romaji and glosses, and the Japanese one does not", async ({ page, open }) => {
  await open({ text: TEXT, ui: "en" });
  await cell(page, "猫", "neko").waitFor();
  await cell(page, "を", "ACC").first().waitFor();
  assert.equal(await cell(page, "猫", "ねこ").count(), 0);
  await open({ text: TEXT, ui: "ja" });
  await cell(page, "猫", "neko").waitFor({ state: "detached" });
  await shown(page, TEXT);
  assert.equal(await page.locator(".leipzig").count(), 0);
});

browserTest("the reader chooses furigana over romaji, and the link keeps it", async ({ page, open }) => {
  await open({ text: TEXT, ui: "en" });
  await shown(page, TEXT);
  await page.getByText("Display", { exact: true }).click();
  await page.getByLabel("Furigana (Japanese)").check();
  await page.getByLabel("Romaji (Japanese)").uncheck();
  await page.waitForURL(/(?=.*show=furigana)(?=.*hide=romaji)/);
  await page.reload();
  await cell(page, "猫", "ねこ").waitFor();
  assert.equal(await cell(page, "猫", "neko").count(), 0);
});

browserTest("a derivation has romaji under its words", async ({ page, open }) => {
  await open({ text: TEXT, ui: "ja", view: "derivation", show: "romaji" });
  await cell(page, "食べた", "tabeta").waitFor();
});

// The lexicon browser.

import assert from "node:assert/strict";
import { browserTest, press } from "./harness.mjs";

browserTest("a word leads to its categories, and a category to its words", async ({ page, open }) => {
  await open({ text: "Mary gave John a book." });
  await page.click("[data-form=gave]");
  await press(page, "In the lexicon");
  await press(page, String.raw`((S[dcl]\NP)/NP)/NP`);
  await page.getByText(/noun phrase on its right/).waitFor();
  assert.match(await page.getByRole("row", { name: /^gave / }).innerText(), /gave\s+\d+\s+<?\d+%/);
  await page.goBack();
  await page.getByRole("columnheader", { name: "HPSG template" }).waitFor();
  assert.equal(await page.getByRole("searchbox").inputValue(), "gave");
});

browserTest("Japanese finds its own lexicon, and an unknown word says so", async ({ page, open }) => {
  await open({ text: "", view: "lexicon" });
  await page.getByRole("searchbox").fill("を");
  await page.getByRole("button", { name: String.raw`NP[o]` }).first().waitFor();
  await page.getByRole("searchbox").fill("ををを");
  await page.getByText("“ををを” is not in this lexicon.").waitFor();
});

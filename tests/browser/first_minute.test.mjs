// What a newcomer meets first.

import assert from "node:assert/strict";
import { browserTest, choose, press, shown } from "./harness.mjs";

browserTest("the page says what it is, and leads to the first lesson", async ({ page, open }) => {
  await open();
  await page.getByText("see how its words fit together").waitFor();
  assert.deepEqual(await page.locator("button.primary:visible").allInnerTexts(), ["Start the first lesson"]);
  await page.getByRole("button", { name: "Start the first lesson" }).press("Enter");
  await page.waitForURL(/lesson=1-supertags/);
});

browserTest("any label explains itself, to a pointer or a finger", async ({ page, open }) => {
  await open({ text: "The dog barked." });
  for (const [label, words] of [
    [".arc text:text-is('nsubj')", /“dog” depends on “barked” \(nsubj\): .*subject/],
    ["[data-form=dog] .pos text", /^NOUN: /],
    ["[data-form=dog] .cluster text", /^[01]+: .*Brown cluster/],
    ["[data-form=dog] .depth text", /^depth 1: /],
    [".row-name text:text-is('HPSG')", /^HPSG: .*supertag/],
  ]) {
    await page.locator(label).first().hover();
    await page.locator(".explanation", { hasText: words }).waitFor();
  }
  await page.mouse.move(0, 0);
  await page.locator("[data-form=barked] .pos text").tap();
  await page.locator(".explanation", { hasText: /^VERB: / }).waitFor();
}, { hasTouch: true });

browserTest("a cluster is shown by its words, and Japanese tags in the interface's language", async ({ page, open }) => {
  await open({ text: "Come on Monday." });
  await page.locator("[data-form=Monday] .cluster", { hasText: /day/ }).waitFor();
  await choose(page, "Display", "Clusters as bit strings");
  await page.locator("[data-form=Monday] .cluster", { hasText: /^[01]+$/ }).waitFor();
  await open({ text: "猫が走る。" });
  await page.locator("[data-form=走る] .pos", { hasText: "verb" }).waitFor();
  await press(page, "日本語");
  await page.locator("[data-form=走る] .pos", { hasText: "動詞" }).waitFor();
});

browserTest("a pasted paragraph opens at its start, under a list of its sentences", async ({ page, open }) => {
  const sentences = ["The birds sing.", "The rat that the cat bit died.", "Him left."];
  await open({ text: "The dog barked.", view: "left-corner" });
  await shown(page, "The dog barked.");
  await page.fill("textarea", sentences.join(" "));
  await shown(page, sentences[0]);
  await page.locator(".outline li:nth-child(2)", { hasText: "depth 2" }).waitFor();
  await page.locator(".outline button", { hasText: "ungrammatical" }).press("Enter");
  await shown(page, sentences[2]);
});

browserTest("the examples are sorted by construction", async ({ page, open }) => {
  await open();
  await page.locator("summary", { hasText: "Examples" }).click();
  const headings = await page.locator(".examples h2").allInnerTexts();
  assert.ok(["Relative clauses", "Coordination", "Voice"].every((heading) => headings.includes(heading)));
});

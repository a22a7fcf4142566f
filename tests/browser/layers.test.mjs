// Arguments, gaps, warnings and the difference between readings.

import assert from "node:assert/strict";
import { browserTest, press, shown } from "./harness.mjs";

const QUESTION = "What do you think Mary ate?";
const lit = (page) => page.locator(".word[data-lit]").evaluateAll((words) => words.map((word) => word.dataset.form));

browserTest("pointing at a verb lights its arguments, and at a gap its filler", async ({ page, open }) => {
  await open({ text: QUESTION });
  await shown(page, QUESTION);
  await page.locator('[data-form="ate"] > text').first().hover();
  assert.deepEqual(await lit(page), ["What", "Mary"]);
  assert.equal(await page.innerText(".explanation"), "ate: subject “Mary”, object “What”");
  await page.locator(".gap").hover();
  assert.deepEqual(await lit(page), ["What"]);
  await page.locator("textarea").first().hover();
  assert.deepEqual(await lit(page), []);
  await page.locator('[data-form="think"]').focus();
  assert.deepEqual(await lit(page), ["you", "ate"]);
  assert.match(await page.locator("figcaption").textContent(), /“What” depends on “ate” \(obj\)/);
});

browserTest("a toggle draws the arguments, and the link keeps it", async ({ page, open }) => {
  await open({ text: QUESTION });
  await shown(page, QUESTION);
  assert.equal(await page.locator(".argument").count(), 0);
  await page.getByText("Display", { exact: true }).click();
  await page.getByLabel("Arguments, as arcs under the words").check();
  await page.waitForURL(/arguments=1/);
  await page.reload();
  await page.locator(".argument").nth(3).waitFor();
  assert.deepEqual((await page.locator(".argument text").allTextContents()).sort(), ["comp", "obj", "subj", "subj"]);
});

browserTest("an exercise gives away neither gaps nor arguments", async ({ page, open }) => {
  await open({ text: QUESTION, exercise: 1, arguments: 1 });
  await page.locator(".blank").first().waitFor();
  assert.equal(await page.locator(".gap, .argument, [data-lights]").count(), 0);
});

browserTest("a starred sentence is analysed, and its fault named and marked", async ({ page, open }) => {
  await open({ text: "*The dogs barks." });
  await page.getByText("“barks” needs a singular subject").and(page.locator(".note.ungrammatical")).waitFor();
  const marked = await page.locator(".word:has(.fault)").evaluateAll((words) => words.map((word) => word.dataset.form));
  assert.deepEqual(marked, ["dogs", "barks"]);
  assert.equal(await page.locator('[data-form="The"] > text').first().textContent(), "*The");
  await open({ text: "*The dogs barks.", view: "hpsg", ui: "ja" });
  await page.locator(".note.ungrammatical").getByText("「barks」の主語は単数のはずです").waitFor();
  assert.deepEqual(await page.locator(".sentence-line .fault").allInnerTexts(), ["dogs", "barks"]);
});

browserTest("another reading says how it differs, and no share reads as certainty", async ({ page, open }) => {
  await open({ text: "Time flies like an arrow." });
  await page.locator(".reading").waitFor();
  assert.match(await page.innerText(".reading"), /Reading 1 of \d · \d\d% of those found/);
  assert.equal(await page.locator(".difference, .differing").count(), 0);
  await press(page, "Next reading");
  await page.locator(".note.difference").getByText("“flies” is a noun, not a verb").waitFor();
  assert.equal(await page.locator('[data-form="flies"] .differing').count(), 1);
});

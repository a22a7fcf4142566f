// Exercises that check, in the page and in lessons.

import assert from "node:assert/strict";
import { browserTest, choose, press } from "./harness.mjs";

const TEXT = "The baby slept quietly.";
const told = (page, text) => page.locator(".verdict").getByText(text).waitFor();
const asked = (page, text) => page.locator(".asked", { hasText: text }).waitFor();
const blanks = (page, count) => page.waitForFunction((count) => document.querySelectorAll(".word .blank").length === count, count);

browserTest("a category is chosen or typed, and a wrong one is told why", async ({ page, open }) => {
  await open({ text: TEXT, view: "derivation" });
  await choose(page, "Teach", "Make an exercise");
  await blanks(page, 4);
  await page.getByRole("button", { name: "NP/N", exact: true }).press("Enter");
  await told(page, "Right.");
  await page.locator("[data-form=slept]").press("Enter");
  await asked(page, "slept");
  const type = async (category) => {
    await page.getByLabel("Or type a category").fill(category);
    await page.keyboard.press("Enter");
  };
  await type(String.raw`(S\NP)/NP`);
  await told(page, "looks for an NP on its right, and there is none");
  await type(String.raw`S\NP`);
  await blanks(page, 2);
  await press(page, "Reveal next");
  await blanks(page, 1);
  await press(page, "Reveal all");
  await asked(page, "All done");
});

browserTest("no view gives an exercise away", async ({ page, open }) => {
  await open({ text: TEXT, view: "hpsg", exercise: 1, revealed: 1 });
  await blanks(page, 3);
  assert.doesNotMatch(await page.textContent("main figure"), /_lxm|SUBJ|S\[dcl\]/);
  assert.equal(await page.getByRole("button", { name: "HPSG" }).count(), 0);
});

browserTest("an arc is drawn by choosing the head", async ({ page, open }) => {
  await open({ text: TEXT, exercise: 1 });
  await press(page, "Arcs");
  await asked(page, "What does “The” depend on?");
  assert.equal(await page.locator(".arc").count(), 0);
  await page.locator("[data-form=slept]").press("Enter");
  await told(page, "a smaller phrase first");
  await page.click("[data-form=baby]");
  await page.locator(".arc", { hasText: "det" }).waitFor();
  await page.click("[data-form=slept]");
  await asked(page, "“slept”");
  await press(page, "It is the root");
  await told(page, "“slept” is the root");
});

browserTest("the next left-corner step and the next depth are asked", async ({ page, open }) => {
  await open({ text: "The rat that the cat bit died.", exercise: 1, ask: "steps" });
  await press(page, "LEFT-COMP");
  await told(page, "the stack has one");
  await press(page, "LEFT-PRED");
  await asked(page, "The last step was LEFT-PRED");
  await press(page, "Depth");
  for (const [word, depth] of [["rat", "1"], ["that", "1"]]) {
    await asked(page, `“${word}”`);
    await press(page, depth);
  }
  await asked(page, "“the”");
  await press(page, "3");
  await told(page, "by 1 at most");
  await press(page, "2");
  await told(page, "the depth is 2");
});

browserTest("a teacher's link opens the exercise from its start", async ({ page, context, open }) => {
  await open({ text: "Birds sing. Dogs bark.", exercise: 1, ask: "arcs" });
  await press(page, "Reveal all");
  await press(page, "Next sentence");
  await press(page, "Reveal next");
  await press(page, "Copy link");
  await page.getByText("from its start").waitFor();
  const student = await context.newPage();
  await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await asked(student, "What does “Birds” depend on?");
}, { permissions: ["clipboard-read", "clipboard-write"] });

browserTest("a lesson asks in the same way", async ({ page, open }) => {
  await open({ view: "lessons", lesson: "2-combinators", page: 99 });
  await press(page, "N");
  await told(page, "Not so.");
  await press(page, String.raw`(S\NP)\(S\NP)`);
  await page.locator(".answer").waitFor();
  await open({ view: "lessons", lesson: "6-clusters", page: 99 });
  await press(page, "Far apart");
  await page.getByText("Clusters know nothing of meaning").waitFor();
  await press(page, "Close");
  await page.locator(".answer").waitFor();
});

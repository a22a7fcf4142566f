// The left-corner stepper, depth across languages, and grammar induction.

import assert from "node:assert/strict";
import { browserTest, choose, press, shown } from "./harness.mjs";

const view = "left-corner";
const RAT = "The rat that the cat bit died.";
const SECRETARY = "書記が代議士が首相がうたた寝したと抗議したと報告した。";

const see = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
const count = (page, selector) => page.locator(`.left-corner ${selector}`).count();

/** Steps to the end by keyboard, and gives each step's action and the size of its stack. */
async function walk(page) {
  const last = Number(await page.locator(".transport input").getAttribute("max"));
  const steps = [];
  for (let step = 1; step <= last; step++) {
    await see(page, ".position", `Step ${step} of ${last}`);
    steps.push({ action: await page.locator(".action strong").textContent(), size: await count(page, "g.item") });
    await page.keyboard.press("ArrowRight");
  }
  return steps;
}

const EMBEDDED = {
  [RAT]: "1 1 1 2 1 1 1",
  "The rat that the cat that the dog chased bit died.": "1 1 1 2 2 2 3 2 1 1 1",
  "The reporter who the senator who Mary met attacked ignored the president.": "1 1 1 2 2 2 2 1 1 1 1 1",
  [SECRETARY]: "1 2 3 2 1 1",
};
for (const [text, depths] of Object.entries(EMBEDDED)) {
  browserTest(`the stack after each word of “${text}” has the textbook's depth`, async ({ page, open }) => {
    await open({ text, view });
    await page.locator(".position").click();
    const steps = await walk(page);
    assert.deepEqual([steps[0].action, steps.at(-1).action], ["SHIFT", "INSERT"]);
    const sizes = steps.filter((_, index) => index % 2 === 1 || index === steps.length - 1).map((step) => step.size);
    assert.equal(sizes.join(" "), depths);
    assert.equal(await count(page, "g.arc-to-come, g.dummy"), 0);
  });
}

browserTest("the step and the settings travel in the link", async ({ page, context, open }) => {
  await open({ text: SECRETARY, view });
  await see(page, ".measured", "Greatest depth 3, measured on the dependency tree over bunsetsu");
  assert.equal(await count(page, "g.embedding"), 2);
  await press(page, "Last step (End)");
  await press(page, "Previous step (←)");
  await page.getByLabel("Free embedding").fill("3");
  await press(page, "Other parsers");
  await choose(page, "Teach", "Compare two");
  await page.getByLabel("Compare with").fill("Birds sing.");
  await page.waitForURL(/beside=Birds/);

  const other = await context.newPage();
  await other.goto(page.url());
  await see(other, "figcaption", "Birds 1, sing 1");
  await see(other, ".position", "Step 10 of 11");
  await see(other, ".measured", "Greatest depth 2");
  assert.deepEqual([await count(other, "g.embedding"), await count(other, "g.plot")], [1, 6]);
  await press(other, "CCG derivation");
  await see(other, ".measured", "measured on the CCG derivation");
});

browserTest("play runs to the end, and odd links and sentences do no harm", async ({ page, open }) => {
  await open({ text: "Birds sing.", view, step: "-4", xi: "many", part: "none" });
  await see(page, ".position", "Step 1 of 3");
  await press(page, "Play");
  await see(page, ".action", "The parse is complete");
  await page.locator(".transport [aria-pressed=false]").waitFor();
  await open({ text: "!", view, step: "99" });
  await see(page, ".hint", "no words but punctuation");
});

browserTest("the sentence is placed among the treebanks", async ({ page, open }) => {
  await open({ text: SECRETARY, view, part: "languages" });
  await see(page, ".verdict", /Depth 3: deeper than \d+(\.\d)?% of the [\d,]+ Japanese sentences/);
  await see(page, "figcaption", "Basque, in random order");
});

browserTest("the induced grammars parse the sentence, and the experiment is charted", async ({ page, open }) => {
  await open({ text: RAT, view, part: "induced" });
  await see(page, "figcaption", /\(DEP\) \d of 7 agree/);
  const names = await page.locator("g.induced").evaluateAll((trees) => trees.map((tree) => tree.dataset.grammar));
  assert.deepEqual(names, ["supervised", "no limit (FUNC)", "shallow (DEP)", "short arcs (LEN)"]);
  await press(page, "The experiment");
  await see(page, "figcaption", /Japanese \(KTC\): FUNC \d+\.\d, DEP/);
  await press(page, "phrases (bracket F1)");
  await see(page, "svg", "bracket F1 (%)");
});

browserTest("a live run raises the likelihood, and can be stopped", async ({ page, open }) => {
  await open({ text: RAT, view, part: "live" });
  await shown(page, RAT);
  await press(page, "Start learning");
  await see(page, ".verdict", /Iteration ([3-9]|\d\d) of 30, on 300 sentences/);
  await press(page, "Stop");
  await page.locator(".verdict[aria-busy=false]").waitFor();
  const stopped = await page.locator(".verdict").textContent();
  await page.waitForTimeout(900);
  assert.equal(await page.locator(".verdict").textContent(), stopped);
  const curve = await page.locator("figcaption", { hasText: "iteration of EM" }).textContent();
  const values = [...curve.matchAll(/: (-[\d.]+)/g)].map((match) => Number(match[1]));
  assert.ok(values.at(-1) > values[0] && values.every((value, index) => index === 0 || value >= values[index - 1]), curve);
  assert.equal(await count(page, "g.induced"), 2);
});

browserTest("a live run learns from the reader's file, or names its fault", async ({ page, open }) => {
  const row = (id, tag) => `${id}\t_\t_\t${tag}\t_\t_\t_\t_\t_\t_\n`;
  const learn = async (name, text) => {
    await page.setInputFiles(".left-corner input[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await see(page, ".left-corner p", name);
    await press(page, "Start learning");
  };
  await open({ text: RAT, view, part: "live" });
  await learn("bare.conllu", row(1, "NOUN") + row(2, "_"));
  await see(page, "[role=alert]", "bare.conllu: line 2: the word has no UPOS tag");
  await learn("tags.conllu", `${row(1, "DET") + row(2, "NOUN") + row(3, "VERB")}\n`.repeat(7));
  await see(page, ".verdict", "on 7 sentences");
});

browserTest("the stepper speaks Japanese", async ({ page, open }) => {
  await open({ text: SECRETARY, view, step: "2" });
  await see(page, ".action", "「書記が」の係り先はまだ先です");
}, { locale: "ja-JP" });

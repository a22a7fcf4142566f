// Typing a sentence and reading its analysis.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, kozue, press, shown } from "./harness.mjs";

const contract = ({ form, supertag, category, depth }) => ({ form, supertag, category, depth });
const modelsAsked = (site) => site.requests.filter((file) => file.startsWith("models/"));

/** A likely head has a button, and the others are in a list. */
async function pinHead(page, name) {
  const button = page.getByRole("button", { name: `Pin ${name}`, exact: true });
  await ((await button.count()) ? button.click() : page.getByLabel("Pin another head").selectOption({ label: name }));
}

browserTest("opens on an example, and loads only its language", async ({ page, site, open }) => {
  await open();
  const text = await page.locator("textarea").inputValue();
  assert.ok((await shown(page, text)).length > 3);
  assert.equal(new URLSearchParams(new URL(page.url()).hash.slice(1)).get("text"), text);
  assert.deepEqual(modelsAsked(site), ["models/en.kzm"]);
  assert.deepEqual(site.requests.filter((file) => /^(clusters|lexicon)\//.test(file)), []);
  await choose(page, "Examples", "太郎が花子に会う。");
  await shown(page, "太郎が花子に会う。");
  await choose(page, "Examples", "Mary gave John a book.");
  await shown(page, "Mary gave John a book.");
});

browserTest("agrees with the command line word for word", async ({ page, open }) => {
  const lines = readFileSync(new URL("sentences.txt", import.meta.url), "utf8").trim().split("\n");
  const expected = kozue(["analyze", "--format", "json"], lines.join("\n\n")).trim().split("\n").map((line) => JSON.parse(line));
  await open({ text: "" });
  for (const { text, tokens } of expected) {
    await page.fill("textarea", text);
    assert.deepEqual(await shown(page, text), tokens.map(contract));
  }
});

browserTest("every view of the text carries each word once", async ({ page, open }) => {
  const text = "太郎が花子に会う。";
  await open({ text });
  const words = await shown(page, text);
  for (const view of ["Derivation", "Tree", "HPSG", "Left corner"]) {
    await press(page.getByRole("navigation", { name: "Views" }), view);
    await page.locator("[aria-current=true]", { hasText: view }).first().waitFor();
    assert.deepEqual(await shown(page, text), words);
  }
});

browserTest("a link or the list overrides detection", async ({ page, site, open }) => {
  await open({ text: "OK", lang: "ja" });
  await shown(page, "OK");
  assert.ok(!modelsAsked(site).includes("models/en.kzm"));
  await page.getByLabel("Language of the text").selectOption("en");
  await page.locator("svg[lang=en] [data-form]").waitFor();
  await page.waitForURL(/lang=en/);
});

browserTest("empty text gives a hint and no error", async ({ page, open }) => {
  await open();
  await page.fill("textarea", " \n ");
  await page.getByText("Type a sentence above").waitFor();
  assert.equal(await page.locator("[data-form], [role=alert]").count(), 0);
});

browserTest("text in an IME is analysed only once it is committed", async ({ page, context, open }) => {
  await open({ text: "猫が" });
  await shown(page, "猫が");
  await page.focus("textarea");
  await page.keyboard.press("End");
  const devtools = await context.newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "はしる", selectionStart: 3, selectionEnd: 3 });
  assert.equal(await page.inputValue("textarea"), "猫がはしる");
  await page.waitForTimeout(600);
  await shown(page, "猫が");
  await devtools.send("Input.insertText", { text: "走る" });
  await shown(page, "猫が走る");
});

browserTest("an edit analyses only its own sentence again", async ({ page, open }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    self.asked = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      self.asked.push(message[1].text);
      post.call(this, message, ...rest);
    };
  });
  await open({ text: "Birds sing. Dogs bark. Cats purr." });
  await shown(page, "Birds sing. Dogs bark. Cats purr.");
  await page.locator("textarea").evaluate((area) => {
    self.asked = [];
    area.setRangeText("Wolves", 12, 16, "end");
    area.dispatchEvent(new InputEvent("input", { bubbles: true }));
  });
  await shown(page, "Birds sing. Wolves bark. Cats purr.");
  assert.deepEqual(await page.evaluate(() => [...new Set(self.asked)]), ["Wolves bark."]);
});

browserTest("a chosen word shows its candidates and its cluster", async ({ page, open }) => {
  await open({ text: "The dog chased the cat." });
  await page.click("[data-form=dog]");
  const panel = page.getByRole("region", { name: "The chosen word" });
  assert.match(await panel.locator(".candidates [aria-current=true]").first().innerText(), /^N\s+\d+%/);
  await panel.locator(".neighbours li").first().waitFor();
  const neighbours = await panel.locator(".neighbours li").allInnerTexts();
  assert.ok(neighbours.length > 5 && !neighbours.includes("dog"));
});

browserTest("pointing at a category explains it", async ({ page, open }) => {
  await open({ text: "The dog chased the cat.", view: "derivation" });
  await page.hover("[data-form=chased] .category text");
  assert.match(await page.innerText(".explanation"), /noun phrase on its right.*left.*sentence/);
});

browserTest("readings differ, and travel in the link", async ({ page, open }) => {
  await open({ text: "I saw the man with the telescope.", view: "derivation" });
  const category = () => page.getAttribute("[data-form=with]", "data-category");
  const first = await category();
  await press(page, "Next reading");
  await page.waitForFunction((first) => (document.querySelector("[data-form=with]")?.dataset.category ?? first) !== first, first);
  const second = await category();
  await page.waitForURL(/reading=2/);
  await page.reload();
  assert.equal(await category(), second);
  await page.getByText(/Reading 2 of \d · <?\d+%/).waitFor();
});

browserTest("a pin is obeyed, or else written in by hand", async ({ page, open }) => {
  const text = "I saw the man with the telescope.";
  await open({ text });
  await page.click("[data-form=with]");
  await page.getByLabel("Pin another category").fill(String.raw`(N\N)/NP`);
  await page.keyboard.press("Enter");
  await page.waitForURL(/pin=/);
  await page.reload();
  const pinned = await shown(page, text);
  assert.equal(pinned[4].category, String.raw`(N\N)/NP`);
  // No two words can be each other's head.
  await press(page, "Pin telescope (7)");
  await page.getByRole("button", { name: "Unpin telescope (7)" }).waitFor();
  await page.click("[data-form=telescope]");
  await page.locator(".word-panel h2", { hasText: "telescope" }).waitFor();
  await pinHead(page, "with (5)");
  await page.locator(".note", { hasText: "edited by hand" }).waitFor();
  await page.locator("figcaption", { hasText: "“telescope” depends on “with”" }).waitFor({ state: "attached" });
  await press(page, "Remove pins (3)");
  await page.waitForURL((url) => !url.hash.includes("pin="));
});

browserTest("a head can be pinned", async ({ page, open }) => {
  await open({ text: "I saw the man with the telescope." });
  for (const head of ["man (4)", "saw (2)"]) {
    await page.locator("[data-form=telescope][aria-pressed=false]").or(page.locator(".word-panel h2")).first().click();
    await page.locator(".word-panel h2").waitFor();
    await pinHead(page, head);
    await page.getByRole("button", { name: `Unpin ${head}` }).waitFor();
    await page.locator("figcaption", { hasText: `“telescope” depends on “${head.split(" ")[0]}”` }).waitFor({ state: "attached" });
  }
});

browserTest("impossible pins in a link are named", async ({ page, open }) => {
  await open({ text: "Birds sing.", pin: "9-1" });
  await page.getByText("The pins do not fit").waitFor();
  await shown(page, "Birds sing.");
});

browserTest("one overlong sentence does not cost the others", async ({ page, open }) => {
  await open({ text: `${"la ".repeat(3000)}\n\nBirds sing.` });
  await page.getByText("too long to draw").waitFor();
  await shown(page, "Birds sing.");
});

browserTest("2,000 sentences are drawn a screen at a time", async ({ page, open }) => {
  const sentences = Array.from({ length: 2000 }, (_, index) => `Team ${index + 1} won the game.`);
  await open({ text: "" });
  await page.fill("textarea", sentences.join(" "));
  await shown(page, sentences.slice(0, 10).join(""));
  await page.getByRole("spinbutton").fill("2000");
  await page.keyboard.press("Enter");
  await shown(page, sentences.slice(1990).join(""));
  await press(page, "Earlier sentences");
  await shown(page, sentences.slice(1980, 1990).join(""));
});

browserTest("the other readings come after a pause in the typing", async ({ page, open }) => {
  await open({ text: "" });
  await page.fill("textarea", "I saw the man with the telescope.");
  await page.locator(".reading", { hasText: "Reading 1 of" }).waitFor();
});

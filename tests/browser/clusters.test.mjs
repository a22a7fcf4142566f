// The cluster explorer, the supertagging experiment, and the layer of Redwoods lexical types.

import assert from "node:assert/strict";
import { browserTest, press, shown } from "./harness.mjs";

const members = (page) => page.locator(".node .members span").allInnerTexts();
const fetched = (site) => site.requests.filter((file) => file.includes("clusters/")).map((file) => file.match(/clusters\/[\w-]+/)[0]);

browserTest("a word shows its cluster, the tree can be walked, and the place has a link", async ({ page, context, site, open }) => {
  await open({ text: "", view: "clusters" });
  await page.getByRole("searchbox").fill("Tuesday");
  const bits = await page.locator(".found code").innerText();
  assert.match(bits, /^[01]+$/);
  assert.ok((await members(page)).includes("thursday"));
  const counts = (await page.locator(".node small").allInnerTexts()).map((count) => Number(count.replaceAll(",", "")));
  assert.deepEqual(counts, counts.toSorted((a, b) => b - a));
  assert.deepEqual(fetched(site), ["clusters/en"]);

  await press(page, "Up");
  const sibling = bits.slice(0, -1) + (1 - bits.at(-1));
  await press(page, `Down to ${sibling}`);
  await page.waitForURL(new RegExp(`prefix=${sibling}`));
  const words = await members(page);
  assert.ok(words.length > 0 && !words.includes("tuesday"));

  const other = await context.newPage();
  await other.goto(page.url());
  await other.locator(".found").waitFor();
  assert.deepEqual(await members(other), words);
  await press(other, "Root");
  await other.getByText(/words in 1,000 clusters/).waitFor();
});

browserTest("Japanese finds its own table, and an unknown word or a bad prefix does no harm", async ({ page, open }) => {
  await open({ text: "", view: "clusters", word: "東京", prefix: "猫" });
  await page.locator(".found").waitFor();
  assert.ok((await members(page)).includes("東京"));
  await page.getByRole("searchbox").fill("<b>zzqx</b>");
  await page.getByText("“<b>zzqx</b>” has no cluster").waitFor();
});

browserTest("a word of an analysis opens in the explorer", async ({ page, open }) => {
  await open({ text: "Mary gave John a book." });
  await page.click("[data-form=gave]");
  await press(page, "Explore the cluster");
  assert.equal(await page.locator(".found strong").innerText(), "gave");
});

/** Results in format version 1, where every method gains `gain` points, or loses them without a penalty. */
function results(gain) {
  const models = [["baseline", 0, 0], ["full", 1000, 1], ["prefixes", 1000, 1], ["replace", 1000, 1]];
  const score = (gain) => ({ accuracy: 80 + gain, gain, interval: [gain - 0.5, gain + 0.5] });
  const cells = [false, true].flatMap((penalised) => models.map(([method, clusters, share]) => {
    const own = share * (penalised ? gain : -gain);
    return { method, clusters, one_pos: false, penalised, train_every: 1, all: score(own), rare: score(2 * own) };
  }));
  const paper = models.map(([method, clusters, share]) => ({ method, clusters, accuracy: 90 - 3 * share, rare_accuracy: 70 }));
  return JSON.stringify({ version: 1, raw_tokens: 1e6, paper, tag_sets: [{ name: "Toy", cells }] });
}

browserTest("the experiment's chart, table and sentences follow its results", async ({ page, open }) => {
  await page.route(/experiments\/supertagging/, (route) => route.fulfill({ body: results(1) }));
  await page.route(/\/$/, async (route) => {
    // The page checks each file that its release lists.
    const html = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/html", body: html.replace("experiments/supertagging", "unlisted") });
  });
  await open({ text: "", view: "clusters" });
  await page.getByText(/changed by −3\.0 to −3\.0 points.*\+2\.0 on rare words: clusters can help/).waitFor();
  assert.equal(await page.locator(".experiment svg .mark").count(), 9);
  await page.getByRole("row", { name: /Toy: tuned penalty 80\.00 81\.00/ }).waitFor();
  await press(page, "Words seen at most three times");
  await page.getByRole("row", { name: /Toy: no penalty 80\.00 78\.00/ }).waitFor();
});

browserTest("lexical types load on demand, and each has a gloss", async ({ page, site, open }) => {
  const text = "The dog chased the cat.";
  await open({ text });
  await shown(page, text);
  assert.deepEqual(fetched(site), []);
  await open({ text, redwoods: "1" });
  await page.locator("[data-form=The]", { hasText: "d_-_the_le" }).waitFor();
  await page.click("[data-form=chased]");
  await page.getByText(/^verb that takes a noun phrase/).waitFor();
});

browserTest("the tree opens at the days of the week, shows where two paths part, and a branch can be entered", async ({ page, open }) => {
  await open({ text: "", view: "clusters" });
  await page.locator("g.branch", { hasText: "monday · sunday" }).waitFor();
  await page.getByRole("searchbox").fill("red");
  await page.getByLabel("Compare with").fill("quickly");
  await page.locator(".compared strong", { hasText: "quickly" }).waitFor();
  const [one, other] = await page.locator(".paths code").allInnerTexts();
  const shared = [...one].findIndex((bit, at) => bit !== other[at]);
  assert.equal(await page.locator(".found .shared").textContent(), one.slice(0, shared));
  for (const word of ["red", "quickly"]) await page.locator("g.branch text[font-weight=bold]", { hasText: new RegExp(`^${word}`) }).waitFor();
  await page.locator("g.branch", { hasText: /\d clusters/ }).first().focus();
  await page.keyboard.press("Enter");
  await page.waitForURL(/prefix=[01]+/);
  await page.locator(".explorer svg text", { hasText: `Under ${page.url().match(/prefix=([01]+)/)[1]}` }).waitFor();
});

browserTest("a word's neighbours leave out rare words", async ({ page, open }) => {
  await open({ text: "The man who left smiled." });
  await page.click("[data-form=who]");
  await page.locator(".neighbours li").first().waitFor();
  assert.doesNotMatch(await page.locator(".neighbours").innerText(), /pavlidis|psyonix/);
});

browserTest("a text of the reader's is merged step by step, with or without spaces", async ({ page, open }) => {
  await open({ text: "", view: "clusters", part: "merging" });
  const box = page.getByLabel("A text to cluster");
  await box.fill("We eat rice. We eat fish. We sleep.");
  await page.getByText("5 words, in 5 clusters.").waitFor();
  await press(page, "Next step (→)");
  await page.getByText("{rice} and {fish} merge. That loses 0.000 bits").waitFor();
  await box.fill("母が米を買った。母が魚を買った。");
  await page.getByText("{米} and {魚} merge.").waitFor();
  await box.fill("!?");
  await page.getByText("It takes two different words").waitFor();
});

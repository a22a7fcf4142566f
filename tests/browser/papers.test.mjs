// The four papers: the way to each, Kojima's passes, and depth over the tree of phrases.

import assert from "node:assert/strict";
import { browserTest, press } from "./harness.mjs";

browserTest("each paper is two clicks from the first page, and opens on its purpose and an example", async ({ page, open }) => {
  const places = ["See the tree of clusters", "Step through the passes", "See what is learnt", "Try the dictionary"];
  await open();
  for (const place of places) {
    await press(page, "Papers");
    await press(page, place);
    await page.locator(".paper > p").waitFor();
    await page.locator("figure svg").first().waitFor();
    await page.locator(".paper summary").click();
    assert.deepEqual(await page.locator(".findings dt").allInnerTexts(), ["The paper", "Kozue"]);
  }
});

browserTest("the passes load only when asked, and end in the lexical entries", async ({ page, site, open }) => {
  await open({ text: "姉が駅で友達に会った。" });
  await page.locator("[data-form=会った]").waitFor();
  assert.ok(!site.requests.some((file) => /passes\.wasm|\/extraction\.js/.test(file)));
  await open({ text: "姉が駅で友達に会った。", view: "extraction" });
  const titles = ["A tree", "Particles rise", "Single branches", "Words that do not inflect", "Rules", "From the root down", "One step further", "The derivation"];
  for (const title of titles) {
    await press(page, "Next step (→)");
    await page.locator(".pass strong", { hasText: title }).waitFor();
    const knowsVerb = (await page.locator(".extraction figcaption").textContent()).includes("NP[ni] 会った]");
    assert.equal(knowsVerb, title === "The derivation", title);
  }
  await page.locator(".entries li", { hasText: String.raw`会った (S[ta]\NP[ga])\NP[ni]` }).waitFor();
  await page.locator("textarea").fill("Birds sing.");
  await page.getByText("The passes are for Japanese").waitFor();
});

browserTest("over the tree of phrases, centre-embedded clauses are counted as textbooks do", async ({ page, open }) => {
  const measure = async (text, expected) => {
    await open({ text, view: "left-corner", measure: "phrases" });
    await page.locator(".measured", { hasText: expected }).waitFor();
  };
  await measure("The soup that Kim cooked was cold.", /depth 1.*degree 1/);
  await measure("He knows that the train left.", /depth 2.*No clause/);
  await measure("母が弟が描いた絵を飾った。", /degree 1/);
});

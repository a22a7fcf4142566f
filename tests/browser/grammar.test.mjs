// A grammar of one's own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, press, shown } from "./harness.mjs";

const view = "grammar";
const LEXICON = ":- S, NP\nAda => NP[sg] {ada}\nwe => NP[pl] {we}\nnaps => S\\NP[sg] {\\x.nap(x)}\nsaw => (S\\NP)/NP {\\y x.see(x,y)}";
const see = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const lexicon = (page) => page.getByLabel("Lexicon", { exact: true });

async function saved(page, act) {
  const download = page.waitForEvent("download");
  await act();
  return (await download).path();
}

browserTest("results follow the typing, with no model, and survive a reload", async ({ page, site, open }) => {
  await open({ view });
  await see(page, ".tally", "6 of 6 behave as marked");
  await lexicon(page).fill(LEXICON);
  await page.getByLabel("Test sentences").fill("we naps\n*Ada naps\nAda saw <b>us</b>.");
  await see(page, ".tally", "0 of 3");
  await see(page, ".failure", "the feature sg is not met");
  await page.locator(".verdicts button", { hasText: "<b>us</b>" }).press("Enter");
  await see(page, ".failure", "The lexicon lacks “<b>us</b>.”");
  await page.waitForURL(/test=3/);
  await page.reload();
  await see(page, ".failure", "<b>us</b>.”");
  await page.goto("about:blank");
  await open({ view });
  await see(page, ".tally", "0 of 3");
  assert.equal(await lexicon(page).inputValue(), LEXICON);
  assert.deepEqual(site.requests.filter((file) => file.startsWith("models/")), []);
});

browserTest("a mistake is placed, and an endless term leaves the page alive", async ({ page, open }) => {
  const grammar = `${LEXICON}\nBen => Np\nme => NP {\\X.X(X)}\nloops => S\\NP {\\X.X(X)}`;
  await open({ view, grammar, tests: "me loops\nAda naps" });
  await see(page, ".failure", "reduces for ever");
  await see(page, ".tally", "1 of 2");
  await press(page, "Line 6, column 8");
  assert.equal(await lexicon(page).evaluate((field) => field.value.slice(field.selectionStart, field.selectionStart + 2)), "Np");
});

browserTest("switches change what parses, and variants are stepped through", async ({ page, open }) => {
  await open({ view });
  await choose(page, "Start from", "Extraction");
  await see(page, ".tally", "8 of 8");
  await page.getByLabel("Substitution").press("Space");
  await see(page, ".tally", "7 of 8");
  await page.locator(".verdicts button", { hasText: "without" }).click();
  await see(page, ".failure", "It parses with substitution on");
  await open({ view, grammar: LEXICON, tests: "we saw Ada" });
  await see(page, ".variant", "Derivation 1 of");
  await press(page, "Most incremental");
  await see(page, "figcaption", "we saw: S/NP");
  assert.match(readFileSync(await saved(page, () => press(page, "Save as LaTeX")), "utf8"), /\\mathbf\{B\}/);
  assert.match(readFileSync(await saved(page, () => choose(page, "Save figure", "Save as SVG")), "utf8"), />see\(we, ada\)</);
});

browserTest("a derivation is built by hand", async ({ page, open }) => {
  await open({ view, grammar: LEXICON, tests: "we saw Ada", hand: 1 });
  const apply = (name) => page.getByRole("group", { name: "Rule to apply" }).getByRole("button", { name, exact: true }).press("Enter");
  await apply("<");
  await see(page, ".verdict", "seeks nothing on its left");
  await apply(">T S/(S\\NP[pl])");
  await apply(">B");
  await see(page, ".verdict", "“we saw” is S/NP");
  await apply(">");
  await see(page, ".verdict", "The derivation is complete");
  await apply("Undo");
  assert.equal(await page.locator(".constituents button").count(), 2);
});

browserTest("an analysis becomes a grammar, which is saved and opened", async ({ page, open }) => {
  await open({ text: "The song that Anna wrote pleased Tom." });
  await shown(page, "The song that Anna wrote pleased Tom.");
  await choose(page, "File", "Edit this as a grammar");
  await see(page, ".tally", "1 of 1");
  const made = await lexicon(page).inputValue();
  assert.match(made, /^that => \(N\\N\)\/\(S\/NP\) \{/m);
  const file = await saved(page, () => choose(page, "File", "Save this grammar"));
  await choose(page, "Start from", "Dutch");
  await see(page, ".tally", "5 of 5");
  await page.locator(".grammar input[type=file]").setInputFiles(file);
  await see(page, ".tally", "1 of 1");
  assert.equal(await lexicon(page).inputValue(), made);
});

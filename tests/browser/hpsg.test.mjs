// The HPSG view: the tree of signs, and the matrix of the chosen one.

import assert from "node:assert/strict";
import { browserTest, press, shown } from "./harness.mjs";

const panel = (page) => page.locator(".hpsg-sign");
const titled = (page, words) => panel(page).getByRole("heading", { name: words, exact: true }).waitFor();
const matrix = (page) => panel(page).locator("figcaption").textContent();
const sign = (page, words) => page.locator(".hpsg-tree [data-sign]", { hasText: new RegExp(`^${words}:`) }).first();

browserTest("a verb's matrix says which words fill SUBJ and COMPS", async ({ page, open }) => {
  await open({ text: "I like the book", view: "hpsg" });
  await titled(page, "like");
  assert.match(await panel(page).locator("code").textContent(), /^\[NP\.nom<V\.bse>NP\.acc\]_lxm-/);
  const text = await matrix(page);
  assert.match(text, /SUBJ ⟨#1 NP\[nom, non-3sg\]⟩, COMPS ⟨#2 NP\[acc, 3sg\]⟩, SPR ⟨⟩, MOD ⟨⟩, SLASH ⟨⟩/);
  assert.match(text, /SUBJ: I \(head-subject\)\nCOMPS: the book \(head-complement\)/);
  assert.equal(await page.locator(".hpsg .note").count(), 0);
});

browserTest("the keyboard chooses a phrase, and the link keeps it", async ({ page, open }) => {
  await open({ text: "I like the book", view: "hpsg" });
  await sign(page, "like").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await titled(page, "the book");
  assert.equal(await panel(page).locator(".source").textContent(), "specifier-head");

  const tree = page.locator(".hpsg-tree svg");
  assert.match(await tree.textContent(), /HEAD/);
  await press(page, "Labels");
  await page.waitForURL(/nodes=labels/);
  await page.reload();
  await titled(page, "the book");
  assert.equal(await sign(page, "the book").getAttribute("aria-pressed"), "true");
  assert.doesNotMatch(await tree.textContent(), /HEAD/);
});

browserTest(
  "the matrix is copied as LaTeX",
  async ({ page, open }) => {
    await open({ text: "I like the book", view: "hpsg", token: "99", sign: "99" });
    await titled(page, "like");
    await press(page, "Copy LaTeX");
    await page.getByText("langsci-avm").waitFor();
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^\\avm\{\[ \\type\*\{word\}.*\\textit\{like\}/);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

browserTest(
  "a Japanese sentence in the Japanese interface, at phone width",
  async ({ page, open }) => {
    await open({ text: "私は本を読んだ", view: "hpsg" });
    await shown(page, "私は本を読んだ");
    await titled(page, "読んだ");
    assert.match(await matrix(page), /SUBJ: 私は \(主辞–主語\)\nCOMPS: 本を \(主辞–補部\)/);
    await sign(page, "を").click();
    await titled(page, "を");
    assert.match(await matrix(page), /CASE o/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
  },
  { locale: "ja-JP", viewport: { width: 390, height: 800 } },
);

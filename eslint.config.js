import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  {
    // Tests run in Node, and hand functions to the page.
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: "error", "prefer-const": "error", "no-unused-vars": ["error", { caughtErrorsIgnorePattern: "^_" }] },
  },
  { files: ["www/code/boot.js"], languageOptions: { ecmaVersion: 2015, sourceType: "script" } },
];

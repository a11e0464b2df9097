// ESLint's recommended rules, for ES modules that run in a browser.
import js from "@eslint/js";
import globals from "globals";

export default [js.configs.recommended, { languageOptions: { sourceType: "module", globals: globals.browser } }];

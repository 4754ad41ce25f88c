import { readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const { exclude: untyped } = JSON.parse(readFileSync(new URL("tsconfig.json", import.meta.url), "utf8"));

export default [
  { ignores: ["target", ...untyped] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-var": "error", "prefer-const": "error" } },
  { files: ["*.mjs"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { "no-implicit-globals": ["error", { lexicalBindings: true }] },
  },
  // tsc finds an unknown name there, from globals.d.ts.
  { files: ["src/main/**/*.js"], rules: { "no-undef": "off" } },
];

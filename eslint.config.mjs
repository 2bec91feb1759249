import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src may import only those before it. */
const LAYERS = ["engine", "cells", "functions", "studies", "documents", "taskpane", "hosts", "cli"];
const PURE = LAYERS.slice(0, LAYERS.indexOf("taskpane"));

const folders = (names, message) => ({ regex: `^(\\.\\./)+(src/)?(${names.join("|")})(/|$)`, message });
const after = (layer) => folders(LAYERS.slice(LAYERS.indexOf(layer) + 1), `${layer} imports only the layers below it.`);
const otherHost = (host) => folders([`(hosts/)?${host}`], "The hosts do not know each other.");
const UNIVER = { regex: "^@univerjs/", message: "Only the browser host knows Univer." };
const VIEW = { regex: "^(react|@fluentui/|@observablehq/)", message: "This layer draws nothing." };
const NODE = { regex: "^node:", message: "This code runs in a browser." };

const OFFICE = ["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions"];
const DOM = Object.keys(globals.browser).filter((name) => !(name in globals["shared-node-browser"]));

const layer = (folder, imports, forbiddenGlobals) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": ["error", { patterns: imports }],
    "no-restricted-globals": ["error", ...forbiddenGlobals],
  },
});

export default defineConfig(
  globalIgnores(["dist"]),
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx,mts}"],
    extends: [typescript.configs.strict],
    rules: { eqeqeq: "error", "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
    },
  },
  { files: ["src/{taskpane,hosts}/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/hosts/excel/**/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  PURE.map((folder) =>
    layer(folder, [after(folder), UNIVER, VIEW, NODE], [...OFFICE, ...new Set([...DOM, "localStorage", "navigator"])]),
  ),
  layer("taskpane", [after("taskpane"), UNIVER, NODE], OFFICE),
  layer("hosts/excel", [after("hosts"), otherHost("browser"), UNIVER, NODE], []),
  layer("hosts/browser", [after("hosts"), otherHost("excel"), NODE], OFFICE),
  layer("cli", [folders(["taskpane", "hosts"], "The CLI needs no pane and no host.")], [...OFFICE, ...DOM]),
);

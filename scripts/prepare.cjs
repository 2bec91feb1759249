// npm runs this before it packs the project or installs it from a git URL, and both need the build.
// It also runs after `npm install` in a checkout, where `npm start` and the tests build for themselves.
const { execSync } = require("node:child_process");
const { realpathSync } = require("node:fs");

const { npm_command: command, npm_config_local_prefix: project = "." } = process.env;
const inCheckout = ["install", "ci"].includes(command) && realpathSync(project) === realpathSync(".");

// npm pack prints the tarball's name on stdout, so the build writes to stderr.
if (!inCheckout) execSync("npm run build", { stdio: ["ignore", 2, 2], env: { ...process.env, DIST: "dist" } });

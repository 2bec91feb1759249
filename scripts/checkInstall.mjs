// Installs the package as a user would, from a tarball and from a git URL, each in an empty folder, and tries it.
// The git route installs the last commit, not the working tree.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const project = fileURLToPath(new URL("..", import.meta.url));
const { version, devDependencies } = JSON.parse(readFileSync(path.join(project, "package.json"), "utf8"));
const scratch = mkdtempSync(path.join(tmpdir(), "aktuaria-install-"));

/** `npm run` puts the checkout's tools on PATH and its settings in the environment. A user has neither. */
const env = { ...process.env };
env.PATH = process.env.PATH.split(path.delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(path.delimiter);
for (const name of Object.keys(env)) {
  if (/^npm_(package_|config_(local_prefix|legacy_peer_deps))/.test(name)) Reflect.deleteProperty(env, name);
}

const run = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

async function checkServer(folder) {
  // In a process group of its own, since npx does not pass a signal on to the server.
  const options = { cwd: folder, env, detached: true, stdio: ["ignore", "pipe", "inherit"] };
  const server = spawn("npx", ["--no", "--", "aktuaria", "--port", "0"], options);
  try {
    const [greeting] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const [base] = /http:\S+/.exec(greeting);
    const get = async (file) => {
      const response = await fetch(base + file);
      assert.equal(response.status, 200, `/${file}`);
      return response.text();
    };
    for (const page of ["", "taskpane.html"]) {
      const bundles = (await get(page)).match(/bundles\/[^"> ]+/g);
      assert.ok(bundles, `/${page} names its bundles`);
      await Promise.all(bundles.map(get));
    }
    for (const file of ["functions.js", "functions.json", "help.html"]) assert.match(await get(file), /PREMIUM/);
    assert.equal((await fetch(`${base}package.json`)).status, 404);
  } finally {
    process.kill(-server.pid);
  }
}

async function checkRoute(name, source) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  writeFileSync(path.join(folder, "package.json"), "{}");
  run(`npm install --no-audit --no-fund --prefer-offline "${source}"`, folder);

  // mkcert is ours for tests, and also how Microsoft's package makes the certificate for --https.
  const tools = Object.keys(devDependencies).filter((tool) => tool !== "mkcert");
  assert.deepEqual(
    tools.filter((tool) => existsSync(path.join(folder, "node_modules", tool))),
    [],
    "no build tools",
  );
  const aktuaria = (line) => run(`npx --no -- aktuaria ${line}`, folder);
  assert.equal(aktuaria("--version"), `${version}\n`);
  assert.match(aktuaria("--help"), /--https/);
  assert.match(aktuaria("manifest --url https://example.edu/a"), /https:\/\/example\.edu\/a\/functions\.json/);
  assert.match(run(`node -p "typeof require('office-addin-dev-certs').getHttpsServerOptions"`, folder), /function/);
  for (const [file, part] of [
    ["study.xlsx", "xl/workbook.xml"],
    ["report.docx", "word/document.xml"],
  ]) {
    aktuaria(`example 1 --out ${file} --language id`);
    assert.ok(readFileSync(path.join(folder, file)).includes(part), `${file} holds ${part}`);
  }
  await checkServer(folder);
  console.log(
    `Installed from ${name}: aktuaria ${version} writes an example, and serves the add-in and the browser sheet.`,
  );
}

try {
  const tarball = run(`npm pack --silent --pack-destination "${scratch}"`, project).trim();
  await checkRoute("tarball", path.join(scratch, tarball));
  await checkRoute("git", `git+${pathToFileURL(project)}`);
} finally {
  rmSync(scratch, { recursive: true });
}

import path from "node:path";
import { type Command, readCommand, USAGE } from "./arguments";
import { developmentCertificate, ownCertificate } from "./certificate";
import { Mistake } from "./mistake";
import { serve } from "./serve";
import { exportSite, published } from "./site";

/** The package's version, which the build writes in. */
declare const VERSION: string;

/** This program is a file of the build. */
const root = __dirname;

async function startServer({ port, https, pem }: Extract<Command, { name: "serve" }>): Promise<string> {
  const certificate = pem ? await ownCertificate(...pem) : https ? await developmentCertificate() : undefined;
  const base = await serve(root, port, certificate);
  const excel = certificate ? `Manifest to sideload in Excel: ${base}manifest.xml\n` : "";
  return `Aktuaria's browser sheet: ${base}\n${excel}Press Ctrl+C to stop.\n`;
}

/** Carries out a command, and returns what to print. */
async function perform(command: Command): Promise<Buffer | string> {
  switch (command.name) {
    case "help":
      return USAGE;
    case "version":
      return `${VERSION}\n`;
    case "serve":
      return startServer(command);
    case "manifest":
      return published({ root, ...command.hosting }, "manifest.xml");
    // The examples bring the engine and the file writers with them, so only these two commands load them.
    case "examples":
      return (await import("./example")).exampleList(command.language);
    case "example":
      return (await import("./example")).writeExample(command);
    case "export": {
      const { folder, hosting } = command;
      await exportSite({ root, ...hosting }, folder);
      return `Upload the contents of ${folder} to ${hosting.base} and hand out ${path.join(folder, "manifest.xml")}.\n`;
    }
  }
}

async function main(): Promise<void> {
  process.stdout.write(await perform(readCommand(process.argv.slice(2), process.env.PORT)));
}

main().catch((error: unknown) => {
  const fromSystem = error instanceof Error && "syscall" in error;
  console.error(error instanceof Mistake || fromSystem ? error.message : error);
  process.exitCode = 1;
});

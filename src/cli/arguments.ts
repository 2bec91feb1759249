import { parseArgs } from "node:util";
import { type Language, LANGUAGES } from "../engine/message";
import { baseUrl, type Hosting, manifestVersion, namespaceName } from "./deployment";
import { Mistake } from "./mistake";

export const USAGE = `Usage:
  aktuaria [--port N] [--https [--cert FILE --key FILE]]
      Serve the browser sheet and the add-in, to this computer only.
  aktuaria manifest --url URL [--namespace NAME] [--manifest-version N]
      Print the manifest for the build hosted at URL.
  aktuaria export FOLDER --url URL [--namespace NAME] [--manifest-version N]
      Write the files to upload to URL, that manifest among them.
  aktuaria example N --out FILE.xlsx|FILE.docx [--language id]
      Write example N's workbook or Word report. Without N, it lists the examples.

Options:
  --port N          Port to serve on. Default: the PORT variable, or else 3000.
  --https           Serve over HTTPS, as Excel needs. Installs Microsoft's certificate for localhost.
  --cert FILE       With --key FILE, your own PEM certificate instead of Microsoft's.
  --url URL         HTTPS address of the hosted folder, such as https://example.edu/aktuaria.
  --namespace NAME  Prefix for the functions: AKT gives AKT.CIR.PREMIUM.
  --manifest-version N
                    The manifest's version, such as 1.0.1.0. Excel takes a changed manifest only with a higher one.
  --out FILE        The new file to write. Its ending, .xlsx or .docx, says which kind.
  --language L      The file's language: en (the default) or id.
  --help            Show this text.
  --version         Show the version.
`;

const OPTIONS = {
  port: { type: "string" },
  https: { type: "boolean" },
  cert: { type: "string" },
  key: { type: "string" },
  url: { type: "string" },
  namespace: { type: "string" },
  "manifest-version": { type: "string" },
  out: { type: "string" },
  language: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const FILE_KINDS = ["xlsx", "docx"] as const;

export interface ExampleRequest {
  /** As it was typed. */
  readonly number: string;
  readonly file: string;
  readonly kind: (typeof FILE_KINDS)[number];
  readonly language: Language;
}

export type Command =
  | { readonly name: "help" | "version" }
  | { readonly name: "serve"; readonly port: number; readonly https: boolean; readonly pem?: [string, string] }
  | { readonly name: "manifest"; readonly hosting: Hosting }
  | { readonly name: "export"; readonly hosting: Hosting; readonly folder: string }
  | { readonly name: "examples"; readonly language: Language }
  | ({ readonly name: "example" } & ExampleRequest);

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
type Flags = Parsed["values"];

function misuse(sentence: string): Mistake {
  return new Mistake(`${sentence} See aktuaria --help.`);
}

function allowOnly(flags: Flags, allowed: readonly string[], task: string): void {
  const stray = Object.keys(flags).find((flag) => !allowed.includes(flag));
  if (stray) throw misuse(`--${stray} does not apply to ${task}.`);
}

function serving(flags: Flags, portVariable: string | undefined): Command {
  allowOnly(flags, ["port", "https", "cert", "key"], "serving");
  const { cert, key, port = portVariable || "3000" } = flags;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Mistake(`${flags.port === undefined ? "PORT" : "--port"} is "${port}". Use a whole number up to 65535.`);
  }
  if (Boolean(cert) !== Boolean(key)) throw misuse("--cert and --key go together.");
  return { name: "serve", port: Number(port), https: flags.https ?? false, pem: cert && key ? [cert, key] : undefined };
}

function hostingOf(flags: Flags, command: string): Hosting {
  allowOnly(flags, ["url", "namespace", "manifest-version"], command);
  const { url, namespace, "manifest-version": version } = flags;
  if (url === undefined) throw misuse(`${command} needs --url, such as --url https://example.edu/aktuaria.`);
  return {
    base: baseUrl(url),
    namespace: namespace === undefined ? undefined : namespaceName(namespace),
    version: version === undefined ? undefined : manifestVersion(version),
  };
}

function example(flags: Flags, number: string | undefined): Command {
  allowOnly(flags, ["out", "language"], "example");
  const { out: file, language: given = "en" } = flags;
  const language = LANGUAGES.find((known) => known === given.toLowerCase());
  if (!language) throw new Mistake(`--language is "${given}". Use en for English or id for Indonesian.`);
  if (number === undefined && file === undefined) return { name: "examples", language };
  if (number === undefined || file === undefined)
    throw misuse("example needs a number and --out, as in: aktuaria example 1 --out study.xlsx.");
  const kind = FILE_KINDS.find((ending) => file.toLowerCase().endsWith(`.${ending}`));
  if (!kind) throw new Mistake(`--out is "${file}". End it in .xlsx for a workbook, or in .docx for a report.`);
  return { name: "example", number, file, kind, language };
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

export function readCommand(args: string[], portVariable: string | undefined): Command {
  const { values: flags, positionals } = parse(args);
  if (flags.help) return { name: "help" };
  if (flags.version) return { name: "version" };
  if (positionals.length === 0) return serving(flags, portVariable);
  const [name, ...rest] = positionals;
  if (name === "manifest" && rest.length === 0) return { name, hosting: hostingOf(flags, name) };
  if (name === "export" && rest.length === 1) return { name, hosting: hostingOf(flags, name), folder: rest[0] };
  if (name === "example" && rest.length <= 1) return example(flags, rest[0]);
  throw misuse(name === "export" ? "export needs one folder." : `"${positionals.join(" ")}" is not a command.`);
}

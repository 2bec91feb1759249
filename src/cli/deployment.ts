import { Mistake } from "./mistake";

/** Where manifest.xml looks for the add-in. */
const DEVELOPMENT_BASE = "https://localhost:3000/";

/** Where people reach the build, and what its manifest is to say. */
export interface Hosting {
  readonly base: string;
  readonly namespace?: string;
  readonly version?: string;
}

/** The folder's URL, ending in a slash, if Excel would load an add-in from it. */
export function baseUrl(text: string): string {
  if (!/^[a-z]+:\/\/[^/]/i.test(text) || !URL.canParse(text)) {
    throw new Mistake(`--url is "${text}", which is not a full address. Write it like https://example.edu/aktuaria.`);
  }
  const url = new URL(text);
  if (url.protocol !== "https:") throw new Mistake(`--url is "${text}", but Excel loads add-ins only over https://.`);
  if (url.username || url.password) throw new Mistake("--url holds a user name or password, which Excel refuses.");
  if (/[?#]/.test(text)) throw new Mistake(`--url is "${text}". Give the folder's address, with no ? or # part.`);
  if (/\.(html?|xml|json|js)$/i.test(url.pathname)) {
    throw new Mistake(`--url is "${text}", which names a file. Give the folder that holds taskpane.html.`);
  }
  return url.href.replace(/\/*$/, "/");
}

/** The namespace in capitals, if Excel would accept it before a function's name. */
export function namespaceName(text: string): string {
  if (!/^[A-Z][A-Z\d_]{0,31}$/i.test(text)) {
    throw new Mistake(`--namespace is "${text}". Use a letter, then up to 31 letters, digits or _, such as AKT.`);
  }
  if (/^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*)$/i.test(text)) {
    throw new Mistake(`--namespace is "${text}", which Excel reads as a cell address. Use one such as AKT.`);
  }
  return text.toUpperCase();
}

/** The version, if Office would accept it in a manifest. */
export function manifestVersion(text: string): string {
  if (!/^[1-9]\d{0,4}(\.\d{1,5}){0,3}$/.test(text)) {
    throw new Mistake(
      `--manifest-version is "${text}". Use up to four whole numbers, from 1 upwards, such as 1.0.1.0.`,
    );
  }
  return text;
}

/** The manifest for the build hosted at `base`. */
export function manifestFor(manifest: string, { base, namespace, version }: Hosting): string {
  const named = namespace === undefined ? manifest : withNamespaceElement(manifest, namespace);
  const versioned = version === undefined ? named : named.replace(/<Version>[^<]*/, `<Version>${version}`);
  // A parsed URL has no raw quotes or angle brackets left, so only & needs escaping.
  return versioned.replaceAll(DEVELOPMENT_BASE, () => base.replaceAll("&", "&amp;"));
}

function withNamespaceElement(manifest: string, namespace: string): string {
  return manifest
    .replace(/( *)<\/Metadata>/, '$&\n$1<Namespace resid="Functions.Namespace"/>')
    .replace(/( *)<bt:ShortStrings>/, `$&\n$1  <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>`)
    .replaceAll("taskpane.html", `taskpane.html?namespace=${namespace}`);
}

/** Whether a file of the build is functions.json, in any language. */
export function isMetadata(file: string): boolean {
  return /^functions(\.\w+)?\.json$/.test(file);
}

/** The functions' metadata with absolute help links, the form that Microsoft documents. */
export function metadataFor(metadata: string, base: string): string {
  const absolute = (key: string, value: string): string => (key === "helpUrl" ? new URL(value, base).href : value);
  return JSON.stringify(JSON.parse(metadata, absolute));
}

import { readFile } from "node:fs/promises";
import { createSecureContext } from "node:tls";
import { Mistake } from "./mistake";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export async function ownCertificate(certFile: string, keyFile: string): Promise<Certificate> {
  try {
    const certificate = { cert: await readFile(certFile), key: await readFile(keyFile) };
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw new Mistake(`--cert and --key must be a PEM certificate and its key: ${(error as Error).message}`);
  }
}

/** Microsoft's certificate for localhost. On first use it asks the system to trust it. */
export async function developmentCertificate(): Promise<Certificate> {
  try {
    const { getHttpsServerOptions } = await import("office-addin-dev-certs");
    return await getHttpsServerOptions();
  } catch (error) {
    const advice = "Pass one that this computer trusts with --cert and --key.";
    throw new Mistake(`No certificate for localhost could be set up. ${advice}\n${(error as Error).message}`);
  }
}

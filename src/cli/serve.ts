import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import type { Certificate } from "./certificate";
import { Mistake } from "./mistake";
import { respond } from "./respond";

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

function explained(error: unknown, port: number): unknown {
  const advice = "Choose another with --port or the PORT variable";
  if (codeOf(error) === "EADDRINUSE") {
    return new Mistake(`Port ${port} is in use, perhaps by another Aktuaria. ${advice}, or stop that program.`);
  }
  return codeOf(error) === "EACCES" ? new Mistake(`This user may not listen on port ${port}. ${advice}.`) : error;
}

/** Serves the build on loopback only, and returns its address. Port 0 takes any free port. */
export async function serve(root: string, port: number, certificate?: Certificate): Promise<string> {
  const baseFor = (bound?: number): string => `${certificate ? "https" : "http"}://localhost:${bound}/`;
  const answer: http.RequestListener = (request, response) =>
    void respond({ root, base: baseFor(request.socket.localPort) }, request, response);
  const listen = async (host: string, on: number): Promise<http.Server> => {
    const server = certificate ? https.createServer(certificate, answer) : http.createServer(answer);
    await once(server.listen(on, host), "listening");
    return server;
  };
  const first = await listen("127.0.0.1", port).catch((error: unknown) => Promise.reject(explained(error, port)));
  const bound = (first.address() as AddressInfo).port;
  // localhost may mean ::1 too, where another program on this port would answer in our place.
  await listen("::1", bound).catch((error: unknown) => {
    if (["EADDRNOTAVAIL", "EAFNOSUPPORT"].includes(codeOf(error))) return;
    first.close();
    throw explained(error, bound);
  });
  return baseFor(bound);
}

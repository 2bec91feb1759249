import { Server } from "node:net";
import { expect, test, vi } from "vitest";
import { serve } from "../../src/cli/serve";

test("the server binds loopback addresses and no other", async () => {
  const listen = vi.spyOn(Server.prototype, "listen");
  await serve(process.env.DIST, 0);
  const servers = listen.mock.contexts.filter((server) => server.listening);
  const addresses = servers.map((server) => server.address().address);
  for (const server of servers) server.close();
  // A machine may lack IPv6.
  expect(addresses.filter((address) => address !== "::1")).toEqual(["127.0.0.1"]);
});

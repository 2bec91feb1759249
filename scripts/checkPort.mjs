// Microsoft's sideloading tool takes whatever holds the port for the add-in's server, and opens an Excel in which
// nothing loads. This stops `npm run start:excel` first, unless the port is free or speaks HTTPS.
import { once } from "node:events";
import net from "node:net";
import tls from "node:tls";

const port = Number(process.argv[2]);
const succeeds = (socket, event) =>
  once(socket, event, { signal: AbortSignal.timeout(5000) }).then(
    () => true,
    () => false,
  );

const socket = net.connect(port, "localhost");
// Only the handshake is tried and nothing is sent, so the certificate need not be one that Node trusts.
const speaksHttps = () => succeeds(tls.connect({ socket, rejectUnauthorized: false }), "secureConnect");
if ((await succeeds(socket, "connect")) && !(await speaksHttps())) {
  console.error(
    `Port ${port} is held by a program that does not speak HTTPS, probably "npm start". Excel needs HTTPS on that port. ` +
      `Stop that program with Ctrl+C in its window, then run "npm run start:excel" again.`,
  );
  process.exitCode = 1;
}
socket.destroy();

import { createSocket } from "node:dgram";
import { type AddressInfo, createServer } from "node:net";

/** Stands in for the outside world, and notes any connection or datagram. */
export async function openListener() {
  const contacts: string[] = [];
  const tcp = createServer((socket) => {
    contacts.push("tcp");
    socket.destroy();
  });
  const udp = createSocket("udp4", () => contacts.push("udp"));

  await new Promise<void>((resolve) => tcp.listen(0, "127.0.0.1", resolve));
  await new Promise<void>((resolve) => udp.bind(0, "127.0.0.1", resolve));

  return {
    contacts,
    url: `http://127.0.0.1:${(tcp.address() as AddressInfo).port}`,
    stun: `stun:127.0.0.1:${udp.address().port}`,
    close() {
      tcp.close();
      udp.close();
    },
  };
}

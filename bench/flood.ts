// A load generator that costs little, because it shares the cores with the service that it measures.
import { once } from "node:events";
import { connect } from "node:net";

/** Posts the request over each connection again as soon as it is answered. Gives the answers a second, by status. */
export async function flood(url: string, route: string, request: unknown, connections: number, seconds: number) {
  const { hostname, port, host } = new URL(url);
  const body = JSON.stringify(request);
  const head = `POST /v1/${route} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\n`;
  const message = Buffer.from(`${head}content-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  const counts = new Map<string, number>();
  const start = performance.now();

  const caller = () => {
    let received = "";
    const callback = (length: number, bytes: Uint8Array) => {
      received += (bytes as Buffer).toString("latin1", 0, length);
      const headEnd = received.indexOf("\r\n\r\n");
      if (headEnd < 0 || received.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1]))
        return true;
      const status = received.slice(9, 12);
      counts.set(status, (counts.get(status) ?? 0) + 1);
      received = "";
      if (performance.now() - start < 1000 * seconds) socket.write(message);
      else socket.end();
      return true;
    };
    const socket = connect({ host: hostname, port: Number(port), onread: { buffer: Buffer.alloc(1 << 16), callback } });
    socket.write(message);
    return once(socket, "close");
  };
  await Promise.all(Array.from({ length: connections }, caller));
  const elapsed = (performance.now() - start) / 1000;
  return new Map([...counts].map(([status, count]) => [status, count / elapsed]));
}

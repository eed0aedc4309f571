/** The data of each server-sent event in a stream, as the service writes them: one line of JSON an event. */
export async function* readEvents<Data>(stream: ReadableStream<Uint8Array>): AsyncGenerator<Data> {
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  let unfinished = "";
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = decoder.decode(chunk.value, { stream: true }).split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      for (const line of lines) if (line.startsWith("data:")) yield JSON.parse(line.slice("data:".length));
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}

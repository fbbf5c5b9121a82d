export interface SocketEvent {
  /** Undefined for a frame. */
  name: string | undefined;
  data: string;
}

export function hasEvents({ ok, headers }: Response): boolean {
  return ok && !!headers.get('content-type')?.startsWith('text/event-stream');
}

/** The whole events of a gateway's answer. One that is cut short is left out, and comes again. */
export async function readEvents(
  response: Response,
  onEvent: (event: SocketEvent) => void,
): Promise<void> {
  let rest = '';
  const add = (text: string): void => {
    const blocks = (rest + text).split('\n\n');
    rest = blocks.pop() ?? '';
    for (const block of blocks) {
      const [head, name] = /^(?:event: (\w+)\n)?data: /.exec(block) ?? [];
      if (head) onEvent({ name, data: block.slice(head.length) });
    }
  };
  // React Native's fetch has no streams. Its answers come whole, as through a proxy that buffers.
  if (!response.body) return add(await response.text());
  const reader: ReadableStreamDefaultReader<Uint8Array> = response.body.getReader();
  const decoder = new TextDecoder();
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    add(decoder.decode(read.value, { stream: true }));
  }
}

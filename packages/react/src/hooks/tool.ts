import type { PageTool } from '@sunroom/core';
import { liveTool } from '@sunroom/view';
import { useBeforePaint, useLatest } from '../effects.js';
import { useClient } from './client.js';

/**
 * Lets the agent run a tool in the page while the component is mounted. It may be written inline.
 *
 * @example
 * useTool('open_page', { inputSchema, execute: ({ path }) => router.push(path) });
 */
export function useTool<Args>(name: string, tool: PageTool<Args>): void {
  const client = useClient();
  const latest = useLatest(tool);
  // Before any `useEffect` can send a message, which names the tools that the page has.
  useBeforePaint(() => {
    const newest = liveTool(() => latest.current);
    return client.registerTool(name, newest);
  }, [client, name]);
}

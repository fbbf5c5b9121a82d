import type { PageTool, SunroomClient } from '@sunroom/core';

export type PageToolSet = Readonly<Record<string, PageTool>>;

/** Stands for whichever tool `latest` gives when it is used, so a tool may be written inline. */
export function liveTool<Args>(latest: () => PageTool<Args> | undefined): PageTool<Args> {
  return new Proxy({} as PageTool<Args>, { get: (_, key: keyof PageTool) => latest()?.[key] });
}

/** Gives a function that makes the client's tools those of a set. With none, it removes them. */
export function followTools(client: SunroomClient): (tools?: PageToolSet) => void {
  const removers = new Map<string, () => void>();
  let newest: PageToolSet = {};

  return (tools) => {
    newest = tools ?? {};
    for (const [name, remove] of removers) {
      if (Object.hasOwn(newest, name)) continue;
      remove();
      removers.delete(name);
    }
    for (const name of Object.keys(newest)) {
      if (removers.has(name)) continue;
      const tool = liveTool(() => newest[name]);
      removers.set(name, client.registerTool(name, tool));
    }
  };
}

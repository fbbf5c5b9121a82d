import { asWrittenNode, type MarkdownDrawOptions, type RichDisplay } from '@sunroom/view';
import { memo, useLayoutEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { Boundary } from '../boundary.js';
import { draw, drawAll } from '../draw.js';

export interface MarkdownText extends MarkdownDrawOptions {
  children: string;
}

const subscribeToNothing = () => (): void => undefined;

/** For use inside an element of class `sunroom`. Without `rich` it shows the text as written. */
export const MarkdownBlocks = /* @__PURE__ */ memo(function MarkdownBlocks({
  rich,
  ...props
}: MarkdownText & { rich: RichDisplay | undefined }): ReactElement {
  // False on a server, and while its HTML is being hydrated.
  const isLive = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const asWritten = <AsWritten text={props.children} />;
  if (!rich) return asWritten;
  if (!isLive) {
    return (
      <div className="sr-markdown">{drawAll(rich.createMarkdown()(props.children, props))}</div>
    );
  }
  return (
    <Boundary fallback={asWritten} isRetried>
      <LiveBlocks {...props} rich={rich} />
    </Boundary>
  );
});

function AsWritten({ text }: { text: string }): ReactElement {
  return draw(asWrittenNode(text));
}

/** React owns only the box, so nothing that a page translator does inside it can make React throw. */
function LiveBlocks({
  children,
  rich,
  ...options
}: MarkdownText & { rich: RichDisplay }): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const redraw = useRef<ReturnType<RichDisplay['drawMarkdownIn']>>(undefined);
  useLayoutEffect(() => {
    if (root.current) (redraw.current ??= rich.drawMarkdownIn(root.current))(children, options);
  });
  return <div ref={root} className="sr-markdown" />;
}

import { richDisplay, type MarkdownDrawOptions } from '@sunroom/view';
import type { ReactElement } from 'react';
import { classes } from '../classes.js';
import { MarkdownBlocks } from './markdown-blocks.js';

export interface MarkdownProps extends MarkdownDrawOptions {
  children: string;
  className?: string;
}

/** CommonMark and GFM, safe for a model's text. As it grows, only its last block is parsed again. */
export function Markdown({ className, ...props }: MarkdownProps): ReactElement {
  return (
    <div className={classes('sunroom', className)}>
      <MarkdownBlocks {...props} rich={richDisplay} />
    </div>
  );
}

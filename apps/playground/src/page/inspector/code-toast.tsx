import { useSnapshot } from '@sunroom/react';
import type { ReactElement } from 'react';
import type { SentCode } from '../../demo.js';
import { Icon } from '../icon.js';
import { Toast } from '../toast.js';
import { CopyButton } from './parts.js';

/** The code that the chat is waiting for, as a phone would show it: the inbox may be out of sight. */
export function CodeToast({ codes }: { codes: SentCode[] }): ReactElement | undefined {
  const awaited = useSnapshot(({ auth }) => auth.verification?.to);
  const sent = codes.find(({ to }) => to === awaited);
  if (!sent) return undefined;
  return (
    <Toast key={sent.id}>
      <Icon name={sent.channel} />
      Demo code <code>{sent.code}</code>
      <CopyButton text={sent.code} />
    </Toast>
  );
}

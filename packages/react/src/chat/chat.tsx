import {
  announcerPart,
  chatPart,
  createLazyChatView,
  createLazyWording,
  layoutPart,
  shareLocale,
  type ChatSettings,
  type MarkdownDrawOptions,
} from '@sunroom/view';
import { useMemo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { Boundary } from '../boundary.js';
import { classes } from '../classes.js';
import type { CardSettings } from '../content/define-card.js';
import { useBeforePaint, useLatest } from '../effects.js';
import { useOwnerKey } from '../hooks/owner.js';
import { place, placeWith } from '../place.js';
import { awaitsConsent } from '../provider/use-owned-client.js';
import { useModel, useStableData } from '../use-model.js';
import { useWording } from '../wording.js';
import { ChatComposer } from './composer.js';
import {
  ChatContext,
  ExtrasContext,
  useChatScope,
  useChatState,
  type ChatExtras,
} from './context.js';
import { ChatHeader, ChatProgress } from './header.js';
import { ChatHistory } from './history.js';
import { ComponentsContext, useReplacements, type ChatComponents } from './replacements.js';
import { useRichContent } from './rich-content.js';
import { ChatTranscript } from './transcript.js';

export interface ChatProps<Contents extends readonly unknown[] = readonly unknown[]>
  extends ChatSettings, CardSettings<Contents>, Pick<MarkdownDrawOptions, 'onNavigate'> {
  /** What a user agrees to by asking for a text message. */
  smsDisclosure?: ReactNode;
  /** The user has agreed to the `consent` notice. */
  onConsent?: () => void;
  /** Your own versions of any of the pieces: a message, a step, the composer and so on. */
  components?: ChatComponents;
  className?: string;
  style?: CSSProperties;
  /** Replaces the default layout with your own, made of the chat's pieces. It is mounted anew for each person. */
  children?: ReactNode;
}

function DefaultLayout(): ReactElement {
  return place(
    layoutPart({
      header: <ChatHeader />,
      history: <ChatHistory />,
      progress: <ChatProgress />,
      transcript: <ChatTranscript />,
      footer: <ChatComposer />,
    }),
  );
}

// One element for every render, so that React skips it when only the chat's parent has rendered.
const DEFAULT_LAYOUT = (
  <Boundary isRetried>
    <DefaultLayout />
  </Boundary>
);

/** A whole chat, which fills its parent. It needs `@sunroom/react/styles.css`. */
export function Chat<const Contents extends readonly unknown[]>({
  cards,
  onCardAction,
  onCardError,
  smsDisclosure,
  onConsent,
  onNavigate,
  onSignInRequest,
  dictation,
  components,
  className,
  style,
  children = DEFAULT_LAYOUT,
  ...data
}: ChatProps<Contents>): ReactElement {
  const settings = useStableData(data);
  const latest = useLatest({ ...settings, onSignInRequest, dictation });
  const dictationKind = typeof dictation === 'function' ? 'own' : dictation;
  const view = useModel((client) => createLazyChatView(client, () => latest.current));
  const owner = useOwnerKey();
  const wording = useWording(settings, createLazyWording);
  const replacements = useReplacements(components);
  // Ahead of need.
  const rich = useRichContent();
  const scope = useMemo(
    () => ({ view, settings, wording, replacements, rich }),
    [view, settings, wording, replacements, rich],
  );
  const extras: ChatExtras = {
    cards,
    onCardAction,
    onCardError,
    smsDisclosure,
    onConsent,
    onNavigate,
  };

  // This runs before the provider's own effect, which would start the client.
  useBeforePaint(() => {
    if (settings.consent) awaitsConsent.add(view.client);
  }, [view, settings.consent]);

  useBeforePaint(() => shareLocale(view.client, settings.locale), [view, settings.locale]);
  useBeforePaint(
    () => view.settingsChanged(),
    [view, settings, Boolean(onSignInRequest), dictationKind],
  );

  const content = (
    <ChatContext.Provider key={owner} value={scope}>
      <ExtrasContext.Provider value={extras}>
        <ComponentsContext.Provider value={components}>{children}</ComponentsContext.Provider>
      </ExtrasContext.Provider>
      <Boundary isRetried>
        <Announcer />
      </Boundary>
    </ChatContext.Provider>
  );
  const { locale: lang, dir } = wording;
  const props = { className: classes('sunroom', className), style, lang, dir };
  return <>{placeWith(chatPart(scope, content), props)}</>;
}

function Announcer(): ReactElement {
  return place(announcerPart(useChatScope(), useChatState()));
}

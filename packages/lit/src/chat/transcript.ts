import {
  actionParts,
  approvalParts,
  messageListPart,
  messageParts,
  promptsPart,
  transcriptPart,
  type Row,
} from '@sunroom/view';
import { guard } from 'lit/directives/guard.js';
import { cardTemplate } from '../cards.js';
import { drawMarkdown } from '../draw.js';
import { place } from '../place.js';
import { signInForm } from '../sign-in-form.js';
import type { ChatContext } from './context.js';

function messageTemplate(row: Row, context: ChatContext): unknown {
  const { view, cardHost } = context;
  const { root } = messageParts(context, row, {
    markdown: drawMarkdown,
    card: (artifact) =>
      guard([artifact, row.actions, cardHost.wording, cardHost.cards], () =>
        cardTemplate(artifact, view.cardContext(row, artifact), cardHost),
      ),
    actions: place(actionParts(context, row).root),
  });
  return place(root);
}

export function transcriptTemplate(context: ChatContext): unknown {
  const { state, settings, wording, cardHost, signInFlow } = context;
  const messages = messageListPart(state, (row) =>
    guard([row, wording, cardHost.cards, settings.imageHosts, context.replacements], () =>
      messageTemplate(row, context),
    ),
  );
  const prompts = promptsPart(context, state, {
    approval: (approval) => place(approvalParts(context, state, approval).root),
    signIn: ({ takesFocus }) => signInFlow && signInForm(signInFlow, settings, wording, takesFocus),
  });
  const slots = { messages: place(messages), prompts: place(prompts) };
  return place(transcriptPart(context, state, slots));
}

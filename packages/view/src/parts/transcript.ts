import { introNode } from '../chat/greeting.js';
import type { Row } from '../chat/rows.js';
import { readSuggestion, type Concierge, type Suggestion } from '../chat/settings.js';
import type { ChatState } from '../chat/state.js';
import { withNumbersInOrder } from '../markdown/direction.js';
import { plainIcon } from '../plain-icons.js';
import { buttonPart, onFirstClick, toolPart } from './controls.js';
import { classNames, part, slot, type ViewPart } from './part.js';
import { waitingClass } from './pending.js';
import { unreadOffersPart } from './people.js';
import { replaceable } from './replaceable.js';
import type { ChatScope } from './scope.js';

/** The scrolling area: the messages, and below them whatever the agent is asking of the user. */
export function transcriptPart(
  scope: ChatScope,
  state: ChatState,
  slots: { messages: unknown; prompts: unknown; empty?: unknown },
): ViewPart {
  const { view } = scope;
  const { text } = scope.wording;
  const props = {
    class: 'sr-scroller',
    part: 'transcript',
    role: 'log',
    // A log would speak each delta, so it is silent, and whole replies go to the chat's announcer.
    'aria-live': 'off',
    'aria-label': text('transcript'),
    tabindex: 0,
  };
  // Stored messages and a consent notice would each move the rest when their markdown came.
  const wouldMove =
    state.rows.length > 0 ? !state.hasSent : scope.settings.consent && !state.hasConsented;
  const mayWait = Boolean(wouldMove) && !state.isSignInAsked;
  const content = part('div', classNames('sr-content', mayWait && waitingClass(scope)), [
    state.hasEarlier &&
      buttonPart(text('earlier'), { class: 'sr-plain sr-earlier', onclick: view.showEarlier }),
    state.isEmpty && state.unreadElsewhere > 0 && unreadOffersPart(scope, state),
    state.isEmpty && (slots.empty === undefined ? welcomePart(scope) : slot(slots.empty)),
    state.unloaded && unloadedPart(scope, state.unloaded),
    !state.isEmpty && slot(slots.messages),
    state.isThinking &&
      part('p', { class: 'sr-thinking', part: 'activity' }, [state.activity ?? text('thinking')]),
    state.isStaffTyping &&
      state.staff &&
      part('p', { class: 'sr-thinking', part: 'typing' }, [
        text('staffTyping', { name: state.staff.name }),
      ]),
    state.suggestions.length > 0 && followUpsPart(scope, state.suggestions),
    slot(slots.prompts),
  ]);
  return part('div', 'sr-stage', [
    { ...part('div', props, [content]), ref: view.refs.scroller },
    state.unseenCount > 0
      ? buttonPart(text('unread', { count: state.unseenCount }), {
          class: 'sr-primary sr-latest',
          onclick: view.goToUnread,
        })
      : !state.isFollowing && latestPart(scope, state),
  ]);
}

/** A small arrow, and one that cannot be missed while an approval waits below. */
function latestPart({ view, wording }: ChatScope, { approvals }: ChatState): ViewPart {
  const label = wording.text('latest');
  const onclick = view.goToLatest;
  return approvals.length > 0
    ? buttonPart([plainIcon('down'), part('span', {}, [label])], {
        class: 'sr-primary sr-latest',
        onclick,
      })
    : toolPart('down', label, { class: 'sr-round sr-latest', onclick });
}

export function messageListPart({ rows }: ChatState, drawRow: (row: Row) => unknown): ViewPart {
  return part('div', 'sr-log', [rows.map((row) => slot(drawRow(row), row.message.id))]);
}

function followUpsPart(scope: ChatScope, suggestions: readonly string[]): ViewPart {
  const { view, wording } = scope;
  function send(suggestion: string): void {
    view.focusComposer();
    view.ask(suggestion);
  }

  const chips = suggestions.map((suggestion) =>
    buttonPart(withNumbersInOrder(suggestion), {
      class: 'sr-chip',
      part: 'suggestion',
      dir: 'auto',
      onclick: onFirstClick(scope, () => send(suggestion)),
    }),
  );
  const props = { class: 'sr-buttons sr-follow-ups', part: 'suggestions', role: 'group' };
  const group = part('div', { ...props, 'aria-label': wording.text('suggestions') }, [chips]);
  return replaceable(scope, 'suggestions', group, () => ({ suggestions, send }));
}

function unloadedPart({ view, wording }: ChatScope, status: 'loading' | 'failed'): ViewPart {
  function onclick(): void {
    view.loadAgain();
    view.focusComposer();
  }

  const hasFailed = status === 'failed';
  return part(
    'div',
    { class: classNames('sr-unloaded', !hasFailed && 'sr-delayed'), role: 'status' },
    [
      plainIcon(hasFailed ? 'alert' : 'spinner'),
      part('p', {}, [wording.text(hasFailed ? 'conversationNotLoaded' : 'loadingConversation')]),
      hasFailed && buttonPart(wording.text('retry'), { onclick }),
    ],
  );
}

function welcomePart({ view, settings: { concierge = {} }, wording }: ChatScope): ViewPart {
  function ask(suggestion: Suggestion): void {
    view.focusComposer();
    view.ask(suggestion);
  }

  return part('div', { class: 'sr-welcome', part: 'welcome' }, [
    part('span', 'sr-avatar', [plainIcon('chat')]),
    introNode(concierge, wording),
    suggestionsPart(concierge, ask),
  ]);
}

export function suggestionsPart(
  { suggestions }: Concierge,
  ask: (suggestion: Suggestion) => void,
): ViewPart {
  const chips = suggestions?.map(readSuggestion).map((suggestion) =>
    buttonPart(withNumbersInOrder(suggestion.label), {
      class: classNames('sr-chip', suggestion.emphasis === 'primary' && 'sr-primary'),
      part: 'suggestion',
      onclick: () => ask(suggestion),
    }),
  );
  return part('div', 'sr-buttons sr-suggestions', [chips]);
}

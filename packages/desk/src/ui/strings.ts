import type { SunroomError } from '@sunroom/core';
import { createWording, type Strings, type Wording } from '@sunroom/view';

const english = {
  deskInbox: 'Inbox',
  deskConnecting: 'Opening the inbox…',
  deskOffline: 'Reconnecting. What you send will wait, and what you see may be out of date.',
  deskSignedOut: 'You are signed out. Sign in to open the inbox.',
  deskRefused: 'Your sign-in has ended, or does not open this inbox.',
  deskUnreachable: 'The inbox cannot be reached.',
  deskTryAgain: 'Try again',

  deskUnfinished: 'Unfinished',
  deskMine: 'Mine',
  deskWaiting: 'Waiting',
  deskColleagues: 'With colleagues',
  deskWithAgent: 'With the assistant',
  deskNobodyWaits: 'Nobody is waiting.',
  deskNone: 'None.',
  deskMore: 'Only the first {count} are listed.',
  deskWaitingCount: 'Waiting: {count}',
  deskNeedsReplyCount: 'Waiting for your reply: {count}',
  deskNeedsReply: 'Needs a reply',
  deskDraft: 'Draft',
  deskJustNow: '< 1 min',
  deskMinutes: '{minutes} min',
  deskHours: '{hours} h {minutes} min',
  deskWaitedFor: 'Waiting {time}',
  deskVisitor: 'Visitor',
  deskUnverified: 'unverified',

  deskConversation: 'Conversation',
  deskChoose: 'Choose a conversation.',
  deskLoading: 'Loading…',
  deskGone: 'This conversation has left your queues, or was deleted.',
  deskBack: 'Back to the inbox',
  deskWithYou: 'With you',
  deskWith: 'With {name}',
  deskReason: 'Reason',
  deskTake: 'Take',
  deskStepIn: 'Step in',
  deskTakeOver: 'Take over from {name}',
  deskPassOn: 'Pass on',
  deskHandBack: 'Hand back',
  deskQueue: 'Queue',
  deskPassReason: 'What should they know? The patient does not see this.',
  deskCancel: 'Cancel',
  deskPassedOn: 'Passed on.',
  deskHandedBack: 'Handed back to the assistant.',

  deskMessages: 'Messages',
  deskNoticeWaiting: 'Waiting for a person',
  deskNoticeJoined: '{name} joined',
  deskNoticeNobodyCame: 'The patient was told that nobody has come yet',
  deskNoticeAgentBack: 'Back with the assistant',
  deskNoteBy: 'Note by {name}',
  deskHandOff: 'Reason for the hand-off',
  deskPassedOnBy: 'Passed on by {name}',
  deskStaffOnly: 'Staff only',
  deskSeen: 'Seen',
  deskNotSeen: 'Not seen yet',
  deskSending: 'Not sent yet',
  deskNotSent: 'Not sent',
  deskEdit: 'Edit',
  deskDiscard: 'Discard',

  deskReply: 'Reply',
  deskNote: 'Note',
  deskReplyTo: 'Reply to {name}',
  deskNoteAbout: 'Note about {name}',
  deskNoteHint: 'The patient never sees notes.',
  deskTakeFirst: 'Take the conversation to reply.',
  deskSend: 'Send',
  deskAddNote: 'Add note',

  deskPatient: 'Patient',
  deskVerified: 'Verified at sign-in',
  deskClaimed: 'Not verified',
  deskClaimedHint: 'From the patient or their browser. Confirm it before you rely on it.',
  deskVisitorHint: 'Not signed in. Nothing about this person is verified.',
  deskFactName: 'Name',
  deskFactBirthDate: 'Date of birth',
  deskFactGender: 'Gender',
  deskFactEmail: 'Email',
  deskFactPhone: 'Phone',
  deskFactId: 'ID',
  deskFactAddress: 'Address',
  deskFactInsurance: 'Plan · member · group',
  deskFactDependent: 'Dependent',

  deskErrorConflict: 'This conversation has changed hands.',
  deskErrorGone: 'It is no longer there.',
  deskErrorInvalid: 'It is too long, or was not accepted.',
  deskErrorOffline: 'No connection. Check what happened before you try again.',
  deskErrorOther: 'That did not work. Please try again.',
};

/** The chat's strings that speak to the patient, as staff should read them. */
const aboutThePatient: Partial<Strings> = {
  approvalApproved: 'The patient approved this',
  approvalPassedOver: 'Not approved, because the patient sent a message instead',
};

export type DeskStrings = Record<keyof typeof english, string>;
export type DeskStringKey = keyof DeskStrings;

export interface DeskWording extends Wording {
  text(
    key: DeskStringKey | keyof Strings,
    values?: Readonly<Record<string, string | number>>,
  ): string;
}

export function createDeskWording(
  locale: string | undefined,
  given: Partial<Strings & DeskStrings> = {},
): DeskWording {
  const own = Object.entries(given).filter(([, value]) => value != null);
  const strings = { ...english, ...aboutThePatient, ...Object.fromEntries(own) };
  return createWording({ locale, strings }) as DeskWording;
}

export function isDeskStringKey(key: string): key is DeskStringKey {
  return key in english;
}

export function describeFailure({ code }: SunroomError, { text }: DeskWording): string {
  if (code === 'conflict') return text('deskErrorConflict');
  if (code === 'not_found') return text('deskErrorGone');
  if (code === 'invalid_argument' || code === 'limit_exceeded') return text('deskErrorInvalid');
  return text(code === 'connection_lost' ? 'deskErrorOffline' : 'deskErrorOther');
}

export function describeWait(ms: number, { text }: DeskWording): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 1) return text('deskJustNow');
  if (minutes < 60) return text('deskMinutes', { minutes });
  return text('deskHours', { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}

/** The time of day, with the date unless that is today's. */
export function describeTime(iso: string, nowMs: number, { date }: DeskWording): string {
  const isToday = new Date(iso).toDateString() === new Date(nowMs).toDateString();
  return date(iso, { timeStyle: 'short', dateStyle: isToday ? undefined : 'medium' });
}

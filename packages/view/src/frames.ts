import type { Conversation, Snapshot, SunroomClient } from '@sunroom/core';
import { ifSupported } from './optional.js';

/** Text that streams in reads no better at more than about 15 draws a second. */
const PAUSE_MS = 60;

/** Calls `task` before the next draw, or by a timer where there are no frames. Returns its undo. */
export function onNextFrame(task: (frameMs?: number) => void): () => void {
  const frame = ifSupported(() => requestAnimationFrame(task));
  if (frame !== undefined) return () => cancelAnimationFrame(frame);
  const timer = setTimeout(task);
  return () => clearTimeout(timer);
}

/**
 * Like `client.subscribe`, but a growing reply calls at most once a frame. Any other change is passed
 * on at once: a keystroke or a change of person cannot wait, and a hidden tab draws no frames.
 */
export function subscribeByFrame(client: SunroomClient, listener: () => void): () => void {
  if (!ifSupported(() => requestAnimationFrame)) return client.subscribe(listener);
  let seen = client.getSnapshot();
  let cancelWait: (() => void) | undefined;
  let drawnAtMs = -Infinity;

  function awaitFrame(): void {
    cancelWait = onNextFrame((frameMs = Infinity) => {
      cancelWait = undefined;
      // From the frame's start, so that subscribers which share a frame go on sharing one.
      drawnAtMs = Math.min(frameMs, performance.now());
      listener();
    });
  }

  // By a timer, since even a frame that draws nothing costs the browser work.
  function awaitPause(): void {
    const leftMs = drawnAtMs + PAUSE_MS - performance.now();
    if (leftMs <= 0) return awaitFrame();
    const timer = setTimeout(awaitFrame, leftMs);
    cancelWait = () => clearTimeout(timer);
  }

  function cancelFrame(): void {
    cancelWait?.();
    cancelWait = undefined;
  }

  const unsubscribe = client.subscribe((snapshot) => {
    const canWait = onlyRepliesGrew(seen, snapshot);
    seen = snapshot;
    if (canWait) {
      if (!cancelWait) awaitPause();
    } else {
      cancelFrame();
      listener();
    }
  });
  return () => {
    unsubscribe();
    cancelFrame();
  };
}

function onlyRepliesGrew(before: Snapshot, after: Snapshot): boolean {
  const grew = (conversation: Conversation, index: number): boolean => {
    const old = before.conversations[index];
    if (conversation === old) return true;
    if (!old?.isReplying || old.messages.length !== conversation.messages.length) return false;
    return sameExcept(old, conversation, 'messages');
  };
  return (
    sameExcept(before, after, 'conversations') &&
    before.conversations.length === after.conversations.length &&
    after.conversations.every(grew)
  );
}

function sameExcept<Value extends object>(a: Value, b: Value, ignored: keyof Value): boolean {
  return (Object.keys(b) as (keyof Value)[]).every((key) => key === ignored || a[key] === b[key]);
}

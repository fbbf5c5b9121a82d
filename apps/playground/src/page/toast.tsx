import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { findOpenChat } from './open-chat.js';

/**
 * The chat element, while its dialog is open. All else is then inert, so the dialog is given a
 * slot, through which a child of the element can still be clicked and reached by Tab.
 */
function useOpenChat(slotName: string): Element | undefined {
  const [chat, setChat] = useState<Element>();
  useEffect(() => {
    const slot = Object.assign(document.createElement('slot'), { name: slotName });
    function look(): void {
      const open = findOpenChat();
      open?.dialog.append(slot);
      setChat(open?.chat);
    }
    look();
    const listening = new AbortController();
    for (const type of ['sunroom-open', 'sunroom-close']) {
      document.addEventListener(type, look, { signal: listening.signal });
    }
    return () => {
      listening.abort();
      slot.remove();
    };
  }, [slotName]);
  return chat;
}

/** A popover, because only the top layer shows above the chat's modal dialog. */
function showOnTop(toast: HTMLElement | null): void {
  toast?.showPopover();
}

export function Toast({ children }: { children: ReactNode }): ReactElement {
  const slot = useId();
  const chat = useOpenChat(slot);
  const toast = (
    <p ref={showOnTop} className="toast" popover="manual" role="alert" lang="en" slot={slot}>
      {children}
    </p>
  );
  return chat ? createPortal(toast, chat) : toast;
}

import './tailwind.css';
import type { ReactElement } from 'react';
import { TailwindChat } from '../../assistant/tailwind-chat';

export default function Page(): ReactElement {
  return (
    <>
      <h1>The same chat, in Tailwind</h1>
      <TailwindChat />
    </>
  );
}

import '@sunroom/react/styles.css';
import './site.css';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactElement, ReactNode } from 'react';
import { AssistantProvider } from '../assistant/provider';
import { Account } from '../host/account';
import { FollowSession } from '../host/follow-session';
import { currentPatient } from '../host/session';

export const metadata: Metadata = { title: 'Alder Health' };

/** The provider is in the layout, so one connection and one conversation serve every page. */
export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const patient = await currentPatient();
  return (
    <html lang="en">
      <body>
        <header className="masthead">
          <nav className="pages" aria-label="Pages">
            <b>Alder Health</b>
            <Link href="/">Components</Link>
            <Link href="/hooks">Hooks</Link>
            <Link href="/tailwind">Tailwind</Link>
            <Link href="/ai-sdk">AI SDK</Link>
          </nav>
          <Account patient={patient} />
        </header>
        <FollowSession patientId={patient?.id} />
        <AssistantProvider gatewayUrl={process.env.SUNROOM_URL ?? ''} patientId={patient?.id}>
          <main className="page">{children}</main>
        </AssistantProvider>
      </body>
    </html>
  );
}

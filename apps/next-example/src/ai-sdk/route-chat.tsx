'use client';

import { aiSdkTransport, createChatClient } from '@sunroom/core';
import { Chat, SunroomProvider } from '@sunroom/react';
import { useEffect, useState, type ReactElement } from 'react';

export function RouteChat({ patientId }: { patientId: string | undefined }): ReactElement {
  const [client] = useState(() =>
    createChatClient({
      transport: aiSdkTransport({
        url: '/api/chat',
        cards: { find_refill: 'prescription' },
        // Another tab may change the session's cookie, so the route is told whose chat this is.
        body: { patientId },
      }),
    }),
  );
  useEffect(() => () => client.stop(), [client]);
  return (
    <SunroomProvider client={client}>
      <Chat
        className="panel"
        headerTitle="Pharmacy"
        concierge={{ suggestions: ['I need a refill'] }}
      />
    </SunroomProvider>
  );
}

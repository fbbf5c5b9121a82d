import type { ReactElement } from 'react';
import { RouteChat } from '../../ai-sdk/route-chat';
import { currentPatient } from '../../host/session';

export default async function Page(): Promise<ReactElement> {
  const patient = await currentPatient();
  return (
    <>
      <h1>Only an AI SDK route</h1>
      {/* A new key is a new client, so nothing of one patient's chat is left for the next. */}
      <RouteChat key={patient?.id} patientId={patient?.id} />
    </>
  );
}

import type { TransportHost } from '../transport/host.js';
import type { ChatTransport, HostedTransport } from '../transport/transport.js';
import { DirectiveActions } from './directive-actions.js';
import type { Attach, Engine } from './engine.js';
import { People } from './people.js';
import { applyEvent } from './transport-events.js';

function createHost(engine: Engine, directives: DirectiveActions): TransportHost {
  const { store, replies, conversations, turns, tools } = engine;
  const { threads } = store;
  const chat = { store, replies, conversations, turns, directives };
  return {
    emit: (event) => applyEvent(chat, event),
    batch: (work) => store.batch(work),
    conversation: (id) => threads.find(id),
    conversations: () => threads.visible,
    activeConversation: () => threads.active,
    ownerId: () => threads.ownerId ?? threads.hiddenUserId,
    userKey: () => engine.readUserKey(),
    tools,
  };
}

/**
 * For a transport that has history, sign-in, staff or other news of its own. The client's code for
 * those comes with this function, so a page whose transport only sends does not load it.
 *
 * @example
 * createChatClient({ transport: hostedTransport((host) => ({ send, history: historyOn(host) })) });
 */
export function hostedTransport(create: (host: TransportHost) => ChatTransport): HostedTransport {
  const attach: Attach = (engine) => {
    const directives = new DirectiveActions(engine, engine.messages);
    return {
      transport: create(createHost(engine, directives)),
      people: new People(engine, engine.conversations),
      directives,
    };
  };
  return { attach };
}

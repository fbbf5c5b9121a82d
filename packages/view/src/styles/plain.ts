import { cards } from './cards.js';
import { chat } from './chat.js';
import { controls } from './controls.js';
import { list } from './list.js';
import { messages } from './messages.js';
import { people } from './people.js';
import { resets } from './resets.js';
import { signIn } from './sign-in.js';
import { status } from './status.js';
import { theme } from './theme.js';

/** The rules of a chat's first load. */
export const plainStyles = [
  theme,
  resets,
  controls,
  chat,
  list,
  messages,
  cards,
  signIn,
  status,
  people,
].join('');

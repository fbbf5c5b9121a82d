import { cards } from './cards.js';
import { chat } from './chat.js';
import { controls } from './controls.js';
import { forms } from './forms.js';
import { messages } from './messages.js';
import { people } from './people.js';
import { resets } from './resets.js';
import { signIn } from './sign-in.js';
import { sources } from './sources.js';
import { status } from './status.js';
import { theme } from './theme.js';
import { work } from './work.js';

/** For a page or a shadow root. It styles nothing outside an element of class `sunroom`. */
export const stylesheet = [
  theme,
  resets,
  controls,
  chat,
  messages,
  work,
  sources,
  cards,
  forms,
  signIn,
  status,
  people,
].join('');

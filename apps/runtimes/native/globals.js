// The globals that React Native writes in JavaScript, taken from the same modules.
import { AbortController, AbortSignal } from 'abort-controller/dist/abort-controller';
import { URL, URLSearchParams } from 'react-native/Libraries/Blob/URL';
import 'react-native/Libraries/Network/fetch';

Object.assign(globalThis, { AbortController, AbortSignal, URL, URLSearchParams });

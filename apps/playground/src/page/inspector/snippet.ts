import { PATHS, PATIENTS, type Setup } from '../../demo.js';
import { CLINIC_NAME, colorScheme, themeProperties } from '../appearance.js';
import type { Choices } from '../choices.js';
import { COPY } from '../clinic/copy.js';

type Fields = [name: string, source: string][];

const literal = (value: unknown): string => JSON.stringify(value, null, 2);

/** Sets the lines of a nested piece in from the left. The template places the first. */
function nest(depth: number, lines: string | string[]): string {
  return [lines]
    .flat()
    .join('\n')
    .replaceAll('\n', `\n${'  '.repeat(depth)}`);
}

function chatStyle(choices: Choices): Record<string, string> {
  return {
    ...(choices.display === 'inline' && { height: '640px' }),
    'color-scheme': colorScheme(choices),
    ...themeProperties(choices),
  };
}

function signInFields({ auth, patient }: Choices, origin: string): Fields {
  if (auth === 'passwordless') return [];
  if (!patient) return [['idTokenProvider', '() => null']];
  const url = `${origin}${PATHS.token}?patient=${patient}`;
  return [
    ['userKey', literal(patient)],
    ['idTokenProvider', `() =>\n  fetch("${url}")\n    .then((response) => response.text())`],
    ['authUpgradeProfileSync', literal({ user_profile: PATIENTS[patient] })],
  ];
}

function elementSnippet(setup: Setup, choices: Choices, origin: string): string {
  const style = Object.entries(chatStyle(choices)).map(([name, value]) => `${name}: ${value};`);
  const properties: Fields = [
    ...signInFields(choices, origin),
    ['concierge', literal(COPY[choices.locale].concierge)],
  ];
  const isLauncher = choices.display === 'launcher';
  const tag = isLauncher ? 'sunroom-launcher' : 'sunroom-chat';
  const mode = isLauncher ? '' : `\n  display-mode="${choices.display}"`;
  return `<${tag}
  websocket-url="${origin}"
  partner-identifier="${setup.partnerIdentifier}"
  public-key="${setup.publicKey}"
  auth-type="${choices.auth}"${mode}
  header-title="${CLINIC_NAME}"
  app-name="${CLINIC_NAME}"
  locale="${choices.locale}"
></${tag}>

<script>
  const chat = document.querySelector("${tag}");
  ${nest(
    1,
    properties.map(([name, source]) => `chat.${name} = ${source};`),
  )}
</script>
<script type="module" src="${origin}/${isLauncher ? 'sunroom-launcher' : 'sunroom'}.js"></script>

<style>
  ${tag} {
    ${nest(2, style)}
  }
</style>
`;
}

function reactSnippet(setup: Setup, choices: Choices, origin: string): string {
  const { 'color-scheme': scheme, ...style } = chatStyle(choices);
  const config: Fields = [
    ['websocketUrl', literal(origin)],
    ['partnerIdentifier', literal(setup.partnerIdentifier)],
    ['publicKey', literal(setup.publicKey)],
    ...signInFields(choices, origin),
  ];
  return `import { Chat, SunroomProvider } from "@sunroom/react";
import "@sunroom/react/styles.css";

const config = {
  ${nest(
    1,
    config.map(([name, source]) => `${name}: ${source},`),
  )}
};
const concierge = ${literal(COPY[choices.locale].concierge)};
const style = ${literal({ ...style, colorScheme: scheme })};

export function Assistant() {
  return (
    <SunroomProvider config={config}>
      <div style={style}>
        <Chat
          headerTitle="${CLINIC_NAME}"
          appName="${CLINIC_NAME}"
          locale="${choices.locale}"
          concierge={concierge}
        />
      </div>
    </SunroomProvider>
  );
}
`;
}

/** Code that gives the chat on screen, talking to the gateway at `origin`. */
export function snippetFor(setup: Setup, choices: Choices, origin: string): string {
  return (choices.view === 'react' ? reactSnippet : elementSnippet)(setup, choices, origin);
}

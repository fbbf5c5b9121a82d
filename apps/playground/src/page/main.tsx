import '@sunroom/react/styles.css';
import { createRoot } from 'react-dom/client';
import { PATHS, type Setup } from '../demo.js';
import { DeskPage } from './desk/desk-page.js';
import { Playground } from './playground.js';
import './styles/base.css';
import './styles/clinic.css';
import './styles/controls.css';
import './styles/desk.css';
import './styles/inspector.css';

const setup = (await (await fetch(PATHS.setup)).json()) as Setup;
const container = document.getElementById('playground') ?? document.body;
const Page = location.pathname === PATHS.desk ? DeskPage : Playground;
createRoot(container).render(<Page setup={setup} />);

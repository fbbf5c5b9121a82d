import { icon, type IconName } from '@sunroom/view';
import type { DirectiveResult } from 'lit/directive.js';
import { draw } from './draw.js';

export const drawIcon = (name: IconName): DirectiveResult => draw(icon(name));

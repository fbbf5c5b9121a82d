import { attachSunnyChat, SunnyAgentsClient } from '@sunroom/lit';

Object.assign(window, { attachSunnyChat, SunnyAgentsClient });

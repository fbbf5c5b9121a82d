export { defineArtifact, SunroomError } from '@sunroom/core';
export type {
  Approval,
  Artifact,
  ClientOptions,
  Message,
  PageTool,
  Part,
  Snapshot,
  Source,
  SunroomClient,
  User,
} from '@sunroom/core';
export type {
  AuthMethod,
  CardClick,
  CardProps,
  Dictate,
  SignInState,
  SignInStep,
  Strings,
} from '@sunroom/view';

export * from './components.js';
export * from './headless.js';

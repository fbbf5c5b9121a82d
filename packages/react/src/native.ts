// The entry under the `react-native` export condition: all but the components, which draw HTML.
export { defineArtifact, SunroomError } from '@sunroom/core';
export * from './headless.js';

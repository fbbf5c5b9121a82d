packages:
  - packages/*
  - apps/*
  - packages/react/test/react-18
ignoredBuiltDependencies:
  - '@foundry-rs/anvil'
  - esbuild
  - msw
  - sharp
# The tests take only JavaScript and types from React Native, and build no app.
overrides:
  react-native>@react-native/community-cli-plugin: '-'
  react-native>@react-native/gradle-plugin: '-'
  react-native>babel-jest: '-'
  react-native>hermes-compiler: '-'
  react-native>jest-environment-node: '-'
  react-native>react-devtools-core: '-'

// The only way into the core: its features, with the integrations plugged in.

export * from './facade/api';
export * from './facade/changes';
export * from './facade/checks';
export * from './facade/editing';
export * from './facade/endpoints';
export * from './facade/php-runner';
export * from './facade/previews';
export * from './facade/projects';
export * from './facade/refactoring';
export * from './facade/saved-previews';
export * from './facade/schemas';
export * from './facade/setup';
export * from './facade/text';

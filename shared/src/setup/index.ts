export { describeSetup, type SetupDescription } from './describe';
export { metadataSettings, outputSettings } from './effective-settings';
export { projectConfig } from './project-config';
export { registrations } from './registrations/registrations';
export { usesJms } from './uses-jms';

export { type AnnotationReading, annotationReading, readsAnnotationsIn } from './annotation-reading';
export { describeSetup, type SetupDescription } from './describe';
export { metadataSettings, outputSettings } from './effective-settings';
export { type FosRestSettings, fosRestSettings, responseContext } from './fos-rest';
export { projectConfig } from './project-config';
export { registrations } from './registrations/registrations';
export { usesJms } from './uses-jms';

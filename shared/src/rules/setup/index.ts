import type { Rule } from '../rule';
import { annotationsNotRead } from './annotations-not-read';
import { builderMissingDirectory } from './builder-missing-directory';
import { bundleIgnoredParameter } from './bundle-ignored-parameter';
import { bundleInvalidValue } from './bundle-invalid-value';
import { bundleMissingDirectory } from './bundle-missing-directory';
import { bundleSyntax } from './bundle-syntax';
import { bundleUnknownKey } from './bundle-unknown-key';
import { composerFile } from './composer-file';
import { enumColumn } from './enum-column';
import { expressionWithoutEvaluator } from './expression-without-evaluator';
import { handlerForPrimitive } from './handler-for-primitive';
import { handlerMissingMethod } from './handler-missing-method';
import { handlerNeverCalled } from './handler-never-called';
import { handlerOutranked } from './handler-outranked';
import { invalidRegistration } from './invalid-registration';
import { invalidServiceTag } from './invalid-service-tag';
import { listenerNeverCalled } from './listener-never-called';
import { mappingMissingClass } from './mapping-missing-class';
import { mappingNotLoaded } from './mapping-not-loaded';
import { mappingWrongClass } from './mapping-wrong-class';
import { missingHandler } from './missing-handler';
import { missingPackage } from './missing-package';
import { missingVisitor } from './missing-visitor';
import { promotedDefaultIgnored } from './promoted-default-ignored';
import { subscriberNotRegistered } from './subscriber-not-registered';

export { projectFile } from './project-file';

/** The rules about how a serializer is set up. `projectFile` joins them where all rules are known. */
export const setupRules: readonly Rule[] = [
  annotationsNotRead,
  missingPackage,
  missingHandler,
  missingVisitor,
  expressionWithoutEvaluator,
  enumColumn,
  promotedDefaultIgnored,
  subscriberNotRegistered,
  mappingNotLoaded,
  mappingWrongClass,
  mappingMissingClass,
  handlerMissingMethod,
  invalidRegistration,
  invalidServiceTag,
  handlerForPrimitive,
  handlerNeverCalled,
  handlerOutranked,
  listenerNeverCalled,
  builderMissingDirectory,
  bundleSyntax,
  bundleUnknownKey,
  bundleInvalidValue,
  bundleMissingDirectory,
  bundleIgnoredParameter,
  composerFile,
];

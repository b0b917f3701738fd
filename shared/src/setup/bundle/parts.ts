/** The parts of the bundle's serializer that depend on other packages, or that a service can replace. */
import type { Project } from '../../project/project';
import { flagOf, textOf } from '../../text/value-node';
import { lacksPackage, requirementPlace } from '../availability';
import { BUILT_IN_HANDLERS, type BuiltInHandler } from '../built-in-handlers';
import { packageFiles } from '../packages';
import type { SerializerSetup } from '../serializer-setup';
import { isBundleRegistered, registeredBundleClasses } from '../symfony/bundles';
import { serviceClass, serviceNamed } from '../symfony/services';
import { applicationFiles } from '../test-code';
import { BUNDLE, compareVersions, jmsVersion, versionsOf } from '../versions';
import type { BundleOptions } from './options';

const OBJECT_CONSTRUCTOR = 'jms_serializer.object_constructor';
const UNIONS_SINCE = { major: 5, minor: 5 };
const EXPRESSION_LANGUAGE = 'symfony/expression-language';

export function setParts(setup: SerializerSetup, options: BundleOptions): void {
  const { settings } = setup;
  setup.settings = {
    ...settings,
    doctrineTypes: settings.doctrineTypes && mayUseDoctrine(options.project),
    inspectsCollections: !flagOf(options.last('handlers.array_collection.initialize_excluded')?.node),
    enumListener: settings.enumSupport,
    builtInHandlers: handlersOf(options.project, settings.enumSupport),
  };
  setEvaluator(setup, options);
  setObjectConstructor(setup, options);
}

function handlersOf(project: Project, enumSupport: boolean): BuiltInHandler[] {
  const isWiredByHand = (handler: BuiltInHandler): boolean =>
    applicationFiles(project, handler).length > 0 ||
    packageFiles(project).some((path) => project.files.text(path)?.includes(handler));
  const version = versionsOf(project, BUNDLE)?.highest ?? UNIONS_SINCE;
  const isRegistered = (handler: BuiltInHandler): boolean => {
    if (handler === 'EnumHandler') return enumSupport;
    if (handler === 'SymfonyUidHandler') return jmsVersion(project).major >= 2;
    if (handler === 'UnionHandler')
      return compareVersions(version, UNIONS_SINCE) >= 0 || isWiredByHand(handler);
    return handler !== 'StdClassHandler' || isWiredByHand(handler);
  };
  return BUILT_IN_HANDLERS.filter(isRegistered).sort();
}

/** A library leaves it to the application to register Doctrine's bundle. */
function mayUseDoctrine(project: Project): boolean {
  const isListed = registeredBundleClasses(project).some((name) => name.endsWith('\\JMSSerializerBundle'));
  return !isListed || isBundleRegistered(project, 'DoctrineBundle', 'doctrine/doctrine-bundle');
}

function setEvaluator(setup: SerializerSetup, options: BundleOptions): void {
  const evaluator = options.serviceId('expression_evaluator');
  if (evaluator && textOf(evaluator.node) !== 'jms_serializer.expression_evaluator')
    setup.set({ expressionVariables: undefined }, evaluator.location);
  if (evaluator || !lacksPackage(options.project, EXPRESSION_LANGUAGE)) return;
  const place = requirementPlace(options.project, EXPRESSION_LANGUAGE, BUNDLE);
  if (place) setup.set({ evaluatesExpressions: 'no' }, place);
}

/** Since 4.0 the bundle wraps Doctrine's constructor around whichever the application has. */
function setObjectConstructor(setup: SerializerSetup, options: BundleOptions): void {
  const { project } = options;
  const service = serviceNamed(project, OBJECT_CONSTRUCTOR);
  const className = service && serviceClass(project, OBJECT_CONSTRUCTOR);
  if (service && className && !/^(?:jms_serializer\.|JMS\\Serializer\\)/.test(className))
    setup.set(
      { objectConstructor: { className: className.includes('\\') ? className : undefined } },
      service.location,
    );

  const enabled = options.last('object_constructors.doctrine', 'object_constructors.doctrine.enabled');
  const isWrapped = (versionsOf(project, BUNDLE)?.highest.major ?? 4) >= 4 && flagOf(enabled?.node) !== false;
  if (!mayUseDoctrine(project) || !(isWrapped || /doctrine/i.test(className ?? ''))) return;
  const strategy = options.last('object_constructors.doctrine.fallback_strategy');
  if (strategy) setup.set({ missingEntity: textOf(strategy.node) ?? 'null' }, strategy.location);
  else setup.settings = { ...setup.settings, missingEntity: 'null' };
}

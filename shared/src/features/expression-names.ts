import type { Project } from '../project/project';
import { metadataSettings } from '../setup';
import { BUNDLE } from '../setup/versions';
import type { Site } from './sites/site';

export interface ExpressionName {
  readonly name: string;
  readonly isFunction?: boolean;
  readonly help: string;
}

const jmsNames: readonly ExpressionName[] = [
  { name: 'object', help: 'The object that is being serialized. It is null when deserializing.' },
  { name: 'context', help: 'The serialization or deserialization context.' },
  { name: 'property_metadata', help: "JMS's metadata of the property." },
  { name: 'constant', isFunction: true, help: 'The value of a PHP constant, by its full name.' },
];

const bundleNames: readonly ExpressionName[] = [
  { name: 'is_granted', isFunction: true, help: 'Whether the current user has a role or passes a voter.' },
  { name: 'service', isFunction: true, help: 'A public service of the container, by its id.' },
  { name: 'parameter', isFunction: true, help: 'A parameter of the container.' },
];

/** The variables and functions that an expression may use. */
export function expressionNamesAt(project: Project, site: Site): ExpressionName[] {
  const hasBundle = project.composer.has(BUNDLE) === 'yes';
  const variables = (metadataSettings(project).expressionVariables ?? []).map((name) => ({
    name,
    help: "A variable of the project's expression evaluator.",
  }));
  const names = [...jmsNames, ...variables, ...(hasBundle ? bundleNames : [])];
  return site.member ? names : names.filter(({ name }) => name !== 'property_metadata');
}

import type { ExpressionOf, Parameter } from '../php/ast';
import { builtInClass } from '../php/built-in/classes';
import { found } from '../php/class-info';
import { shortName } from '../php/names';
import type { Project } from '../project/project';
import type { MayBeGiven } from '../runtime/evaluator/services';
import { argumentOf, blocksMatching, expressionsIn } from './code/blocks';
import { packageFiles } from './packages';
import { applicationConfigFiles } from './symfony/configuration';
import { servicesIn } from './symfony/services';
import { applicationFiles } from './test-code';

/** Which optional parameters of a handler's or listener's constructor `new` or the container may fill. */
export function givenToConstructor(project: Project, className: string): MayBeGiven {
  return (parameter, position) => {
    const paths = filesNaming(project, className);
    const creations = paths.flatMap((path) => creationsIn(project, path, className));
    const isPassed = (creation: ExpressionOf<'new'>): boolean =>
      argumentOf(creation, position, parameter.name) !== undefined ||
      creation.arguments.some(({ spread }) => spread);
    return (
      creations.some(isPassed) ||
      (creations.length === 0 && mayBeAutowired(project, parameter)) ||
      paths.some((path) => definesArguments(project, path, className)) ||
      isBound(project, parameter) ||
      hasAutowireAttribute(project, className)
    );
  };
}

function filesNaming(project: Project, className: string): string[] {
  const name = shortName(className);
  return [
    ...applicationFiles(project, name),
    ...packageFiles(project).filter((path) => project.files.text(path)?.includes(name)),
  ];
}

function creationsIn(project: Project, path: string, className: string): ExpressionOf<'new'>[] {
  return blocksMatching(project, path, /\bnew\b/)
    .flatMap((block) => expressionsIn(block.statements))
    .flatMap((node) => (node.kind === 'new' && node.class.resolved === className ? [node] : []));
}

/** Keywords are in lower case. PHP's own classes and enums are values, not services. */
function mayBeAutowired(project: Project, { type }: Parameter): boolean {
  return (type?.names ?? []).some(
    (name) =>
      /[A-Z\\]/.test(name) &&
      !builtInClass(name) &&
      found(project.classes.find(name))?.summary.kind !== 'enum',
  );
}

function definesArguments(project: Project, path: string, className: string): boolean {
  return servicesIn(project, path).some(
    (service) => service.isActive && service.className === className && service.hasArguments,
  );
}

/** A `bind` names the parameter, and reaches services that no definition names. */
function isBound(project: Project, { name }: Parameter): boolean {
  const binding = new RegExp(`\\$${name}(?::|['"])`);
  return [...applicationConfigFiles(project)].some((path) => binding.test(project.files.text(path) ?? ''));
}

function hasAutowireAttribute(project: Project, className: string): boolean {
  const info = found(project.classes.find(className));
  const constructor = info && found(info.findMethod('__construct'));
  if (!constructor) return false;
  const { start, end, body } = constructor.summary;
  return /#\[[\w\\]*(?:Autowire|Tagged)/.test(constructor.source.file.text.slice(start, body?.start ?? end));
}

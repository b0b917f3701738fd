import { startOf } from '../../changes/endpoints/reach';
import type { ResponseContext } from '../../changes/model';
import { found } from '../../php/class-info';
import { shortName } from '../../php/names';
import { mayMention } from '../../project/files/mentions';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../../rules/rule';
import { isAdmitted } from '../../shape/exclusion';
import type { Field } from '../../shape/model';
import { mayBeExtended } from '../../shape/subclasses';
import { NONE } from '../../text/lists';
import { leavesOfBody } from '../endpoints/bodies';
import { endpointsIn } from '../endpoints/endpoints';
import { endpointTitle } from '../endpoints/listing';
import type { Endpoint } from '../endpoints/model';
import { areGroupsKnown, usualContexts, widestContexts } from './contexts';
import { documentedKeys, knownFields } from './documented-keys';

const MAX_LISTED = 6;
/** What ties a response to a class: a model, a reference to an alias, or the `output` of Nelmio 2. */
const NAMES_A_MODEL = /Model\(|\bref\s*[:=]|@ApiDoc\(/;

const mayDocument = mayMention('\\Response(', 'ApiDoc');

function documentedIn({ project, path, text }: CheckedFile): readonly Endpoint[] {
  const mayHaveAny =
    isPhpPath(path) &&
    mayDocument(project, path) &&
    project.composer.has('nelmio/api-doc-bundle') === 'yes' &&
    /\\Response\(|ApiDoc/.test(text) &&
    NAMES_A_MODEL.test(text);
  return mayHaveAny
    ? endpointsIn(project, path).filter(({ documentation }) => documentation?.location.path === path)
    : NONE;
}

function keysUnder(fields: readonly Field[], contexts: readonly ResponseContext[]): Set<string> {
  const positions = contexts.map(startOf);
  const isWritten = ({ conditions }: Field): boolean =>
    positions.some((position) => isAdmitted(conditions, position));
  return new Set(fields.filter(isWritten).map(({ key }) => key));
}

function listed(keys: readonly string[]): string {
  const shown = keys.slice(0, keys.length > MAX_LISTED + 1 ? MAX_LISTED : undefined);
  const rest = keys.length - shown.length;
  return shown.map((key) => `"${key}"`).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Compares the keys of the outermost objects, where the action sends one class and one is documented. */
function findingOn(project: Project, endpoint: Endpoint): Finding | undefined {
  const { classes, classesFrom, documentation, unknown, hasStrategy } = endpoint;
  const [className, ...others] = classes;
  const isKnown =
    classesFrom !== 'documentation' &&
    areGroupsKnown(endpoint) &&
    !unknown.includes('classes') &&
    !unknown.includes('version');
  if (!documentation || !isKnown || className === undefined || others.length > 0) return undefined;
  const leaves = leavesOfBody(documentation.body);
  const models = leaves.flatMap((leaf) => (leaf.kind === 'class' ? [leaf] : []));
  const [info, fields] = [found(project.classes.find(className)), knownFields(project, className)];
  const documented = models.flatMap((model) => documentedKeys(project, model.className, model.groups) ?? []);
  if (!info || !fields || documented.length < models.length) return undefined;
  const isOtherClass = models.some((model) => model.className !== className);
  const isOpen = mayBeExtended(project, info);
  // The documentation may name the subclass that is really sent, or a part that the code does not show.
  if (isOtherClass && (isOpen || models.length > 1 || leaves.some(({ kind }) => kind === 'unknown')))
    return undefined;

  const [usual, widest] = [
    keysUnder(fields, usualContexts(endpoint)),
    keysUnder(fields, widestContexts(endpoint)),
  ];
  const isAdded = (key: string): boolean =>
    fields.some((field) => field.key === key && (!field.property || field.inline));
  const isDecided = (key: string): boolean => !documented.some(({ undecided }) => undecided.has(key));
  const promised = new Set(documented.flatMap(({ keys }) => [...keys]));
  const hasInlined =
    fields.some(({ inline }) => inline) || documented.some(({ undecided }) => undecided.size > 0);
  if (isOtherClass && hasInlined) return undefined;
  const unsent = [...promised].filter((key) => !widest.has(key) && isDecided(key));
  const undocumented = [...widest].filter((key) => !promised.has(key) && isDecided(key) && !isAdded(key));
  if (unsent.length + undocumented.length === 0) return undefined;

  const isSure = (key: string): boolean =>
    !hasStrategy && usual.has(key) && fields.some((each) => each.key === key && !each.conditions?.excludeIf);
  const verb = undocumented.every(isSure) ? 'sends' : 'may send';
  const differences = [
    ...(unsent.length > 0 ? [`never sends the documented ${listed(unsent)}`] : []),
    ...(undocumented.length > 0 ? [`${verb} the undocumented ${listed(undocumented)}`] : []),
  ];
  const model = isOtherClass ? ` It sends ${shortName(className)}, not the documented class.` : '';
  const isCertain = !isOpen && (unsent.length > 0 || undocumented.some(isSure));
  return {
    location: documentation.location,
    message: `${endpointTitle(endpoint)} ${differences.join(', and ')}.${model}`,
    ...(isCertain && { severity: 'warning' }),
  };
}

export const nelmioKeysDiffer: Rule = {
  code: 'nelmio-keys-differ',
  severity: 'info',
  what: "A successful response whose model in NelmioApiDocBundle has other keys than the action's outermost objects.",
  why: 'Nelmio describes the model with the groups of its `Model` or alias, and JMS writes it with those of the action, so clients are told of keys that never come, or get keys that nobody told them of. Other groups with the same keys are not reported. It is a warning where the difference is certain, and an info where a subclass, a condition or an exclusion strategy may undo it.',
  example: {
    language: 'php',
    wrong: `#[Route('/orders/{id}', methods: 'GET')]
#[OA\\Response(response: 200, description: 'An order', content: new Model(type: Order::class, groups: ['list']))]
#[View(serializerGroups: ['detail'])]
public function show(Order $order) { return $order; }`,
    right: `#[Route('/orders/{id}', methods: 'GET')]
#[OA\\Response(response: 200, description: 'An order', content: new Model(type: Order::class, groups: ['detail']))]
#[View(serializerGroups: ['detail'])]
public function show(Order $order) { return $order; }`,
  },
  check: whenAny(documentedIn, (endpoints, { project }) =>
    endpoints.flatMap((endpoint) => findingOn(project, endpoint) ?? []),
  ),
};

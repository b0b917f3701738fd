import { yamlPathAt } from '../../../features/places/yaml-path';
import type { Project } from '../../../project/project';
import { lineAt } from '../../../text/lines';
import { decodedPosition, type MappedString, mappedString } from '../../../text/mapped-string';
import { entriesOf, keyOf, textOf, type ValueNode } from '../../../text/value-node';
import { expressionIn } from '../expressions';
import { usesHateoas } from '../library';
import type { Relation } from '../model';
import { usesRouter } from '../rules/uses-router';
import { relationsWrittenIn } from './sites';

/** A cursor in the name of a link's route, or in the name of one of its parameters. */
export type RouteCursor = { readonly string: MappedString } & (
  | { readonly kind: 'route' }
  | {
      readonly kind: 'parameter';
      readonly routeName: string;
      /** The link's other parameters. */
      readonly given: readonly string[];
      /** Set for a YAML key that has no colon yet. */
      readonly isNewKey?: boolean;
    }
);

function stringAt(node: ValueNode | undefined, offset: number): MappedString | undefined {
  const isPlain = node?.kind === 'string' && !expressionIn(node);
  return isPlain && decodedPosition(node.string, offset) ? node.string : undefined;
}

function parameterCursor(
  { route }: Relation,
  string: MappedString,
  isNewKey?: boolean,
): RouteCursor | undefined {
  const routeName = textOf(route?.name);
  const given = entriesOf(route?.parameters).flatMap((entry) => keyOf(entry) ?? []);
  if (routeName === undefined) return undefined;
  return {
    kind: 'parameter',
    string,
    routeName,
    given: given.filter((name) => name !== string.text),
    isNewKey,
  };
}

function inRelation(relation: Relation, offset: number): RouteCursor | undefined {
  const name = stringAt(relation.route?.name, offset);
  if (name) return { kind: 'route', string: name };
  // Until its `=>` is typed, a key is a value.
  const keys = entriesOf(relation.route?.parameters).map(({ key, value }) => stringAt(key ?? value, offset));
  const key = keys.find((each) => each !== undefined);
  return key && parameterCursor(relation, key);
}

/** An empty value and a key without its colon are in no relation yet, so the text before the cursor tells. */
function inUnfinishedYaml(
  text: string,
  relations: readonly Relation[],
  offset: number,
): RouteCursor | undefined {
  const position = yamlPathAt(text, offset);
  if (position?.steps[1] !== 'relations') return undefined;
  const { steps, at, start } = position;
  const rest = text.slice(start, lineAt(text, offset).end);
  const word = /^[\w.-]*/.exec(rest)?.[0] ?? '';
  if (start + word.length < offset) return undefined;
  const string = mappedString(word, { start, end: start + word.length }, 'yaml-plain');
  const place = `${steps.slice(-2).join('.')} ${at}`;
  if (place === 'href.route value') return { kind: 'route', string };
  const relation = relations.findLast(({ whole }) => whole.start <= offset);
  const isNewKey = !/^\s*:/.test(rest.slice(word.length));
  return place === 'href.parameters key' && relation
    ? parameterCursor(relation, string, isNewKey)
    : undefined;
}

export function routeCursorAt(project: Project, path: string, offset: number): RouteCursor | undefined {
  const relations = relationsWrittenIn(project, path).map(({ relation }) => relation);
  const around = relations.findLast(({ whole }) => whole.start <= offset);
  if (around?.route && !usesRouter(project, around)) return undefined;
  const isYaml = /\.ya?ml$/.test(path) && usesHateoas(project);
  const drafted = isYaml ? inUnfinishedYaml(project.files.text(path) ?? '', relations, offset) : undefined;
  return drafted?.kind === 'parameter' ? drafted : ((around && inRelation(around, offset)) ?? drafted);
}

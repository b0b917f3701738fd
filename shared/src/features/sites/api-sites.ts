import { attributeOf, type XmlElement } from '../../formats/xml-tree';
import { derivedByKey } from '../../incremental/derived';
import { valueOf } from '../../metadata/php-values';
import { argumentEntries } from '../../php/argument-entries';
import { attributesOf } from '../../php/docblock/attributes-of';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { blocksIn } from '../../setup/symfony/blocks';
import { optionAt, type ConfigBlock } from '../../setup/symfony/config-block';
import {
  argumentNode,
  entriesOf,
  flagOf,
  keyOf,
  textOf,
  valueAt,
  type ValueNode,
} from '../../text/value-node';
import { stringsIn, type Site } from './site';

// The groups that API bundles hand to JMS: FOSRestBundle, NelmioApiDocBundle and Sylius's resource routes.

type Groups = (ValueNode | undefined)[];

const ROUTE_GROUPS = 'serialization_groups';
const NELMIO = /^Nelmio\\ApiDocBundle\\(?:Annotation|Attribute)\\(Model|ApiDoc)$/;
const SYLIUS_ROUTE = /^Sylius\\.*\\Sylius(?:Crud)?Route$/;
const NAMES_GROUPS = /fos[_-]?rest|nelmio|serialization_?groups/i;

/** XML has an element `group` for each item. */
function groupsOption(node: ValueNode | undefined): Groups {
  return [optionAt(node, 'groups'), optionAt(node, 'group')];
}

function inBundleBlock({ section, node }: ConfigBlock): Groups {
  if (section === 'fos_rest') return groupsOption(optionAt(node, 'serializer'));
  const models = section === 'nelmio_api_doc' ? optionAt(node, 'models') : undefined;
  // Without JMS, Nelmio's groups are those of Symfony's own serializer.
  if (flagOf(optionAt(models, 'use_jms')) === false) return [];
  const names = optionAt(models, 'names');
  return [names, ...entriesOf(names).map(({ value }) => value)].flatMap((model) => [
    ...groupsOption(model),
    valueAt(model, 'serializationContext', 'groups'),
  ]);
}

function ofAnnotation(node: ValueNode): Groups {
  if (node.kind !== 'object') return [];
  if (SYLIUS_ROUTE.test(node.className)) return [valueAt(node, 'serializationGroups')];
  const name = NELMIO.exec(node.className)?.[1];
  if (name === 'Model')
    return [argumentNode(node, 2, 'groups'), valueAt(node, 'serializationContext', 'groups')];
  const models = [
    valueAt(node, 'input'),
    valueAt(node, 'output'),
    ...entriesOf(valueAt(node, 'responseMap')).map(({ value }) => value),
  ];
  return name ? models.map((model) => valueAt(model, 'groups')) : [];
}

/** At any depth: in a route's defaults, and in the annotations that others hold. */
function below(node: ValueNode | undefined, isInDefaults = false): Groups {
  return [
    ...(node ? ofAnnotation(node) : []),
    ...entriesOf(node).flatMap((entry) => {
      const key = keyOf(entry);
      if (isInDefaults && key === ROUTE_GROUPS) return [entry.value];
      return below(entry.value, isInDefaults || key === 'defaults' || key === '_sylius');
    }),
  ];
}

function inAnnotations(project: Project, path: string): Groups {
  return project.classes.declaredIn(path).flatMap((owner) => {
    const { summary } = owner;
    return [summary, ...summary.properties, ...summary.methods]
      .flatMap((declared) => attributesOf(declared, summary, owner))
      .flatMap(({ start, end, name, arguments: written }) => {
        const entries = argumentEntries(written, (value) => valueOf(project, value, summary, owner));
        return below({ kind: 'object', start, end, className: name.resolved, nameSpan: name, entries });
      });
  });
}

function inXmlRoutes(element: XmlElement): Groups {
  const isList = element.name === 'list' && textOf(attributeOf(element, 'key')) === ROUTE_GROUPS;
  return element.children.flatMap((child) => (isList ? [child.text] : inXmlRoutes(child)));
}

function inRoutesAndAnnotations(project: Project, path: string): Groups {
  if (isPhpPath(path)) return inAnnotations(project, path);
  if (!path.endsWith('.xml')) return below(project.files.yaml(path)?.root);
  const root = project.files.xml(path)?.root;
  return root?.name === 'routes' ? inXmlRoutes(root) : [];
}

export const apiSitesIn = derivedByKey((project: Project, path): readonly Site[] => {
  const text = project.files.text(path) ?? '';
  if (!/group/i.test(text) || !NAMES_GROUPS.test(text)) return [];
  return [...blocksIn(project, path).flatMap(inBundleBlock), ...inRoutesAndAnnotations(project, path)]
    .flatMap(stringsIn)
    .map((string) => ({ role: 'group', path, string }));
});

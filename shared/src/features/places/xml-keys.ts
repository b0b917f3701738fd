import { optionById } from '../../metadata/catalogue/index';
import { keyTrees } from '../../metadata/catalogue/key-tree';
import type { OptionId } from '../../metadata/catalogue/option';
import { XML_CALLBACKS } from '../../metadata/catalogue/xml-callbacks';
import { meaningOf, type Role } from '../sites/site';
import { catalogueKey, PROPERTY_HELP, VIRTUAL_HELP, withChildren, type Key } from './keys';

// The catalogue names the elements that hold lists and maps. What lies inside them is added here.

function optionKey(id: OptionId): Key {
  const option = optionById(id);
  return { help: option.help, option };
}

function textKey(id: OptionId, more?: Partial<Key>): Key {
  return { ...optionKey(id), value: meaningOf(optionById(id)), ...more };
}

function name(role: Role, help: string): Key {
  return { help, value: { role } };
}

function classMapEntry(id: OptionId, needs: string): Key {
  const key = textKey(id, { repeats: true, needs });
  return withChildren(key, { [`@${needs}`]: { help: 'The value of the field that stands for this class.' } });
}

function memberKey(target: 'property' | 'virtual', more: Key): Key {
  const key = { ...catalogueKey(keyTrees.xml[target], 'xml'), ...more, repeats: true };
  const union = key.children?.get('union-discriminator') ?? optionKey('union');
  return withChildren(key, {
    type: textKey('type'),
    groups: withChildren(optionKey('groups'), { value: textKey('groups', { repeats: true }) }),
    'union-discriminator': withChildren(union, {
      map: withChildren(optionKey('unionMap'), { class: classMapEntry('unionMap', 'key') }),
    }),
  });
}

const callbackKey = withChildren(
  { help: 'A method that is called before or after the object is converted.', repeats: true, needs: 'name' },
  {
    '@name': name('callback', 'The method to call.'),
    '@type': {
      help: 'When the method is called.',
      value: { role: 'choice', choices: [...XML_CALLBACKS.keys()] },
    },
  },
);

const classKey = withChildren(
  { ...catalogueKey(keyTrees.xml.class, 'xml'), help: 'The mapping of one class.', needs: 'name' },
  {
    '@name': name('mapped-class', 'The full name of the class, without a leading backslash.'),
    property: withChildren(memberKey('property', { help: PROPERTY_HELP, needs: 'name' }), {
      '@name': name('mapped-property', 'The name of the PHP property.'),
    }),
    'virtual-property': withChildren(memberKey('virtual', { help: VIRTUAL_HELP, needs: 'method' }), {
      '@method': name('virtual-method', 'The method that gives the value.'),
    }),
    'discriminator-class': classMapEntry('discriminatorMap', 'value'),
    'discriminator-groups': withChildren(optionKey('discriminatorGroups'), {
      group: textKey('discriminatorGroups', { repeats: true }),
    }),
    'xml-namespace': withChildren(
      { ...optionKey('xmlNamespaces'), repeats: true, needs: 'uri' },
      {
        '@uri': { help: 'The URI of the namespace.' },
        '@prefix': { help: 'Its prefix. Without one it is the default namespace.' },
      },
    ),
    'callback-method': callbackKey,
  },
);

/** The keys of an XML mapping, with those that other libraries add to a class. */
export function xmlKeys(added: readonly Readonly<Record<string, Key>>[]): Key {
  const root = withChildren(
    { help: 'The root of a JMS mapping file.' },
    { class: added.reduce<Key>(withChildren, classKey) },
  );
  return withChildren({ help: '' }, { serializer: root });
}

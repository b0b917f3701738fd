import { existsIn, type JmsVersion } from '../../metadata/catalogue/index';
import { isSection, ITEM, type Key } from '../places/keys';
import type { KeyPlace } from '../places/place';
import { around, type Completion, type Insertion } from './item';

function yamlEntry(name: string, key: Key, below: string | undefined): Insertion {
  if (!isSection(key)) return around(`${name}: `);
  if (!below) return { newText: `${name}:` };
  return around(`${name}:${below}${key.children?.has(ITEM) ? '- ' : ''}`);
}

function xmlElement(name: string, key: Key, opening: string): Insertion {
  const hasElements = [...(key.children?.keys() ?? [])].some((child) => !child.startsWith('@'));
  const hasContent = key.value || key.holdsText || (hasElements && !name.endsWith('property'));
  const ending = hasContent ? `></${name}>` : '/>';
  if (key.needs) return around(`${opening}${name} ${key.needs}="`, `"${ending}`);
  return hasContent ? around(`${opening}${name}>`, `</${name}>`) : around(`${opening}${name} `, ending);
}

function insertion(text: string, { kind, word, isNew, below }: KeyPlace, name: string, key: Key): Insertion {
  if (!isNew) return { newText: name };
  if (kind === 'yaml-key') return yamlEntry(name, key, below);
  if (kind === 'php-key') return isSection(key) ? around(`'${name}' => [`, ']') : around(`'${name}' => `);
  if (kind === 'xml-element') return xmlElement(name, key, text.charAt(word.start - 1) === '<' ? '' : '<');
  const quote = /=(['"])[^=]*$/.exec(text.slice(Math.max(0, word.start - 500), word.start))?.[1] ?? '"';
  return around(`${name}=${quote}`, quote);
}

/** The keys, XML attributes or XML elements that the parent takes and does not have yet. */
export function completeKeys(text: string, place: KeyPlace, version: JmsVersion): Completion[] {
  return [...(place.parent.children ?? [])].flatMap(([step, key]) => {
    const name = step.replace(/^@/, '');
    const isOtherKind = step === ITEM || step.startsWith('@') !== (place.kind === 'xml-attribute');
    const isTaken = place.siblings.includes(name) && !key.repeats;
    if (isOtherKind || isTaken || (key.option && !existsIn(key.option, version))) return [];
    return {
      label: name,
      kind: 'option',
      documentation: key.help,
      ...place.word,
      ...insertion(text, place, name, key),
    };
  });
}

import { isNamedInXml } from '../../shape/placement';
import { textOf } from '../../text/value-node';
import { placeOfValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { declarationsOf, type PlacedDeclaration } from '../subjects/declarations';

const XML_NAME = /^[\p{L}_:][\p{L}\p{N}\p{M}_:.\xb7-]*$/u;

export const invalidXmlName: Rule = {
  code: 'invalid-xml-name',
  severity: 'error',
  what: 'A root name, entry name or attribute name that XML does not allow.',
  why: 'PHP throws a `DOMException` when JMS writes XML. Serialized names are checked only on properties with XML options.',
  example: { language: 'php', wrong: "#[XmlRoot('cargo list')]", right: "#[XmlRoot('cargo-list')]" },
  check: whenAny(
    (file) =>
      declarationsOf(
        file,
        'xmlRootName',
        'xmlListEntry',
        'xmlMapEntry',
        'xmlMapKeyAttribute',
        'serializedName',
      ),
    function* (declarations, file) {
      for (const placed of declarations) {
        const { value } = placed.declaration;
        const name = textOf(value);
        if (!name || XML_NAME.test(name) || !isWrittenToXml(placed, name)) continue;
        yield {
          location: placeOfValue(file.path, value),
          message: `"${name}" is not an XML name, so JMS throws when it writes XML. Start with a letter, and use only letters, digits, "_", "-" and ".".`,
        };
      }
    },
  ),
};

function isWrittenToXml({ declaration, holder }: PlacedDeclaration, name: string): boolean {
  if (!holder) return true;
  if (declaration.option !== 'serializedName') return holder.serialized;
  const { property, member } = holder;
  if (!property) return false;
  if (property.xml.attribute) return true;
  // `@name` and `element/@name` address attributes.
  const hasNoElement = !isNamedInXml(property) || name.includes('@');
  return !hasNoElement && member.declarations.some(({ option }) => option.startsWith('xml'));
}

import { declarationOf } from '../../metadata/declaration';
import type { PropertyMetadata } from '../../metadata/model';
import type { Location } from '../../text/span';
import { type Rule, whenSome } from '../rule';
import { metadataIn } from '../subjects/faults';
import { appearTogether, propertyLabel } from '../subjects/property-pairs';

export const xmlValueConflict: Rule = {
  code: 'xml-value-conflict',
  severity: 'error',
  what: 'A class with an XML value and another property that is not an XML attribute.',
  why: 'An element holds either text or child elements, so JMS throws when it writes both.',
  example: {
    language: 'php',
    wrong: '#[XmlValue] public $amount;\npublic $unit;',
    right: '#[XmlValue] public $amount;\n#[XmlAttribute] public $unit;',
  },
  check: whenSome(
    metadataIn,
    ({ properties }) => properties.some(({ xml }) => xml.value),
    function* (classes, file) {
      for (const { properties, class: info } of classes) {
        const position = properties.findIndex(({ xml }) => xml.value && !xml.attribute);
        const value = properties[position];
        if (!value) continue;
        const isHere = ({ className, location }: PropertyMetadata): boolean =>
          className === info.name && location.path === file.path;
        for (const [index, other] of properties.entries()) {
          if (other === value || !conflicts(other, index > position) || !appearTogether(value, other))
            continue;
          const blamed = other.source.kind !== 'static' && isHere(other) ? other : value;
          if (blamed.className !== info.name) continue;
          yield {
            location: blamed === other ? other.location : placeOfXmlValue(value),
            message: `${propertyLabel(value)} is the XML value of this class, so JMS throws when it also writes ${propertyLabel(other)}. Make that an XML attribute, or exclude it.`,
            related: [
              {
                location: blamed === other ? placeOfXmlValue(value) : other.location,
                message: 'The other property',
              },
            ],
          };
        }
      }
    },
  ),
};

/** JMS accepts what only sets attributes, but asks no questions only before the value is written. */
function conflicts({ xml, serializedName, inline }: PropertyMetadata, followsValue: boolean): boolean {
  if (xml.attribute) return false;
  return followsValue || !(xml.attributeMap || serializedName.startsWith('@') || inline);
}

function placeOfXmlValue({ mapping, location }: PropertyMetadata): Location {
  return declarationOf(mapping, 'xmlValue')?.name ?? location;
}

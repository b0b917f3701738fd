import { type Fault, lines, r, XML } from '../case';

export const faults: Fault[] = [
  {
    code: 'xml-attribute-not-scalar',
    php: lines`
      #[«JMS\XmlAttribute→JMS\XmlList»]
      public array $v = [1];
    `,
    request: XML,
  },
  {
    code: 'xml-attribute-not-scalar',
    php: 'public B $v;',
    classes: { B: 'class B {}' },
    sample: { v: { '@class': r`App\B` } },
    yaml: lines`
      properties:
        v:
          «xml_value→inline»: true
    `,
    request: XML,
  },
  {
    code: 'xml-attribute-not-scalar',
    php: lines`
      #[«JMS\XmlAttributeMap→JMS\XmlAttribute»]
      public string $v = '';
    `,
    request: XML,
  },
  {
    code: 'xml-value-conflict',
    php: lines`
      #[JMS\XmlValue]
      public $v = 'x';
      ‹→#[JMS\XmlAttribute]
      ›public $«unit→unit» = 'kg';
    `,
    request: XML,
  },
  {
    code: 'xml-value-conflict',
    php: lines`
      public $unit = 'kg';
      public $v = 'x';
    `,
    xml: '<property name="v" «xml-value→xml-attribute»="true"/>',
    request: XML,
  },
  {
    code: 'invalid-xml-name',
    head: lines`
      #[JMS\XmlRoot('«a b→a-b»')]
      class A
    `,
    request: XML,
  },
  {
    code: 'invalid-xml-name',
    php: lines`
      #[JMS\XmlAttribute, JMS\SerializedName('«1st→first»')]
      public $v = 'x';
    `,
    request: XML,
  },
];

import { type Fault, lines, r } from '../case';

const bare = (code: string) => ({ 'src/A.php': `<?php\n\nnamespace App;\n${code}\n` });

export const faults: Fault[] = [
  {
    code: 'annotation-not-imported',
    php: lines`
      /** @«Since→JMS\Since»("2") */
      public $v = 'x';
    `,
    fixes: [r`Change to JMS\Since`],
  },
  {
    code: 'annotation-not-imported',
    files: bare(lines`
      ‹→use JMS\Serializer\Annotation as Wire;› class A {
          /** @«Wire\Exclude→Wire\Exclude» */
          public $v = 'x';
      }
    `),
    fixes: [r`Import JMS\Serializer\Annotation`],
  },
  {
    code: 'attribute-not-imported',
    files: bare(lines`
      ‹→use JMS\Serializer\Annotation\Exclude;› class A {
          #[«Exclude→Exclude»]
          public $v = 'x';
      }
    `),
    message: /leaks the field \$v/,
    fixes: [r`Import JMS\Serializer\Annotation\Exclude`],
  },
  {
    code: 'attribute-not-imported',
    head: lines`
      #[«ExclusionPolicy→JMS\ExclusionPolicy»('all')]
      class A
    `,
    php: lines`
      #[JMS\Expose]
      public $id = 1;
      public $v = 'x';
    `,
    message: /leaks the field \$v\./,
  },
  {
    code: 'unknown-annotation',
    php: lines`
      /** @«JMS\SerialisedName→JMS\SerializedName»("w") */
      public $v = 'x';
    `,
    fixes: ['Change to SerializedName'],
  },
  {
    code: 'unknown-annotation',
    severity: 'warning',
    php: lines`
      #[«JMS\Exlude→JMS\Exclude»]
      public $v = 'x';
    `,
    message: /leaks/,
  },
  {
    code: 'unknown-annotation',
    php: lines`
      /** ‹@→›«JMS\HandlerCallback→»‹("json", direction = "serialization")→› */
      function write() {}
    `,
    message: /removed in JMS 2.0; use a subscribing handler/,
  },
  {
    code: 'annotation-not-imported',
    files: bare(lines`
      use JMS\Serializer\Annotation\Groups;
      class A {
          /** @«Group→Groups»({"a"}) */
          public $v = 'x';
      }
    `),
    fixes: ['Change to Groups'],
  },
  {
    code: 'attribute-not-imported',
    files: bare(lines`
      use JMS\Serializer\Annotation\Exclude;
      class A {
          #[«Exlude→Exclude»]
          public $v = 'x';
      }
    `),
    message: /leaks/,
  },
  {
    code: 'annotation-wrong-case',
    php: lines`
      /** @«JMS\XMLAttribute→JMS\XmlAttribute» */
      public $v = 'x';
    `,
    fixes: [r`Change to JMS\XmlAttribute`],
  },
  {
    code: 'annotation-wrong-case',
    severity: 'warning',
    php: lines`
      #[«JMS\exclude→JMS\Exclude»]
      public $v = 'x';
    `,
    message: /leaks the field \$v/,
  },
  {
    code: 'annotation-wrong-case',
    files: bare(lines`
      use ‹Jms→JMS›\Serializer\Annotation as S;
      class A {
          /** @«S\Exclude→S\Exclude» */
          public $v = 'x';
      }
    `),
    message: /Import it as/,
    fixes: [],
  },
  {
    code: 'missing-constant',
    php: lines`
      /** @JMS\Type(«string→"string"») */
      public $v = 'x';
    `,
    fixes: ['Change to "string"'],
  },
  {
    code: 'missing-constant',
    php: lines`
      #[JMS\Groups([«details→'details'»])]
      public $v = 'x';
    `,
    fixes: ["Change to 'details'"],
  },
  {
    code: 'annotation-argument-type',
    php: lines`
      #[JMS\Groups(«'a', 'b'→['a', 'b']»)]
      public $v = 'x';
    `,
    fixes: ["Change to ['a', 'b']"],
  },
  {
    code: 'attribute-never-read',
    php: r`‹/** →›#[«JMS\Exclude→JMS\Exclude»]‹ */→› public $v = 'x';`,
    message: /leaks the field \$v/,
  },
  {
    code: 'annotation-syntax',
    php: lines`
      /** @JMS\Since(«'→"»2‹'→"›) */
      public $v = 'x';
    `,
  },
  {
    code: 'annotation-wrong-target',
    head: lines`
      ‹#[→›«JMS\Groups→»‹(['a'])]→›
      class A
    `,
  },
  {
    code: 'repeated-attribute',
    php: lines`
      #[JMS\Since('1'), «JMS\Since→JMS\Until»('2')]
      public $v = 'x';
    `,
  },
  {
    code: 'unknown-annotation-argument',
    php: lines`
      #[JMS\XmlList(«entryName→entry»: 'e')]
      public $v = [];
    `,
    fixes: ['Change to entry'],
  },
  {
    code: 'annotation-argument-type',
    php: lines`
      #[JMS\Groups(«'a'→['a']»)]
      public $v = 'x';
    `,
    fixes: ["Change to ['a']"],
  },
  {
    code: 'annotation-argument-type',
    head: lines`
      #[JMS\AccessType(«'property'→type: 'property'»)]
      class A
    `,
    fixes: ["Change to type: 'property'"],
  },
  {
    code: 'missing-argument',
    head: lines`
      #[«JMS\VirtualProperty→JMS\VirtualProperty»(name: 'n'‹→, exp: '1'›)]
      class A
    `,
  },
  { code: 'missing-argument', xml: '<«virtual-property→virtual-property» name="n"‹→ expression="1"›/>' },
  {
    code: 'missing-constant',
    php: lines`
      const LISTED = 'l';
      #[JMS\Groups([«self::LISTD→self::LISTED»])]
      public $v = 'x';
    `,
    fixes: ['Change to LISTED'],
  },
  {
    code: 'annotation-in-plain-comment',
    php: lines`
      /*‹→*›
       * @JMS\Type("string")
       * @«JMS\Exclude→JMS\Exclude»
       */
      public $v = 'x';
    `,
    message: /leaks/,
    fixes: ['Make the comment a docblock'],
  },
];

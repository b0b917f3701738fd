// Harmless code that resembles a fault.
import { lines, type Project, r } from '../case';

const SYMFONY = r`\Symfony\Component\Serializer\Attribute`;

export const clean: Project[] = [
  { php: 'public $a;', xml: '<property xmlns:doc="urn:doc" name="a" type="int" doc:type="id"/>' },
  {
    php: lines`
      #[JMS\Type("DateTime<'Y-m-d\TH:i:s.000Z'>")]
      public $sent;
      #[JMS\Type("DateTime<'Y-m-d|Z'>")]
      public $day;
    `,
    deserialized: true,
    payload: { sent: '2024-03-09T14:05:00.000Z', day: '2024-03-09Z' },
  },
  {
    head: lines`
      use JMS\Serializer\Annotation\{Exclude, Type};
      class A
    `,
    php: lines`
      /**
       * Exclude
       */
      #[Type('bool')]
      public $exclude;
      /** Type(s) of the parcel */
      public $kinds;
    `,
  },
  {
    php: lines`
      #[JMS\Exclude]
      public string $token = '';
      public bool $tokenConfirmed = false;
    `,
    without: 'secret-beside-excluded',
  },
  {
    php: lines`
      /**
       * @var Status
       * @JMS\Type("string")
       */
      public $status = Status::OPEN;
    `,
    classes: { Status: "class Status { const OPEN = 'open'; }" },
  },
  {
    php: lines`
      /**
       * @var \DateTime
       * @JMS\Type("string")
       */
      private $created;
    `,
    deserialized: true,
    sample: { created: 'today' },
    payload: { created: 'today' },
  },
];

export const unrunClean: Project[] = [
  { php: `#[JMS\\Groups(['admin']), ${SYMFONY}\\Ignore]\npublic $notes;` },
  {
    files: {
      'tests/ReadTest.php': lines`
        <?php
        class ReadTest {
            function testWrongType(\JMS\Serializer\SerializerInterface $serializer) {
                $this->expectException(\RuntimeException::class);
                $serializer->deserialize('{}', 'strng', 'json');
            }
        }
      `,
    },
  },
  {
    php: '/** @JMS\\Exclude */\npublic $pin;',
    files: {
      'composer.json': '{"require": {"jms/serializer": "^3.30", "sensio/framework-extra-bundle": "^6.2"}}',
    },
    without: 'annotations-not-read',
  },
  {
    head: 'class A extends Base',
    php: lines`
      #[JMS\Type('DateTime')]
      protected $day = '';
    `,
    classes: { Base: r`class Base { function __construct() { $this->day = new \DateTime(); } }` },
  },
  {
    php: lines`
      #[${SYMFONY}\SerializedName('first_name'), JMS\Type('string')]
      public $firstName;
    `,
  },
  {
    head: 'trait A',
    php: `#[${SYMFONY}\\Groups(['read'])]\npublic $uuid;`,
    files: { 'composer.lock': '{"packages": [{"name": "jms/serializer", "version": "3.32.0"}]}' },
  },
  {
    php: "#[JMS\\Groups(['get_user'])]\npublic $name;",
    classes: {
      Page: lines`
        class Page {
            function context() { return \JMS\Serializer\SerializationContext::create()->setGroups(['set_user']); }
        }
      `,
    },
  },
];

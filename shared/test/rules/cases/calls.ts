import { type Fault, lines, type Project } from '../case';

/** The real library's runner calls the virtual property, and so the code. */
const running = (code: string, classes: Record<string, string> = {}): Project => ({
  php: lines`
    #[JMS\VirtualProperty]
    function result() { return (new Page())->run(\JMS\Serializer\SerializerBuilder::create()->build()); }
  `,
  classes: {
    Page: lines`
      use JMS\Serializer\SerializationContext;
      use JMS\Serializer\SerializerInterface;
      class Page {
          function run(SerializerInterface $serializer) {
              ${code}
          }
      }
    `,
    Cup: lines`
      class Cup {
          public int $width = 1;
          #[JMS\Groups(['catalogue'])]
          public int $price = 2;
      }
    `,
    ...classes,
  },
});

const asking = (groups: string, classes?: Record<string, string>) =>
  running(
    lines`
      $context = SerializationContext::create()->setGroups([${groups}]);
      return $serializer->serialize(new Cup(), 'json', $context);
    `,
    classes,
  );

const cupIn = (first: string, second: string) => ({
  Cup: lines`
    class Cup {
        #[JMS\Groups(['${first}'])]
        public int $width = 1;
        #[JMS\Groups(['${second}'])]
        public int $price = 2;
    }
  `,
});

const Forecast = lines`
  class Forecast {
      public ‹→string ›$«risk→risk»;
  }
`;

const keeping = (all: string, one = `$this->serializer->serialize($row, 'json', $this->context)`) =>
  running('return (new Export($serializer))->all([1, 2]);', {
    Export: lines`
      use JMS\Serializer\{SerializationContext, SerializerInterface};
      class Export {
          private SerializationContext $context;
          function __construct(private SerializerInterface $serializer) {
              $this->context = SerializationContext::create();
          }
          function all(array $rows) { ${all} }
          private function one($row) { return ${one}; }
      }
    `,
  });
const REUSE = `«$this->serializer->serialize($row, 'json', $this->context)→$this->serializer->serialize($row, 'json')»`;

export const faults: Fault[] = [
  {
    code: 'context-reused',
    ...keeping('foreach ($rows as $row) $all[] = $this->one($row); return $all;', REUSE),
  },
  {
    code: 'context-reused',
    ...keeping('return $this->one(1) . $this->one(2);', REUSE),
    message: /runs more than once/,
  },
  { code: 'group-near-miss', ...asking("'«DEFAULT→Default»'"), fixes: ['Change to Default'] },
  { code: 'group-near-miss', ...asking("'«Defualt→Default»'") },
  { code: 'group-near-miss', ...asking("'Default', '«catalgue→catalogue»'") },
  { code: 'group-near-miss', severity: 'info', ...asking("'«catalogues→catalogue»'") },
  { code: 'group-near-miss', ...asking("'details'", cupIn('«detials→details»', 'details')) },
  {
    code: 'group-near-miss',
    ...asking("'cup-all-sizes'", cupIn('«cup-sizes→cup-all-sizes»', 'cup-all-sizes')),
  },
  {
    code: 'context-reused',
    ...running(lines`
      $context = SerializationContext::create();
      foreach ([1, 2] as $row) {
          $rows[] = «$serializer->serialize($row, 'json', $context)→$serializer->serialize($row, 'json')»;
      }
      return $rows;
    `),
    message: /runs more than once/,
  },
  {
    code: 'context-reused',
    ...running(lines`
      $context = new SerializationContext();
      $json = $serializer->serialize(1, 'json', $context);
      return $json . «$serializer->serialize(1, 'xml', $context)→$serializer->serialize(1, 'xml')»;
    `),
  },
  {
    code: 'missing-type',
    ...running(
      lines`
        $class = Forecast::class;
        return $serializer->deserialize('{"risk":"high"}', $class, 'json');
      `,
      { Forecast },
    ),
  },
  {
    code: 'missing-type',
    ...running(`return (new Gateway($serializer))->read('{"risk":"high"}', Forecast::class);`, {
      Forecast,
      Gateway: lines`
        class Gateway {
            function __construct(private \JMS\Serializer\SerializerInterface $serializer) {}
            function read($body, $class) { return $this->serializer->deserialize($body, $class, 'json'); }
        }
      `,
    }),
  },
];

/** The comparison with the real library takes every throw for an error. */
export const unrunFaults: Fault[] = [
  {
    code: 'context-reused',
    severity: 'info',
    ...running(lines`
      $context = SerializationContext::create();
      foreach (range(1, 30) as $row)
          if ($row % 2) $rows[] = «$serializer->serialize($row, 'json', $context)→$serializer->serialize($row, 'json')»;
      return $rows;
    `),
    message: /may run/,
  },
];

export const clean: Project[] = [
  ...[
    'foreach (range(1, 30) as $row) if ($row === 7) $json = CALL;',
    'foreach (range(1, 30) as $row) $json ??= CALL;',
    'do { $json = CALL; } while (false);',
    'foreach (range(1, 30) as $row) { if ($row) continue; echo CALL; exit; } $json = 1;',
  ].map((loop) =>
    running(
      `$context = SerializationContext::create(); ${loop.replace('CALL', "$serializer->serialize(1, 'json', $context)")} return $json;`,
    ),
  ),
  keeping('return $this->one($rows);'),
  keeping('return $rows ? $this->one(1) : $this->one(2);'),
  keeping(
    'foreach ($rows as $row) { $this->context = new SerializationContext(); $all[] = $this->one($row); } return $all;',
  ),
  keeping(
    'foreach ($rows as $row) $all[] = $this->one($row); return $all;',
    `$this->serializer->serialize($row, 'json', clone $this->context)`,
  ),
  { ...asking("'Default', 'catalogue', 'wholesale'"), without: 'group-near-miss' },
  { ...asking("'level1', 'plan_a'", cupIn('level2', 'plan_b')), without: 'group-near-miss' },
  running(lines`
    foreach ([1, 2] as $row) $rows[] = $serializer->serialize($row, 'json', SerializationContext::create());
    return $rows;
  `),
];

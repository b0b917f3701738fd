import { type Fault, lines, type Project } from '../case';

const listener = (limit: string, field: string) => lines`
  use JMS\Serializer\Metadata\StaticPropertyMetadata;
  class Stamp implements \JMS\Serializer\EventDispatcher\EventSubscriberInterface {
      static function getSubscribedEvents(): array {
          return [['event' => 'serializer.post_serialize', ${limit}, 'method' => 'after']];
      }
      function after($event) {
          $event->getVisitor()->visitProperty(new StaticPropertyMetadata('', 'stamp', ${field});
      }
  }
`;

const handler = (format: string, body: string) => lines`
  class Writer implements \JMS\Serializer\Handler\SubscribingHandlerInterface {
      static function getSubscribingMethods(): array {
          return [['direction' => 1, 'format' => '${format}', 'type' => A::class, 'method' => 'write']];
      }
      function write() { ${body} }
  }
`;

export const faults: Fault[] = [
  {
    code: 'added-field-lost',
    classes: { Stamp: listener("'class' => A::class", "‹'paid'→null›), «null→'paid'»") },
    fixes: ['Pass the value to visitProperty()'],
  },
  {
    code: 'listener-never-called',
    classes: {
      Stamp: listener("'class' => «A::class→A::class»", "null), 'paid'"),
      Writer: handler('‹json→xml›', "return ['id' => 1];"),
    },
    message: /has a handler for json/,
  },
  {
    code: 'listener-never-called',
    head: 'class A implements Paid',
    classes: {
      Paid: 'interface Paid {}',
      Stamp: listener("'‹class→interface›' => «Paid::class→Paid::class»", "null), 'paid'"),
    },
  },
];

export const clean: Project[] = [
  {
    classes: {
      Stamp: listener("'class' => A::class", "'paid'), 'paid'"),
      Writer: handler('json', String.raw`throw new \JMS\Serializer\Exception\SkipHandlerException();`),
    },
  },
];

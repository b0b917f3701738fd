// Small projects that the set-up rules' cases vary.
import { application, handler, php, subscriber, USER } from './fixtures';

export const WRITES = 'public function write() { return "called"; }';
const ADDS = `public function add($event) {
  $event->getVisitor()->visitProperty(new \\JMS\\Serializer\\Metadata\\StaticPropertyMetadata('', 'called', 1), 1);
}`;

export const mapped = (files: Record<string, string>, prefix = 'App') => ({
  'jms-lens.json': JSON.stringify({ metadataDirs: { [prefix]: 'maps' } }),
  'src/Model/User.php': USER,
  'maps/.gitkeep': '',
  ...files,
});
export const handling = (entry: string, members = WRITES) => ({
  'src/Model/User.php': USER,
  'src/MoneyHandler.php': handler(entry, members),
});
export const listening = (entry: string) => ({
  'src/Model/User.php': USER,
  'src/Subscriber.php': subscriber(entry, ADDS),
});
export const tagged = (tag: string) =>
  application({
    'src/Writer.php': php(`namespace App;\nclass Writer { ${WRITES} }`),
    'config/services.yaml': `services:\n  App\\Writer:\n    tags:\n      - ${tag}`,
  });

export const WRITES_PRICES = 'function serializePriceTojson() { return 1; }';
export const pricing = (members: string, entry = "['type' => 'Price', 'format' => 'json']") => ({
  ...handling(entry, WRITES_PRICES),
  'src/Cart.php': php(`namespace App; use JMS\\Serializer\\Annotation as JMS; class Cart { ${members} }`),
});

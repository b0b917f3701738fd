import { locked, MONEY_HANDLER, SUIT, WITH_DOCTRINE } from '../../setup/wiring-cases';
import { type Project, r } from '../case';
import { inClass, source, type Stage } from './stage';

const BUNDLE = { 'jms/serializer-bundle': '^5.5', 'symfony/framework-bundle': '^6.4' };
const IMPORTS = [
  r`JMS\Serializer\SerializerBuilder`,
  r`JMS\Serializer\Expression\ExpressionEvaluator`,
  r`JMS\Serializer\Visitor\Factory\JsonDeserializationVisitorFactory`,
  r`Symfony\Component\ExpressionLanguage\ExpressionLanguage`,
];

const asBuilder =
  (more: Project): Stage =>
  (example) => ({ ...more, files: { ...more.files, 'src/wiring.php': source(example, IMPORTS) } });

const asConfiguration =
  (path: string, more: Project): Stage =>
  (example) => ({ ...more, require: BUNDLE, files: { ...WITH_DOCTRINE, ...more.files, [path]: example } });

const BUNDLE_FILE = 'config/packages/jms_serializer.yaml';

export const stages: Record<string, Stage> = {
  'annotations-not-read': inClass({ files: locked([]) }),
  'missing-package': (example) => ({
    yaml: 'xml_root_name: a',
    files: { ...locked([], ['symfony/yaml']), 'composer.json': example },
  }),
  'missing-handler': asBuilder({ php: 'public Suit $suit;', files: SUIT }),
  'missing-visitor': asBuilder({ deserialized: true, request: { format: 'xml' } }),
  'expression-without-evaluator': asBuilder({ php: r`#[JMS\Exclude(if: 'true')] public $v;` }),
  'enum-column': asConfiguration(BUNDLE_FILE, {
    head: r`use Doctrine\ORM\Mapping as ORM; #[ORM\Entity] class A`,
    php: r`#[ORM\Column] public Suit $suit;`,
    files: SUIT,
  }),
  'promoted-default-ignored': asConfiguration(BUNDLE_FILE, {
    php: 'function __construct(public int $count = 1) {}',
    deserialized: true,
  }),
  'subscriber-not-registered': asConfiguration('config/services.yaml', {
    files: { 'src/MoneyHandler.php': MONEY_HANDLER },
  }),
};

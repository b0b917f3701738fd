import { lines, r } from '../case';
import { aboveClass, inClass, type Stage } from './stage';

const TABLES = {
  classes: {
    Codes: "class Codes { const COAT = ['1' => 'smooth']; }",
    Intake: "class Intake { const PRIORITIES = ['1' => 'urgent']; }",
  },
};
const asTable: Stage = (example) => ({
  php: r`#[JMS\Type("MappingTable<'App\Codes::COAT'>")] public $v;`,
  classes: { Codes: `class Codes { ${example} }` },
});

const HATEOAS = {
  head: lines`
    use Hateoas\Configuration\Annotation\Relation;
    use Hateoas\Configuration\Annotation\RelationProvider;
    use Hateoas\Configuration\Annotation\Route;
  `,
  require: { 'willdurand/hateoas': '^3.11' },
  files: {
    'config/routes.yaml': lines`
      trail_index: { path: /trails }
      trail_show: { path: '/trails/{slug}' }
      hut_show: { path: '/huts/{id<\d+>}' }
    `,
  },
};
const relating = aboveClass(
  lines`
    class A {
        public $id, $slug;
        function getAuthor() {}
        static function extraLinks() { return []; }
    }
  `,
  HATEOAS,
);
const routing: Stage = (example) => relating(`#[Relation('self', href: ${example}\n)]`);

const CONSISTENCE = {
  require: { 'consistence/consistence-jms-serializer': '^2.0' },
  classes: {
    Species: r`class Species extends \Consistence\Enum\Enum {}`,
    Vaccine: r`class Vaccine extends \Consistence\Enum\Enum {}`,
    Vaccines: lines`
      class Vaccines extends \Consistence\Enum\MultiEnum {
          static function getSingleEnumClass(): string { return Vaccine::class; }
      }
    `,
  },
};

export const stages: Record<string, Stage> = {
  'mapping-table-parameters': inClass(TABLES),
  'mapping-table-missing-class': inClass(TABLES),
  'mapping-table-missing-constant': inClass(TABLES),
  'mapping-table-not-an-array': asTable,
  'mapping-table-repeated-value': asTable,
  'hateoas-unknown-route': relating,
  'hateoas-missing-route-parameter': routing,
  'hateoas-invalid-route-parameter': routing,
  'hateoas-missing-expr': relating,
  'hateoas-text-outside-expr': relating,
  'hateoas-reserved-key': inClass({ ...HATEOAS, head: `${HATEOAS.head}\n#[Relation('self', href: '/a')]` }),
  'hateoas-invalid-provider': relating,
  'hateoas-relations-not-loaded': relating,
  'nelmio-keys-differ': inClass({
    head: lines`
      use FOS\RestBundle\Controller\Annotations\View;
      use Nelmio\ApiDocBundle\Attribute\Model;
      use OpenApi\Attributes as OA;
      use Symfony\Component\Routing\Attribute\Route;
    `,
    require: { 'nelmio/api-doc-bundle': '^5.0', 'friendsofsymfony/rest-bundle': '^3.0' },
    classes: {
      Order:
        "class Order { #[JMS\\Groups(['list'])] public int $id; #[JMS\\Groups(['detail'])] public int $total; }",
    },
    files: {
      'config/routes.yaml': 'all: { resource: ../src/A.php, type: attribute }',
      'config/packages/fos_rest.yaml': 'fos_rest: { view: { view_response_listener: true } }',
    },
  }),
  'consistence-not-an-enum': (example) => ({
    ...CONSISTENCE,
    php: r`#[JMS\Type('enum<App\Species>')] public $v;`,
    classes: { Species: example },
  }),
  'enum-as-single-not-multi': inClass(CONSISTENCE),
  'consistence-enum-parameters': inClass(CONSISTENCE),
};

/** Ways to write a builder that are too particular to be drawn at random: the members of `App\Wiring`. */
const returning = (calls: string, before = '') =>
  `static function serializer() { ${before} return SerializerBuilder::create()${calls}->build(); }`;
const registering = (body: string, before = '', uses = '') =>
  returning(`->addDefaultHandlers()->configureHandlers(function ($registry) ${uses} { ${body} })`, before);

export const IDIOMS = [
  registering(
    "foreach ([new PenceHandler('EUR'), new Handler\\EnumHandler()] as $handler) $registry->registerSubscribingHandler($handler);",
  ),
  registering(
    'foreach ($handlers as $handler) $registry->registerSubscribingHandler($handler);',
    '$handlers = [new PenceHandler()]; $handlers[] = new DayHandler();',
    'use ($handlers)',
  ),
  registering(
    "foreach (['json', 'xml'] as $format) $registry->registerHandler(1, 'pence', $format, fn ($visitor, $value) => $value + 1);",
  ),
  registering(
    "$registry->registerHandler(1, 'pence', 'json', function ($visitor, $value) use ($unit) { return $value . $unit; });",
    "$unit = ' p';",
    'use ($unit)',
  ),
  registering("$registry->registerHandler(1, 'pence', 'json', (new PenceHandler('CHF'))->write(...));"),
  registering("$registry->registerHandler(1, 'pence', 'json', [self::class, 'write']);") +
    'static function write($visitor, $value) { return -$value; }',
  registering(`$registry->registerSubscribingHandler(new class implements Handler\\SubscribingHandlerInterface {
    static function getSubscribingMethods() { return [['direction' => 1, 'type' => 'pence', 'format' => 'json', 'method' => 'write']]; }
    function write() { return 'free'; }
  });`),
  registering("$registry->registerSubscribingHandler(new Handler\\DateHandler(defaultFormat: 'Y'));"),
  returning(
    '->configureHandlers($fill)',
    '$fill = static function ($registry) { $registry->registerSubscribingHandler(new PenceHandler()); };',
  ),
  returning(
    '->setObjectConstructor($maker)',
    '$fallback = new Construction\\UnserializeObjectConstructor(); $maker = new LockerMaker($fallback);',
  ),
  returning(
    '->setAccessorStrategy(new \\JMS\\Serializer\\Accessor\\DefaultAccessorStrategy(new Expression\\ExpressionEvaluator(new ExpressionLanguage())))',
  ),
  returning(
    '->setMetadataDriverFactory(new \\JMS\\Serializer\\Builder\\DefaultDriverFactory(new Naming\\IdenticalPropertyNamingStrategy()))->enableEnumSupport()',
  ),
  returning(
    "->setPropertyNamingStrategy(new Naming\\IdenticalPropertyNamingStrategy())->setMetadataDirs(['App' => __DIR__ . '/../maps'])",
    'SerializerBuilder::create()->setDebug(true)->build();',
  ),
  `static function serializer() { return (new self())->make(); }
  function __construct(private string $unit = 'p') {}
  function make() {
    $builder = SerializerBuilder::create();
    $this->addHandlers($builder);
    return $builder->build();
  }
  private function addHandlers(SerializerBuilder $builder): void {
    $builder->configureHandlers(function ($registry) {
      $registry->registerHandler(1, 'pence', 'json', fn ($visitor, $value) => $value . $this->unit);
    });
  }`,
  `static function serializer() { return self::make(true); }
  static function make(bool $withEnums = false) {
    return SerializerBuilder::create()->enableEnumSupport($withEnums)->build();
  }`,
  `static function serializer() {
    $builder = SerializerBuilder::create();
    try { $builder = $builder->enableEnumSupport(); } catch (\\InvalidArgumentException) {}
    if (PHP_VERSION_ID < 80000) $builder->setDocBlockTypeResolver(true);
    return $builder->build();
  }`,
];

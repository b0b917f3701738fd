/** Tags that Doctrine's reader skips unless they are imported. Case matters. */
export const IGNORED_TAGS: ReadonlySet<string> = new Set(
  `Annotation Attribute Attributes Enum IgnoreAnnotation NamedArgumentConstructor Required SuppressWarnings TODO Target
  abstract access after afterClass api author backupGlobals backupStaticAttributes before beforeClass category
  code codeCoverageIgnore codeCoverageIgnoreEnd codeCoverageIgnoreStart codingStandardsIgnoreEnd
  codingStandardsIgnoreStart copyright covers coversDefaultClass coversNothing dataProvider depends deprec
  deprecated doesNotPerformAssertions endcode enduml example exception expectedException expectedExceptionCode
  expectedExceptionMessage expectedExceptionMessageRegExp experimental extends filesource final fix fixme global
  group ignore immutable implements index ingroup inheritDoc inheritdoc internal large license link magic medium
  method name noRector noinspection override package package_version param phpcsSuppress preserveGlobalState
  private property pure readonly requires return runInSeparateProcess runTestsInSeparateProcesses see since small
  source startuml static staticVar staticvar subpackage suppress template test testWith testdox throw throws
  ticket toc todo tutorial use usedby uses var version`.split(/\s+/),
);

/** PHP's own classes up to 8.5, with those of its bundled extensions. For the notation, see `expandOutline`. */
export const PHP_CLASSES = String.raw`
Traversable Serializable ArrayAccess Countable Stringable UnitEnum JsonSerializable SplObserver SplSubject
  SessionHandlerInterface SessionIdInterface SessionUpdateTimestampHandlerInterface DOMParentNode
  DOMChildNode = interface
IteratorAggregate Iterator = interface extends Traversable
RecursiveIterator OuterIterator SeekableIterator = interface extends Iterator
Throwable Reflector = interface extends Stringable
BackedEnum = interface extends UnitEnum
RoundingMode PropertyHookType = enum

DateTimeInterface = interface {
  const ATOM = 'Y-m-d\TH:i:sP', COOKIE = 'l, d-M-Y H:i:s T', ISO8601 = 'Y-m-d\TH:i:sO',
    ISO8601_EXPANDED = 'X-m-d\TH:i:sP', RFC822 = 'D, d M y H:i:s O', RFC850 = 'l, d-M-y H:i:s T',
    RFC1036 = 'D, d M y H:i:s O', RFC1123 = 'D, d M Y H:i:s O', RFC7231 = 'D, d M Y H:i:s \G\M\T',
    RFC2822 = 'D, d M Y H:i:s O', RFC3339 = 'Y-m-d\TH:i:sP', RFC3339_EXTENDED = 'Y-m-d\TH:i:s.vP',
    RSS = 'D, d M Y H:i:s O', W3C = 'Y-m-d\TH:i:sP'; }
DateTime DateTimeImmutable = class implements DateTimeInterface
DatePeriod PDOStatement IntlBreakIterator mysqli_result = class implements IteratorAggregate

stdClass DateTimeZone DateInterval LibXMLError Reflection php_user_filter Directory PDO DOMImplementation
  DOMNode DOMNameSpaceNode DOMXPath finfo Collator NumberFormatter Normalizer Locale MessageFormatter
  IntlDateFormatter IntlDatePatternGenerator Transliterator IntlTimeZone IntlCalendar Spoofchecker UConverter
  IntlChar XMLReader XMLWriter XSLTProcessor CURLFile CURLStringFile SoapClient SoapServer SoapHeader SoapParam
  SoapVar SQLite3 SQLite3Result SQLite3Stmt mysqli mysqli_stmt tidy = class
Attribute = final class {
  const TARGET_CLASS = 1, TARGET_FUNCTION = 2, TARGET_METHOD = 4, TARGET_PROPERTY = 8, TARGET_CLASS_CONSTANT = 16,
    TARGET_PARAMETER = 32, TARGET_ALL = 63, IS_REPEATABLE = 64; }
Closure WeakReference ReturnTypeWillChange AllowDynamicProperties SensitiveParameter
  SensitiveParameterValue Override Deprecated NoDiscard DelayedTargetValidation Fiber OpenSSLCertificate
  OpenSSLCertificateSigningRequest OpenSSLAsymmetricKey InflateContext DeflateContext HashContext
  ReflectionGenerator ReflectionReference ReflectionFiber __PHP_Incomplete_Class PDORow XMLParser Shmop Socket
  AddressInfo CurlHandle CurlMultiHandle CurlShareHandle GdImage GdFont GMP IntlListFormatter = final class
InternalIterator Generator = final class implements Iterator
WeakMap = final class implements ArrayAccess, Countable, IteratorAggregate
ZipArchive = class implements Countable
SessionHandler = class implements SessionHandlerInterface, SessionIdInterface

Exception Error = class implements Throwable
ErrorException ClosedGeneratorException JsonException ReflectionException LogicException RuntimeException
  SodiumException IntlException PharException DOMException DateException SoapFault
  RequestParseBodyException = class extends Exception
DateInvalidOperationException DateInvalidTimeZoneException DateMalformedIntervalStringException
  DateMalformedPeriodStringException DateMalformedStringException = class extends DateException
BadFunctionCallException DomainException InvalidArgumentException LengthException
  OutOfRangeException = class extends LogicException
BadMethodCallException = class extends BadFunctionCallException
OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException
  PDOException = class extends RuntimeException
CompileError TypeError ValueError ArithmeticError UnhandledMatchError AssertionError FiberError
  DateError = class extends Error
DateObjectError DateRangeError = class extends DateError
ParseError = class extends CompileError
ArgumentCountError = class extends TypeError
DivisionByZeroError = class extends ArithmeticError

ReflectionParameter ReflectionClass ReflectionProperty ReflectionClassConstant ReflectionExtension
  ReflectionZendExtension ReflectionAttribute ReflectionConstant = class implements Reflector
ReflectionFunctionAbstract = abstract class implements Reflector
ReflectionFunction ReflectionMethod = class extends ReflectionFunctionAbstract
ReflectionType = abstract class implements Stringable
ReflectionNamedType ReflectionUnionType ReflectionIntersectionType = class extends ReflectionType
ReflectionObject ReflectionEnum = class extends ReflectionClass
ReflectionEnumUnitCase = class extends ReflectionClassConstant
ReflectionEnumBackedCase = class extends ReflectionEnumUnitCase

ArrayObject = class implements IteratorAggregate, ArrayAccess, Serializable, Countable
ArrayIterator = class implements SeekableIterator, ArrayAccess, Serializable, Countable
RecursiveArrayIterator = class extends ArrayIterator implements RecursiveIterator
EmptyIterator MultipleIterator IntlIterator = class implements Iterator
RecursiveIteratorIterator IteratorIterator = class implements OuterIterator
RecursiveTreeIterator = class extends RecursiveIteratorIterator
LimitIterator NoRewindIterator AppendIterator InfiniteIterator = class extends IteratorIterator
CachingIterator = class extends IteratorIterator implements Stringable, ArrayAccess, Countable
RecursiveCachingIterator = class extends CachingIterator implements RecursiveIterator
FilterIterator = abstract class extends IteratorIterator
CallbackFilterIterator RegexIterator = class extends FilterIterator
RecursiveFilterIterator = abstract class extends FilterIterator implements RecursiveIterator
RecursiveCallbackFilterIterator = class extends CallbackFilterIterator implements RecursiveIterator
RecursiveRegexIterator = class extends RegexIterator implements RecursiveIterator
ParentIterator = class extends RecursiveFilterIterator
SplDoublyLinkedList SplObjectStorage = class implements Iterator, Countable, ArrayAccess, Serializable
SplQueue SplStack = class extends SplDoublyLinkedList
SplHeap = abstract class implements Iterator, Countable
SplMinHeap SplMaxHeap = class extends SplHeap
SplPriorityQueue = class implements Iterator, Countable
SplFixedArray = class implements IteratorAggregate, ArrayAccess, Countable, JsonSerializable

SplFileInfo PhpToken = class implements Stringable
PharFileInfo = class extends SplFileInfo
SplFileObject = class extends SplFileInfo implements RecursiveIterator, SeekableIterator
SplTempFileObject = class extends SplFileObject
DirectoryIterator = class extends SplFileInfo implements SeekableIterator
FilesystemIterator = class extends DirectoryIterator
GlobIterator = class extends FilesystemIterator implements Countable
RecursiveDirectoryIterator = class extends FilesystemIterator implements RecursiveIterator
Phar PharData = class extends RecursiveDirectoryIterator implements Countable, ArrayAccess

DOMDocumentFragment DOMDocument = class extends DOMNode implements DOMParentNode
DOMElement = class extends DOMNode implements DOMParentNode, DOMChildNode
DOMCharacterData = class extends DOMNode implements DOMChildNode
DOMAttr DOMDocumentType DOMNotation DOMEntity DOMEntityReference DOMProcessingInstruction = class extends DOMNode
DOMText DOMComment = class extends DOMCharacterData
DOMCdataSection = class extends DOMText
DOMNodeList DOMNamedNodeMap ResourceBundle = class implements IteratorAggregate, Countable
SimpleXMLElement = class implements Stringable, Countable, RecursiveIterator
SimpleXMLIterator = class extends SimpleXMLElement

IntlGregorianCalendar = class extends IntlCalendar
IntlRuleBasedBreakIterator IntlCodePointBreakIterator = class extends IntlBreakIterator
IntlPartsIterator = class extends IntlIterator

BcMath\
Number = final class implements \Stringable

Random\
Engine = interface
CryptoSafeEngine = interface extends Engine
Randomizer = final class
RandomException = class extends \Exception
RandomError = class extends \Error
BrokenRandomEngineError = class extends RandomError

Random\Engine\
Mt19937 PcgOneseq128XslRr64 Xoshiro256StarStar = final class implements \Random\Engine
Secure = final class implements \Random\CryptoSafeEngine
`;

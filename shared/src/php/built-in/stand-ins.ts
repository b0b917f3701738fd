/** Library classes that mappings and handlers commonly name. For the notation, see `expandOutline`. */
export const STAND_INS = String.raw`
JMS\Serializer\
SerializerInterface ArrayTransformerInterface VisitorInterface NullAwareVisitorInterface = interface
GraphNavigatorInterface = interface { const DIRECTION_SERIALIZATION = 1, DIRECTION_DESERIALIZATION = 2; }
GraphNavigator = abstract class implements GraphNavigatorInterface
Context = abstract class
SerializationContext DeserializationContext = class extends Context
Serializer = final class implements SerializerInterface, ArrayTransformerInterface
SerializerBuilder = class
AbstractVisitor = abstract class implements VisitorInterface
JsonSerializationVisitor
  XmlSerializationVisitor = class extends AbstractVisitor implements Visitor\SerializationVisitorInterface
JsonDeserializationVisitor JsonDeserializationStrictVisitor = class extends AbstractVisitor
  implements Visitor\DeserializationVisitorInterface
XmlDeserializationVisitor = class extends AbstractVisitor
  implements NullAwareVisitorInterface, Visitor\DeserializationVisitorInterface

JMS\Serializer\Annotation\
ExclusionPolicy = final class { const NONE = 'NONE', ALL = 'ALL'; }

JMS\Serializer\Construction\
ObjectConstructorInterface = interface
UnserializeObjectConstructor = class implements ObjectConstructorInterface

JMS\Serializer\ContextFactory\
SerializationContextFactoryInterface DeserializationContextFactoryInterface = interface

JMS\Serializer\EventDispatcher\
EventSubscriberInterface EventDispatcherInterface = interface
EventDispatcher = class implements EventDispatcherInterface
Event = class
ObjectEvent PreDeserializeEvent = class extends Event
PreSerializeEvent = class extends ObjectEvent
Events = abstract class {
  const PRE_SERIALIZE = 'serializer.pre_serialize', POST_SERIALIZE = 'serializer.post_serialize',
    PRE_DESERIALIZE = 'serializer.pre_deserialize', POST_DESERIALIZE = 'serializer.post_deserialize'; }

JMS\Serializer\Exception\
Exception = interface extends \Throwable
RuntimeException = class extends \RuntimeException implements Exception
LogicException = class extends \LogicException implements Exception
InvalidArgumentException = class extends \InvalidArgumentException implements Exception
InvalidMetadataException = class extends \Exception implements Exception
SkipHandlerException XmlErrorException ValidationFailedException NonVisitableTypeException
  ObjectConstructionException UninitializedPropertyException = class extends RuntimeException
NonCastableTypeException = abstract class extends RuntimeException
NonFloatCastableTypeException NonIntCastableTypeException
  NonStringCastableTypeException = final class extends NonCastableTypeException
NotAcceptableException ExpressionLanguageRequiredException = class extends LogicException
ExcludedClassException CircularReferenceDetectedException = class extends NotAcceptableException
UnsupportedFormatException = class extends InvalidArgumentException

JMS\Serializer\Exclusion\
ExclusionStrategyInterface = interface
VersionExclusionStrategy DepthExclusionStrategy
  DisjunctExclusionStrategy = class implements ExclusionStrategyInterface
GroupsExclusionStrategy = class implements ExclusionStrategyInterface { const DEFAULT_GROUP = 'Default'; }

JMS\Serializer\Handler\
SubscribingHandlerInterface HandlerRegistryInterface = interface
HandlerRegistry = class implements HandlerRegistryInterface
ArrayCollectionHandler ConstraintViolationHandler DateHandler EnumHandler FormErrorHandler IteratorHandler
  StdClassHandler UnionHandler = class implements SubscribingHandlerInterface
SymfonyUidHandler = final class implements SubscribingHandlerInterface {
  const FORMAT_BASE32 = 'base32', FORMAT_BASE58 = 'base58', FORMAT_CANONICAL = 'canonical',
    FORMAT_RFC4122 = 'rfc4122'; }

JMS\Serializer\Metadata\
ClassMetadata = class implements \Serializable {
  const ACCESSOR_ORDER_UNDEFINED = 'undefined', ACCESSOR_ORDER_ALPHABETICAL = 'alphabetical',
    ACCESSOR_ORDER_CUSTOM = 'custom'; }
PropertyMetadata = class implements \Serializable {
  const ACCESS_TYPE_PROPERTY = 'property', ACCESS_TYPE_PUBLIC_METHOD = 'public_method'; }
StaticPropertyMetadata VirtualPropertyMetadata ExpressionPropertyMetadata = class extends PropertyMetadata

JMS\Serializer\Naming\
PropertyNamingStrategyInterface = interface
CamelCaseNamingStrategy IdenticalPropertyNamingStrategy
  SerializedNameAnnotationStrategy = class implements PropertyNamingStrategyInterface

JMS\Serializer\Visitor\
SerializationVisitorInterface DeserializationVisitorInterface = interface extends \JMS\Serializer\VisitorInterface

Doctrine\Common\Collections\
Selectable = interface
ReadableCollection = interface extends \Countable, \IteratorAggregate
Collection = interface extends ReadableCollection, \ArrayAccess
ArrayCollection = class implements Collection, Selectable, \Stringable
AbstractLazyCollection = abstract class implements Collection
Order = enum : string { case Ascending = 'ASC'; case Descending = 'DESC'; }

Doctrine\ORM\
PersistentCollection = final class extends \Doctrine\Common\Collections\AbstractLazyCollection
  implements \Doctrine\Common\Collections\Selectable

Consistence\
ObjectPrototype = class

Consistence\Enum\
Enum = abstract class extends \Consistence\ObjectPrototype
MultiEnum = abstract class extends Enum implements \IteratorAggregate

Symfony\Component\Uid\
TimeBasedUidInterface = interface
AbstractUid = abstract class implements \JsonSerializable, \Stringable
Uuid Ulid = class extends AbstractUid
UuidV1 UuidV3 UuidV4 UuidV5 UuidV6 UuidV7 UuidV8 NilUuid MaxUuid = class extends Uuid
NilUlid MaxUlid = class extends Ulid

Symfony\Component\HttpKernel\
HttpKernelInterface TerminableInterface RebootableInterface = interface
KernelInterface = interface extends HttpKernelInterface
Kernel = abstract class implements KernelInterface, RebootableInterface, TerminableInterface

Symfony\Component\HttpKernel\Bundle\
BundleInterface = interface
Bundle = abstract class implements BundleInterface
AbstractBundle = abstract class extends Bundle
`;

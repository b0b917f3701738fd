<?php

// The classes that the snippets beside this file use.

namespace App;

interface Named { const PREFIX = 'name:'; public function name(): string; }

enum Suit: string implements Named {
    case Hearts = 'H';
    case Spades = 'S';
    case Zero = '0';
    const WILD = self::Spades;
    public function name(): string { return self::PREFIX . $this->name; }
    public function color(): string { return match ($this) { self::Hearts => 'red', self::Spades => 'black' }; }
    public static function first(): self { return self::cases()[0]; }
}
enum Level: int { case Low = 1; case High = 1 + 1; }
enum Plain { case One; case Two; }

trait Counting {
    public static int $count = 0;
    protected array $log = ['start'];
    abstract public function name(): string;
    public static function bump(): int { return ++static::$count; }
    public function where(): array { return [__CLASS__, __TRAIT__, __FUNCTION__, __METHOD__, self::class, static::class, $this->name()]; }
    public function hello(): string { return 'hello'; }
}

abstract class Base implements Named {
    const KIND = 'base';
    protected const HIDDEN = 1;
    private const SECRET = 2;
    const TABLE = [self::KIND => self::HIDDEN | 4, 'x' . 1 => [1.5, -1]];
    public static $shared = [];
    protected static ?int $guarded = null;
    public static int $unset;
    private $own = 'base';
    private $onlyBase = 1;
    protected $inherited = 1;
    public $open;
    public function name(): string { return 'base'; }
    public function baseOwn() { return $this->own; }
    public function baseVars() { return get_object_vars($this); }
    public function kinds() { return [self::KIND, static::KIND, self::SECRET]; }
    public static function make(): static { return new static(); }
    public static function called() { return [static::class, self::class, get_called_class()]; }
    public function callsPrivate() { return $this->secret(); }
    public function sorted(array $items) { usort($items, [$this, 'descending']); return array_map([self::class, 'twice'], $items); }
    public function closure() { return fn () => [$this->own, static::class, __FUNCTION__]; }
    public function staticClosure() { return static fn () => $this; }
    private function descending($a, $b) { return $b <=> $a; }
    private static function twice($a) { return $a * 2; }
    private function secret() { return 'base secret'; }
    protected function guarded() { return 'guarded'; }
    abstract public function todo();
}

class Child extends Base {
    use Counting { hello as protected greet; hello as hi; }
    const KIND = 'child';
    private $own = 'child';
    protected $inherited = 2;
    public float $ratio = 1;
    public int $typed;
    public ?self $next = null;
    public int|string $either = 0;
    public array $items = [];
    public function name(): string { return parent::name() . '/child'; }
    public function childOwn() { return [$this->own, isset($this->onlyBase), $this->onlyBase]; }
    public function childVars() { return get_object_vars($this); }
    public static function forwarded() { return [parent::called(), self::called(), Base::called()]; }
    public function secret() { return 'child secret'; }
    public function todo() { return $this->guarded() . $this->greet(); }
    public function callsAbstract() { return parent::todo(); }
    public function callsConstructor() { parent::__construct(); }
}

final class Point implements \JsonSerializable {
    public function __construct(public readonly int $x = 0, public readonly int $y = 0, public readonly array $tags = [], private $note = null) {}
    public function move() { $this->x++; }
    public function tag() { $this->tags[] = 1; }
    public function __toString() { return "({$this->x}, $this->y)"; }
    public function __invoke($factor) { return $this->x * $factor; }
    public function jsonSerialize(): mixed { return [$this->x, $this->y]; }
}

readonly class Frozen { public function __construct(public int $value = 1) {} }
class Lazy { public readonly int $late; public function init() { $this->late = 1; return $this; } }
class Single { private function __construct() {} private function __clone() {} public static function get() { return new self(); } }
class Deep { public $child; public function __clone() { $this->child = clone $this->child; } }
#[\AllowDynamicProperties] class Loose {}

class Magic {
    public array $calls = [];
    private array $data = ['a' => 1, 'nothing' => null, 'list' => [1]];
    private $hidden = 'hidden';
    public function __get($name) { $this->calls[] = "get $name"; return $name === 'loop' ? $this->loop : $this->data[$name] ?? null; }
    public function __set($name, $value) { $this->calls[] = "set $name"; $this->data[$name] = $value; }
    public function __isset($name) { $this->calls[] = "isset $name"; return array_key_exists($name, $this->data); }
    public function __unset($name) { $this->calls[] = "unset $name"; unset($this->data[$name]); }
    public function __call($name, $arguments) { return [$name, $arguments]; }
    public static function __callStatic($name, $arguments) { return ['static', $name, $arguments]; }
    private function closed() { return 'closed'; }
}
class OnlyGet { public function __get($name) { return "got $name"; } }

class Bag implements \ArrayAccess, \Countable, \IteratorAggregate {
    public array $calls = [];
    public function __construct(private array $items = []) {}
    public function offsetExists(mixed $offset): bool { $this->calls[] = 'exists'; return array_key_exists($offset, $this->items); }
    public function offsetGet(mixed $offset): mixed { $this->calls[] = 'get'; return $this->items[$offset]; }
    public function offsetSet(mixed $offset, mixed $value): void { if ($offset === null) { $this->items[] = $value; } else { $this->items[$offset] = $value; } }
    public function offsetUnset(mixed $offset): void { unset($this->items[$offset]); }
    public function count(): int { return count($this->items); }
    public function getIterator(): \Traversable { yield from $this->items; }
}

class Steps implements \Iterator {
    public array $calls = [];
    private int $at = 0;
    public function current(): mixed { $this->calls[] = 'current'; return $this->at * 10; }
    public function key(): mixed { $this->calls[] = 'key'; return "k$this->at"; }
    public function next(): void { $this->calls[] = 'next'; $this->at++; }
    public function rewind(): void { $this->calls[] = 'rewind'; $this->at = 0; }
    public function valid(): bool { $this->calls[] = 'valid'; return $this->at < 2; }
}

class Failure extends \RuntimeException { protected $message = 'by default'; protected $code = 7; }
class Detailed extends \DomainException {
    public function __construct(public readonly string $field) { parent::__construct("Bad $field", 3); }
}

class Cycle { const A = self::B; const B = self::A; const C = self::C + 1; const D = self::NOPE; }

class Typed {
    public static function int(int $v) { return $v; }
    public static function float(float $v) { return $v; }
    public static function string(string $v) { return $v; }
    public static function bool(bool $v) { return $v; }
    public static function nullable(?int $v) { return $v; }
    public static function implicit(Point $v = null) { return $v; }
    public static function number(int|float $v) { return $v; }
    public static function key(string|int $v) { return $v; }
    public static function flag(bool|int $v) { return $v; }
    public static function orFalse(false|string|null $v) { return $v; }
    public static function iterable(iterable $v) { return 1; }
    public static function callable(callable $v) { return 1; }
    public static function object(object $v) { return 1; }
    public static function self(self $v) { return 1; }
    public static function both(\Countable&\ArrayAccess $v) { return 1; }
    public static function dnf((\Countable&\Iterator)|Point|null $v) { return 1; }
    public static function variadic(string $first, int ...$rest) { return [$first, $rest]; }
    public static function defaults($a, $b = 2, $c = new Point(1), $d = Level::Low) { return [func_get_args(), func_num_args(), $b, $c->x, $d]; }
    public static function two($a, $b) {}
    public static function fill(array &$into, $value) { $into[] = $value; }
    public static function out(&$result) { $result = 'out'; }
    public static function returnsInt($v): int { return $v; }
    public static function returnsNothing(): ?int {}
    public static function returnsStatic(): static { return new Point(); }
    public static function never(): never {}
    public static function counter() { static $n = 0, $m = [1]; return ++$n; }
    public static function factorial($n) { return $n < 2 ? 1 : $n * self::factorial($n - 1); }
}

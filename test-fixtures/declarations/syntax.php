<p>Inline HTML: class NotAClass {}</p>
<?php
/** Taken by the declare statement. */
declare(ticks=1);

/** Reaches the class, past the imports. */

use Lib\{Alpha, Beta as B, Sub\Gamma};
use function Lib\{helper, other as renamed};
use const Lib\LIMIT;

#[Alpha('a', key: [1 => -2.5, 'b' => B::class]), B]
#[\Full\Name]
abstract class Bodies
{
    const PLAIN = 'it\'s \n \\', DOUBLE = "tab\t \x41\101 \u{1F600} \xC3\xA9 \$ \q";
    /** On the constant. */
    final protected const NUMBERS = array(0x1F, 0b11, 017, 0o17, 1_000, 1e3, .5, -7, 9223372036854775808);
    const HEREDOC = <<<TEXT
        one } "quoted" \"
          two\t
        TEXT;
    const NOWDOC = <<<'TEXT'
    \n $a {
    TEXT . 'tail';
    const CLASS_NAME = Gamma::class, FUNCTION = null, LIST = TRUE;

    /** Only on the first. */
    var $first = 1 + 2 * 3, $second;
    /** Hidden by the next. */
    /** After the attribute too. */
    #[B] /** The last one counts. */ protected static ?B $third = null;
    /* Plain. */
    private (Alpha&B)|null $fourth;
    /**no space*/
    public int|string $fifth /** Before the semicolon. */;

    public function __construct(
        /** On the parameter. */
        #[Alpha] private readonly Gamma $promoted = new Gamma(size: 1),
        array &$byReference = ['a' => (1 << 2), 'b' => PHP_INT_SIZE > 4 ? 1 : 2],
        Alpha&B ...$rest,
    ) {
    }

    function &strings(): static
    {
        /** Forgotten at the brace. */
        $a = '}' . "}{$this->list("}")} ${a} \" }" . `}`; // }
        # }
        /* } */
        $b = <<<X
            } X1
            X;
        ?> } <?php
        return new class ('}') { use Hidden; public $inner; function inner() {} };
    }

    private $afterBody;

    abstract protected static function list(self $other, $untyped = Alpha::class): ?array;
}

$anonymous = fn () => new class (function () { return 1; }) extends stdClass { use Alpha; };
$closure = function () use ($anonymous) { return Bodies::class . $anonymous->class; };

if (!class_exists('Conditional')) {
    /** Inside a branch. */
    final readonly class Conditional
    {
        public function __construct(public int $id, public Alpha $imported) {}
    }
}

enum Suit: string implements JsonSerializable
{
    /** A case. */
    case Hearts = 'H';
    const WILD = self::Hearts;

    public function jsonSerialize(): mixed { return $this->value; }
}

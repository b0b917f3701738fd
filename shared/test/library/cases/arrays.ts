import {
  arrayOf,
  between,
  bool,
  code,
  either,
  joined,
  lines,
  maybe,
  oneOf,
  small,
  type Topic,
} from './php-code';

const item = either(between(0, 3), oneOf`'a' | 'b' | 'B' | '1' | 1.5 | null | true | ''`);
const array = arrayOf(item);
const nested = arrayOf(either(item, array));
const length = either(small, oneOf`null`);
/** Mixed types have no consistent order, so the result would depend on the sorting algorithm. */
const sortable = either(
  arrayOf(either(small, oneOf`1.5 | '2' | 2.0`)),
  arrayOf(oneOf`'a' | 'B' | 'b' | 'é' | 'a10' | 'a9' | 'A9'`),
);
const changing = (call) => code`(function ($a) { return [${call}, $a]; })`;
const bound = either(small, oneOf`'a' | 'e' | '3' | 1.5 | '0.5'`);

export const arrays: Topic = {
  written: lines`
    [array_udiff([1, 5, 3], [3, 4], fn ($a, $b) => $a <=> $b), array_uintersect(['a', 'B', 'c'], ['b', 'C'], ['b'], 'strcasecmp')]
    [$it = new ArrayIterator(['b' => 1, 'a' => 3, 'c' => 2]), $it->uasort(fn ($a, $b) => $b <=> $a), iterator_to_array($it), $it->ksort()]
    [$stack = new SplStack(), $stack->push('a'), $stack->push('b'), $stack[0], $stack[1]]
    (new SplStack())[0]
    array_map(fn ($a, $b) => $a . $b, ['x' => 1, 2], ['a'])
    [array_map('strtoupper', ['k' => 'a']), array_map(null, [1, 2], [3]), array_reduce([1, 2], fn ($sum, $n) => $sum + $n)]
    [array_filter(['a' => 1, 'b' => 0], fn ($k) => $k === 'b', ARRAY_FILTER_USE_KEY), array_filter([1, 2], fn ($v, $k) => $k, ARRAY_FILTER_USE_BOTH)]
    array_column([['id' => 3, 'n' => 'a'], (object) ['id' => 4, 'n' => 'b'], ['n' => 'c'], []], 'n', 'id')
    [count([1, [2, 3]], COUNT_RECURSIVE), count(new ArrayObject([1])), iterator_count(new ArrayIterator([1, 2])), iterator_to_array(new ArrayIterator(['a' => 1]), false)]
    [range(0, 1, 0.25), range(0, 0.3, 0.1), range('a', 'c'), array_fill(-2, 2, 0)]
    
    array_key_exists([], [])
    (function ($a) { usort($a, fn ($x, $y) => $x > $y); return $a; })([3, 1, 2])
  `,
  generated: either(
    code`${oneOf`array_values | array_keys | array_flip | array_unique | array_filter | array_reverse | array_is_list | array_key_first | array_key_last | array_count_values | array_change_key_case | current | key`}(${array})`,
    code`${oneOf`array_diff | array_diff_key | array_diff_assoc | array_intersect | array_intersect_key | array_intersect_assoc | array_combine`}(${array}, ${array})`,
    code`${oneOf`array_merge | array_merge_recursive | array_replace | array_replace_recursive`}(${nested}, ${nested})`,
    code`${oneOf`in_array | array_search`}(${item}, ${array}, ${bool})`,
    code`[array_keys(${array}, ${item}), array_fill_keys(${array}, 0), array_pad(${array}, ${small}, 0)]`,
    code`array_slice(${array}, ${small}, ${length}, ${bool})`,
    code`array_chunk(${array}, ${between(0, 3)}, ${bool})`,
    code`array_unique(${sortable}, SORT_REGULAR)`,
    code`range(${bound}, ${bound}${maybe(oneOf`, 2 | , -1 | , 0.5 | , 0 | , 2.0`)})`,
    code`${changing(joined(oneOf`array_pop($a) | array_shift($a) | array_push($a, 7, 8) | array_unshift($a, 7) | reset($a) | end($a)`, 3, ', ', 1))}(${array})`,
    code`${changing(joined(oneOf`reset($a) | end($a) | next($a) | prev($a) | key($a) | current($a)`, 4, ', ', 1))}(${array})`,
    code`${changing(code`array_splice($a, ${small}, ${length}, ${either(item, array)})`)}(${array})`,
    code`${changing(code`${oneOf`sort | rsort | asort | arsort | ksort | krsort`}($a, ${oneOf`0 | SORT_STRING | SORT_NUMERIC | SORT_NATURAL | SORT_NATURAL + SORT_FLAG_CASE`})`)}(${sortable})`,
    code`${changing(code`${oneOf`usort | uasort | uksort`}($a, fn ($x, $y) => ${oneOf`$y <=> $x | strlen($x) - strlen($y) | $x < $y ? -1 : 1 | $x > $y ? 1 : -1`})`)}(${sortable})`,
  ),
};

const key = oneOf`0 | 1 | 'a' | '5'`;
const collectionCall = either(
  code`$c->${oneOf`count | isEmpty | first | last | next | current | key | toArray | getKeys | getValues | getIterator | clear`}()`,
  code`$c->${oneOf`get | containsKey | remove`}(${key})`,
  code`$c->${oneOf`contains | indexOf | add | removeElement`}(${item})`,
  code`$c->${oneOf`exists | forAll | findFirst | partition`}(fn ($k, $v) => $v == 1)`,
  code`$c->${oneOf`filter | map`}(fn ($v) => !$v)`,
  code`[$c->set(${key}, 9), $c->slice(${small}, ${length}), $c->reduce(fn ($all, $v) => $all . $v)]`,
  code`[isset($c[${key}]), $c[${key}], $c[] = 4, count($c)]`,
);
const wrapperCall = either(
  oneOf`count($c) | $c->getArrayCopy() | $c->append(1) | $c[] = 2`,
  code`[isset($c[${key}]), $c[${key}], $c->offsetExists(${key})]`,
);
const listCall = oneOf`$c->push(1) | $c->push(2) | $c->unshift(3) | $c->pop() | $c->shift() | $c->top() | $c->bottom() | $c->isEmpty() `;
const calling = (call) => code`(fn ($c) => [${joined(call, 3, ', ', 1)}, $c])`;

export const collections: Topic = {
  written: lines`
    (function () { $a = new ArrayCollection([1]); $before = $a->toArray(); $b = clone $a; $b->add(2); $a[] = 3; return [$before, $a, $b]; })()
    (function () { $i = new ArrayIterator(['a' => 1]); return [$i->valid(), $i->key(), $i->current(), $i->next(), $i->valid(), $i->rewind(), $i->key()]; })()
    (function () { $q = new SplQueue(); $q->enqueue(1); $q->enqueue(2); return [$q->dequeue(), count($q)]; })()
    (new ArrayObject([1]))->exchangeArray([2])
    (function ($s, $a, $b) { $s->attach($a); $s[$b] = 2; $s->attach($a); $t = clone $s; $s->detach($a); return [count($t), $s->contains($a), $s[$b], $t]; })(new SplObjectStorage(), new stdClass(), (object) [1])
    (new SplObjectStorage())[new stdClass()]
  `,
  generated: either(
    code`${calling(collectionCall)}(new ArrayCollection(${array}))`,
    code`${calling(collectionCall)}(new ArrayCollection(${array}))`,
    code`${calling(wrapperCall)}(new ${oneOf`ArrayObject | ArrayIterator`}(${array}))`,
    code`${calling(listCall)}(new ${oneOf`SplStack | SplQueue`}())`,
  ),
};

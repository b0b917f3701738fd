import assert from 'node:assert/strict';
import { code, codeBlock, table } from '../../src/features/hover/markdown';
import { hover, signatureHelp } from './unbound';
import { edit, hoverText } from './editor';
import { fileOf, post, postWith, spell, spellings } from './fixtures';

// Each row: the option, its value with the hovered word marked, and what the hover says.
const hovers = [
  ['type', '«in$0t»', /Casts the value to an integer[^]*```json\n\d+\n```/],
  ['type', "«Date$0Time»<'Y/m'>", /mutable date[^]*```json\n"\d{4}\\\/\d\d"\n```/],
  [
    'type',
    'array<«App\\Au$0thor»>',
    /^class `App\\Author`[^]*\| `pen_name` \| `string` \| `card` \| since `2.0` \|$/,
  ],
  ['type', '«ar$0ray»<App\\Author>', /A PHP array[^]*class `App\\Author`[^]*`pen_name`/],
  ['type', 'enum<«App\\S$0uit»>', /\| `Hearts` \| `'h'` \|\n\| `Spades` \| `'s'` \|/],
  ['type', "enum<«'App\\S$0uit'»>", /^enum `App\\Suit`/],
  ['type', "«en$0um»<App\\Suit, 'name'>", /```json\n"(Hearts|Spades)"\n```/],
  ['type', "DateTime<«'d.m.$0Y H:i'»>", /is `09\.03\.2024 14:05`[^]*\| `Y` \| `2024` \|/],
  ['type', "DateTime<'c', «'Asia/To$0kyo'»>", /`2024-03-09 23:05:07 \+09:00`/],
  ['type', 'float<«$02»>', /number of decimals/],
  ['type', '«Mo$0ney»', /\| serialize \| `json` \| `App\\MoneyHandler::write\(\)` \|$/],
  ['type', "MappingTable<«'App\\Post::ST$0ATES'»>", /\| `"d"` \| `'draft'` \|\n\| `"p"` \| `1\.0` \|/],
  ['type', `«Mapping$0Table»<'{"y":true}'>`, /\| `"y"` \| `true` \|/],
  ['group', '«ca$0rd»', /`card`, which the mappings name 2 times/],
  ['getter', '«getFirst$0Name»', /public function getFirstName\(\): string/],
  ['condition', 'object.getAuthor().«pen$0Name»', /public string \$penName/],
  ['condition', '«con$0text».getVersion()', /deserialization context/],
  ['subclass', '«App\\Re$0view»', /^class `App\\Review`/],
];

/** Puts the cursor into the first occurrence of a word in the mapping. */
function pointAt(spelling, files, word) {
  return {
    ...files,
    [fileOf[spelling]]: files[fileOf[spelling]].replace(word, (found) => `${found[0]}$0${found.slice(1)}`),
  };
}

for (const spelling of spellings) {
  describe(`hover in the ${spelling} spelling`, () => {
    for (const [option, value, expected] of hovers) {
      it(`explains ${value}`, async () => {
        const { ask, ranges } = await edit(postWith(spelling, option, value));
        const { markdown, span } = ask(hover);
        assert.match(markdown, expected);
        assert.deepEqual([span.start, span.end], [ranges[0].start, ranges[0].end]);
      });
    }

    it('explains an option by its name', async () => {
      assert.match(
        await hoverText(pointAt(spelling, postWith(spelling, 'since', '1'), /since/i)),
        /first API version/,
      );
      assert.match(
        await hoverText(pointAt(spelling, postWith(spelling, 'getter', 'a'), 'getter')),
        /gives the value/,
      );
    });

    it("shows a property's metadata and where each part comes from", async () => {
      const files = postWith(spelling, 'name', 'given');
      const text = files[fileOf[spelling]];
      const line = text.slice(0, text.indexOf('given')).split('\n').length;
      const markdown = await hoverText(pointAt(spelling, files, 'firstName'));
      assert.match(markdown, new RegExp(`\\| Key \\| \`given\` \\| \`Post\\.\\w+:${line}\` \\|`));
      assert.match(
        markdown,
        /\| Type \| `string` \| the PHP type \|\n\| Groups \| `Default` \| the default \|/,
      );
    });

    it('says why a property is left out', async () => {
      const markdown = await hoverText(pointAt('attribute', postWith(spelling, 'policy', 'ALL'), 'suit'));
      assert.match(markdown, /`\$suit` is not serialized: the exclusion policy is ALL/);
    });

    it('has nothing to say about an unknown type', async () => {
      assert.equal(await hoverText(postWith(spelling, 'type', 'App\\No$0ne')), undefined);
    });
  });

  describe(`signature help in the ${spelling} spelling`, () => {
    const active = async (type) => {
      const help = (await edit(post(spelling, spell(spelling, 'type', type)))).ask(signatureHelp);
      const signature = help?.signatures[help.activeSignature];
      const parameter = signature?.parameters[help.activeParameter];
      return help && [signature.label, signature.label.slice(parameter.start, parameter.end)];
    };

    it('follows the cursor through the parameters', async () => {
      assert.deepEqual(await active('array<$0'), ['array<T>', 'T']);
      assert.deepEqual(await active('array<$0string, int>'), ['array<K, V>', 'K']);
      assert.deepEqual(await active("array<DateTime<'a,b', $0>>"), [
        'DateTime<format, zone, inputFormats>',
        'zone',
      ]);
      assert.deepEqual(await active('MappingTable<$0>'), ['MappingTable<table>', 'table']);
      assert.equal(await active('array<int>$0'), undefined);
    });
  });
}

describe('hover on PHP declarations', () => {
  it("lists a mapped class's fields", async () => {
    assert.match(
      await hoverText(pointAt('attribute', post('yaml', 'type: int'), 'Post')),
      /\| `first_name` \| `int` \|/,
    );
  });

  it('puts a property with an empty list of groups into Default', async () => {
    const files = pointAt('yaml', post('yaml', 'groups: []'), 'firstName');
    assert.match(await hoverText(files), /\| Groups \| `Default` \|/);
  });

  it('is silent in a class that nothing maps', async () => {
    for (const word of ['Post', 'firstName']) {
      assert.equal(await hoverText(pointAt('attribute', post('attribute', ''), word)), undefined);
    }
  });
});

describe("users' text in a hover", () => {
  it('cannot leave its code span, cell or block', () => {
    assert.equal(code('a``[x](command:y)\n\n# b'), '``` a``[x](command:y) # b ```');
    assert.equal(table(['A'], [[code('a|b\\|c')]]), '| A |\n| --- |\n| `a\\|b\\∣c` |');
    assert.equal(codeBlock('```\n<img>', 'json'), '````json\n```\n<img>\n````');
  });

  it('is shown as code', async () => {
    const files = pointAt('yaml', postWith('yaml', 'name', '![x](y)|`'), 'firstName');
    assert.ok((await hoverText(files)).includes('| Key | `` ![x](y)\\|` `` |'));
  });
});

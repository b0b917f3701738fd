import assert from 'node:assert/strict';
import { groupNamesIn } from '../../src/calls/group-names';
import { projectOf } from '../support/project';

const FILES = {
  'src/Base.php': `<?php namespace App; use FOS\\RestBundle\\View\\View;
    abstract class Base {
      protected array $groups = ['base'];
      protected function respond($data, array $more = []) {
        $view = new View($data);
        $view->getContext()->setGroups(array_merge($this->groups, $more));
        return $view;
      }
    }`,
  'src/Names.php':
    "<?php namespace App; final class Names { const CARD = ['card', self::ID]; const ID = 'id'; const TITLE = 'title'; }",
  'src/Level.php': "<?php namespace App; enum Level: string { case Admin = 'admin'; case Guest = 'guest'; }",
  'src/Orders.php': `<?php namespace App;
    class Orders extends Base {
      protected array $groups = ['order'];
      function show($order, $user) {
        $user->setGroups(['staff']);
        return $this->respond('data', [...Names::CARD, Level::Admin->value, 'author' => ['name']]);
      }
    }`,
};

describe('the places of group names', () => {
  const cases = [
    ['Base', ['base']],
    ['Names', ['card', 'id']],
    ['Level', ['admin']],
    ['Orders', ['name', 'order']],
  ];
  for (const [name, groups] of cases) {
    it(`are written out in ${name}`, async () => {
      const { project } = await projectOf(FILES);
      const written = groupNamesIn(project, `/project/src/${name}.php`)
        .flatMap(({ segments }) => segments.filter(({ quoting }) => quoting !== 'computed'))
        .map(({ start, end }) => FILES[`src/${name}.php`].slice(start, end));
      assert.deepEqual(written.sort(), groups);
    });
  }
});

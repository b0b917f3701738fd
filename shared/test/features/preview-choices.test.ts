import assert from 'node:assert/strict';
import { classes } from '../serializer/projects';
import { projectOf } from '../support/project';
import { previewChoices } from './unbound';

describe('the choices of a preview', () => {
  it('include those of subclasses, and none of a sibling that cannot be there', async () => {
    const { project } = await projectOf(
      classes(
        'class Pen { public Animal $animal; }',
        "abstract class Animal { #[JMS\\Groups(['card'])] public string $name; }",
        "class Goat extends Animal { #[JMS\\Groups(['farm']), JMS\\Since('1.10')] public Bell $bell; }",
        "class Hen extends Animal { #[JMS\\Groups(['eggs']), JMS\\Until('1.9')] public int $eggs; }",
        `class Bell { #[JMS\\Exclude(if: "!is_granted('ROLE_VET')")] public int $tone; }`,
      ),
    );
    assert.deepEqual(previewChoices(project, 'App\\Pen'), {
      groups: ['Default', 'card', 'eggs', 'farm'],
      versions: ['1.9', '1.10'],
      roles: ['ROLE_VET'],
    });
    assert.deepEqual(previewChoices(project, 'App\\Hen').groups, ['card', 'eggs']);
  });
});

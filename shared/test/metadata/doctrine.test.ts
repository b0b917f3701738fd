import assert from 'node:assert/strict';
import { classMetadata } from '../../src/metadata/class-metadata';
import { projectOf } from '../support/project';
import { doctrineFiles, entities } from './doctrine-cases';
import types from './doctrine.recorded.json';

const typesOf = (project, className) =>
  classMetadata(project, project.classes.find(className).value).properties.map(({ name, type }) => [
    name,
    type ?? null,
  ]);

describe("types from Doctrine's mappings", () => {
  for (const className of entities) {
    it(`are the bundle's for ${className}`, async () => {
      const { project } = await projectOf(doctrineFiles);
      assert.deepEqual(typesOf(project, className), Object.entries(types[className]));
    });
  }

  it('are not taken without the bundle', async () => {
    const { project } = await projectOf({ 'src/Port.php': doctrineFiles['src/Port.php'] });
    assert.deepEqual(typesOf(project, 'App\\Port'), [
      ['id', null],
      ['opened', null],
      ['pilot', null],
    ]);
  });
});

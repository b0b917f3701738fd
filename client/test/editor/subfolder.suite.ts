import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { discardEditors, eventually, file, open, perform, previewEditor, previewShows } from './support';

describe("with only a project's src/ open", () => {
  afterEach(discardEditors);

  it('a preview follows a mapping that changes on disk', async () => {
    await open('Customer.php');
    await perform('preview');
    await previewShows(/"full_name"/);
    const mapping = file('../config/Customer.yml').fsPath;
    const text = readFileSync(mapping, 'utf8').replace('full_name', 'whole_name');
    // Folders are watched from the end of the first check, which a preview does not wait for.
    await eventually(async () => {
      writeFileSync(mapping, text);
      assert.match((await previewEditor()).document.getText(), /"whole_name"/);
    });
  });

  it('a saved preview opens again', async () => {
    await open('Order.php');
    await perform('preview');
    await perform('savePreview', 'above');
    await discardEditors();
    await perform('openSavedPreview', 'above');
    await previewShows(/"order_number"/);
  });
});

// `npm run screenshot`: makes the README's picture from the installed .vsix and a copy of the example.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWorkbench } from './code-server';
import { createProfile, root } from './profile';

const profile = createProfile('example', 'test-fixtures/example', {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.hover.above': false,
  'editor.matchBrackets': 'never',
  'editor.lightbulb.enabled': 'off',
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.stickyScroll.enabled': false,
});

// The mistake is on a property that version 1.0 leaves out, so JMS still has an output to show.
const order = join(profile.workspace, 'src/Model/Order.php');
const since = "#[Serializer\\Since('2.0')]";
writeFileSync(
  order,
  readFileSync(order, 'utf8').replace(since, `${since}\n    #[Serializer\\Type('strng')]`),
);

withWorkbench(profile, { viewport: { width: 1280, height: 660 }, scale: 1.5 }, async (page, open) => {
  const lens = (hasText) => page.locator('.codelens-decoration a', { hasText });
  await open({ openFile: order });
  await lens('Preview serialization').click();
  await lens('Version: any').click();
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Another version' }).click();
  await page.getByText('A version, such as').first().waitFor();
  await page.locator('.quick-input-widget input[type=text]').fill('1.0');
  await page.keyboard.press('Enter');
  await lens('Version: 1.0').waitFor();

  await page.locator('.view-line', { hasText: 'namespace' }).click();
  await page.keyboard.press('ControlOrMeta+b');
  for (let line = 1; line <= 7; line++) await page.keyboard.press('Control+ArrowDown');
  // Lets the layout settle and the scroll bars fade.
  await page.mouse.move(0, 0);
  await page.waitForTimeout(5000);
  const { x, y, width, height } = await page.locator('.squiggly-error').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.locator('.monaco-hover', { hasText: 'Quick Fix' }).first().waitFor();
  await page.screenshot({ path: join(root, 'docs/images/screenshot.png') });
});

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
  'editor.renderLineHighlight': 'none',
});

// The mistake leaks a field. It comes early in the class, so that the picture shows it in the response too.
const order = join(profile.workspace, 'src/Model/Order.php');
const [id, token] = ['    private int $id;\n\n', '    private string $paymentToken;\n\n'];
writeFileSync(
  order,
  readFileSync(order, 'utf8')
    .replace(`    #[Serializer\\Exclude]\n${token}`, '')
    .replace(id, `${id}    #[Exclude]\n${token}`),
);

withWorkbench(profile, { viewport: { width: 1280, height: 660 }, scale: 1.5 }, async (page, open) => {
  const line = (hasText) => page.locator('.view-line', { hasText }).first();
  const inExplorer = (name) => page.locator('.explorer-folders-view').getByText(name, { exact: true });
  const scrollTo = async (number) => {
    await page.keyboard.press('ControlOrMeta+Home');
    for (let top = 1; top < number; top++) await page.keyboard.press('Control+ArrowDown');
  };

  await open({ openFile: join(profile.workspace, 'src/Controller/OrderController.php') });
  await line('namespace').click();
  await scrollTo(20);
  await page.locator('.codelens-decoration a', { hasText: 'GET /api/orders/{id}' }).click();
  await line('payment_token').waitFor();

  await line('show').click();
  await page.keyboard.press('F1');
  await page.locator('.quick-input-widget input[type=text]').fill('>New Editor Group Below');
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Group Below' }).first().click();
  await inExplorer('Model').click();
  await inExplorer('Order.php').dblclick();
  await line('SerializedName').click();
  await page.keyboard.press('ControlOrMeta+b');
  await scrollTo(8);
  await page.keyboard.press('ControlOrMeta+1');
  await scrollTo(36);
  // The click on a line has scrolled it sideways.
  await line('show').hover();
  await page.mouse.wheel(-500, 0);

  // Lets the layout settle and the scroll bars fade.
  await page.mouse.move(0, 0);
  await page.waitForTimeout(5000);
  const { x, y, width, height } = await page.locator('.squiggly-warning').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.locator('.monaco-hover', { hasText: 'Quick Fix' }).first().waitFor();
  await page.screenshot({ path: join(root, 'docs/images/screenshot.png') });
});

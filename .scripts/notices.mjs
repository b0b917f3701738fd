import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const packageFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licences of the packages that the given files belong to. */
export function thirdPartyNotices(files) {
  const folders = new Set(files.flatMap((file) => packageFolder.exec(file) ?? []));
  const notices = new Set([...folders].map(noticeOf).sort());
  return ['JMS Lens includes the following packages.\n', ...notices].join(`\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const fallback = `By ${author?.name ?? author ?? 'its authors'}. The package ships no licence file.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || fallback}\n`;
}

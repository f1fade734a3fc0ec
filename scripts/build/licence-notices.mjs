import fs from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

function noticeOf(folder) {
  const { name, version, license = 'no licence field' } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
  const files = fs
    .readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice)(?:\.md|\.txt|-\w+)?$/i.test(file));
  return [
    `${name} ${version} (${license})`,
    ...files.map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8').trim()),
  ].join('\n\n');
}

/** dist/ holds other people's libraries, whose licences ask that their notices go with them. */
export const licenceNotices = () => ({
  name: 'licence-notices',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle)
      .flatMap((chunk) => chunk.moduleIds ?? [])
      .filter((id) => path.isAbsolute(id));
    const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1] ?? []));
    const source = `${[...folders]
      .map(noticeOf)
      .sort()
      .join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
  },
});

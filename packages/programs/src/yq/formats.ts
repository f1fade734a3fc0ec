import { checkWidth, toObjects, toRows } from '../csv/objects.ts';
import { formatRecord } from '../csv/records.ts';
import { findAmbiguousNumber, readTable } from '../csv/table.ts';
import { indentJson, isScalar, parseJson } from '../json-value.ts';
import { decodeDocument, type Format } from './format.ts';

const json: Format = {
  read: (bytes) => parseJson(decodeDocument(bytes)).map((value) => ({ value })),
  write: (value, { indent }) => `${indentJson(value, ' '.repeat(indent))}\n`,
};

const separated = (delimiter: string): Format => ({
  read(bytes, options) {
    const table = readTable(bytes, { ...options, likelyDelimiter: delimiter });
    const records = [...table.records];
    for (const notice of [...table.notices, !options.exact && findAmbiguousNumber(records)])
      if (notice) options.notice(notice);
    const [header = [], ...rows] = records.map((record) => checkWidth(record, records[0].cells.length));
    return [{ value: toObjects(header, rows), layout: table.delimiter, loses: table.hasTitle ? 'title' : undefined }];
  },
  write(value, { original }) {
    const items = Array.isArray(value) && !(value.length > 0 && value.every(isScalar)) ? value : [value];
    return toRows(items)
      .map((cells) => formatRecord(cells, (original?.layout as string) ?? delimiter))
      .join('');
  },
});

export const FORMATS = {
  yaml: async (): Promise<Format> => (await import('./yaml.ts')).yaml,
  json: async (): Promise<Format> => json,
  toml: async (): Promise<Format> => (await import('./toml.ts')).toml,
  xml: async (): Promise<Format> => (await import('./xml.ts')).xml,
  csv: async (): Promise<Format> => separated(','),
  tsv: async (): Promise<Format> => separated('\t'),
};

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export const formatOfFile = (path: string): FormatName =>
  FORMAT_NAMES.find((name) => path.toLowerCase().endsWith(`.${name}`)) ?? 'yaml';

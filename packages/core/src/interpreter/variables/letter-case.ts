import { isAscii } from '../../io/encoding.ts';

// C maps one character to one, so `ß` stays as it is.
function mapCharacters(text: string, map: (text: string) => string): string {
  if (isAscii(text)) return map(text);
  return Array.from(text, (character) =>
    map(character).length === character.length ? map(character) : character,
  ).join('');
}

export const toUpper = (text: string): string => mapCharacters(text, (part) => part.toUpperCase());

export const toLower = (text: string): string => mapCharacters(text, (part) => part.toLowerCase());

export const toggleCase = (text: string): string =>
  Array.from(text, (character) => (toUpper(character) === character ? toLower(character) : toUpper(character))).join(
    '',
  );

export const capitalize = (text: string): string => text.replace(/^./su, toUpper);

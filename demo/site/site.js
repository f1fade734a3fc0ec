// What every page has: the elements, the header and coloured code.
import '../dist/sandbox-shell.js';
import { colourBlocks } from './colour.js';

/** A new page is a folder with an `index.html` that loads `site.css` and this script, and a row here. */
const PAGES = [
  ['examples/', 'Examples'],
  ['course/', 'Course'],
  ['plans/', 'Plans'],
  ['playground/', 'Playground'],
];

function linkTo([folder, label]) {
  const href = new URL(`../${folder}`, import.meta.url).href;
  const link = Object.assign(document.createElement('a'), { href, textContent: label });
  if (location.href.startsWith(href)) link.ariaCurrent = 'page';
  return link;
}

document.querySelector('header nav').append(...PAGES.map(linkTo));
colourBlocks(document);

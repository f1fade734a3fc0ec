// The script and its files, as tabs over one text field. Names and contents only ever become text.
import { shellTokens } from '../site/colour.js';
import { nameFault, SCRIPT_NAME } from './link.js';

const [tabs, text, colours, name, details] = ['tabs', 'text', 'colours', 'name', 'details'].map((id) =>
  document.getElementById(id),
);
/** Colouring a longer script at each key would make typing slow. */
const MOST_COLOURED = 20_000;

export class Editor {
  /** The script comes first. */
  #files = [];
  #current;

  constructor(onChange) {
    const on = (id, type, act) =>
      document.getElementById(id).addEventListener(type, () => {
        act();
        onChange();
      });
    on('text', 'input', () => {
      this.#current.text = text.value;
      this.#paint();
    });
    text.addEventListener('scroll', () => colours.scrollTo(text.scrollLeft, text.scrollTop));
    on('name', 'change', () => this.#rename());
    on('add', 'click', () => this.#add());
    on('remove', 'click', () => this.#remove());
    name.addEventListener('input', () => name.setCustomValidity(''));
  }

  get project() {
    const [script, ...files] = this.#files;
    return { script: script.text, files };
  }

  set project({ script, files }) {
    this.#files = [{ name: SCRIPT_NAME, text: script }, ...files.map((file) => ({ ...file }))];
    this.#show(this.#files[0]);
  }

  #show(file) {
    this.#current = file;
    text.value = file.text;
    text.ariaLabel = name.value = file.name;
    details.hidden = file === this.#files[0];
    tabs.replaceChildren(...this.#files.map((each) => this.#tab(each)));
    this.#paint();
  }

  /** The field's own text is transparent, and this copy of it shows through. */
  #paint() {
    const isColoured = this.#current.name.endsWith('.sh') && text.value.length <= MOST_COLOURED;
    colours.replaceChildren(...(isColoured ? shellTokens(text.value) : [text.value]), '\n');
    colours.scrollTo(text.scrollLeft, text.scrollTop);
  }

  #tab(file) {
    const tab = Object.assign(document.createElement('button'), { type: 'button', textContent: file.name });
    if (file === this.#current) tab.ariaCurrent = 'true';
    tab.addEventListener('click', () => {
      this.#show(file);
      tabs.querySelector('[aria-current]').focus();
    });
    return tab;
  }

  #namesBeside(file) {
    return this.#files.filter((other) => other !== file).map((other) => other.name);
  }

  #rename() {
    const fault = nameFault(name.value, this.#namesBeside(this.#current));
    name.setCustomValidity(fault ?? '');
    if (!name.reportValidity()) return;
    this.#current.name = tabs.querySelector('[aria-current]').textContent = text.ariaLabel = name.value;
  }

  #add() {
    let number = 1;
    while (nameFault(`file-${number}.txt`, this.#namesBeside())) number++;
    this.#files.push({ name: `file-${number}.txt`, text: '' });
    this.#show(this.#files.at(-1));
    name.focus();
    name.select();
  }

  #remove() {
    if (this.#current.text && !confirm(`Remove ${this.#current.name}?`)) return;
    this.#files = this.#files.filter((file) => file !== this.#current);
    this.#show(this.#files[0]);
    text.focus();
  }
}

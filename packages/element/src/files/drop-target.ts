import type { ReactiveElement } from 'lit';
import type { Dropped } from './drop.ts';

/** These can be read only while their event is being handled. */
const filesOf = (data: DataTransfer | null): Dropped[] =>
  [...(data?.items ?? [])].flatMap<Dropped>((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });

/** Takes the files and folders that are dropped on an element. */
export class DropTarget {
  isHovered = false;

  constructor(host: ReactiveElement, onDrop: (items: Dropped[]) => unknown) {
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      host.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        this.isHovered = type === 'dragenter' || type === 'dragover';
        host.requestUpdate();
        if (type === 'drop') onDrop(filesOf(event.dataTransfer));
      });
    }
  }
}

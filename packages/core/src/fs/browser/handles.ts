// The parts of the browser's handles that are used, spelled out so that the package's types need no DOM library.

interface StoredBlob {
  arrayBuffer(): Promise<ArrayBuffer>;
}

interface StoredFile extends StoredBlob {
  readonly size: number;
  readonly lastModified: number;
  slice(start: number, end: number): StoredBlob;
}

export interface StoredFileHandle {
  getFile(): Promise<StoredFile>;
  createWritable(): Promise<{ write(data: unknown): Promise<void>; close(): Promise<void> }>;
}

/** A `FileSystemDirectoryHandle`. */
export interface DirectoryHandle {
  getDirectoryHandle(name: string, options: { create: boolean }): Promise<DirectoryHandle>;
  getFileHandle(name: string, options: { create: boolean }): Promise<StoredFileHandle>;
  removeEntry(name: string, options: { recursive: boolean }): Promise<void>;
}

// The files of a drop, which may hold folders.

/** @typedef {{file: File, name: string}} Dropped */

/**
 * @param {FileSystemEntry} entry
 * @param {string} name
 * @returns {AsyncGenerator<Dropped>}
 */
async function* walk(entry, name) {
  if (entry.isFile) {
    const leaf = /** @type {FileSystemFileEntry} */ (entry);
    yield { name, file: await new Promise((resolve, reject) => leaf.file(resolve, reject)) };
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const next = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    for (const child of batch.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (!child.name.startsWith(".")) {
        yield* walk(child, `${name}/${child.name}`);
      }
    }
  }
}

/**
 * Stops after one file too many, which is enough to refuse them.
 *
 * @param {DataTransfer} transfer is read at once, as it is emptied after the event
 * @param {number} most
 */
export async function droppedFiles(transfer, most) {
  const items = [...transfer.items].map((item) => ({
    file: item.getAsFile(),
    entry: item.webkitGetAsEntry(),
  }));
  /** @type {Dropped[]} */
  const found = [];
  for (const { file, entry } of items) {
    if (entry?.isDirectory) {
      for await (const one of walk(entry, entry.name)) {
        if (found.push(one) > most) {
          return found;
        }
      }
    } else if (file) {
      found.push({ file, name: file.name });
    }
  }
  return found;
}

// Unsaved work, kept in the browser until it is saved.
//
// Each tab keeps its work under a key of its own, and holds a lock of that name while it is open. So work
// whose lock is free was left by a tab that has closed, and the next tab to open that calc takes it up.
const RELOAD_MS = 1000;
const prefixOf = (name) => `calcreport unsaved ${name}\n`;

// The result of a use of the browser's storage, which may be full or switched off.
function attempt(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

const keysOf = (name) => attempt(() => Object.keys(localStorage), []).filter((key) => key.startsWith(prefixOf(name)));

// `name` is the file's whole path.
export const hasUnsavedWork = (name) => keysOf(name).length > 0;

function workAt(key) {
  const kept = attempt(() => JSON.parse(localStorage.getItem(key)), null);
  return typeof kept?.text === "string" && typeof kept.savedText === "string" && Array.isArray(kept.waiting) ? kept : null;
}

// Resolves with whether this tab now has the lock, which it keeps until it closes.
const claim = (key, options) => new Promise((resolve) => {
  const hold = (lock) => {
    resolve(Boolean(lock));
    return lock && new Promise(() => {});
  };
  navigator.locks.request(key, options, hold).catch(() => resolve(false));
});

export class Unsaved {
  #name = "";
  #key = "";

  // Resolves with the work that this tab is to take up, or null. `onDisk` is the file's text.
  async open(name, onDisk) {
    const prefix = prefixOf((this.#name = name));
    const own = attempt(() => sessionStorage.getItem(prefix), null);
    for (const key of keysOf(name).sort((one, other) => (other === own) - (one === own))) {
      // After a reload, the page before may take a moment to let go.
      if (!(await claim(key, key === own ? { signal: AbortSignal.timeout(RELOAD_MS) } : { ifAvailable: true }))) continue;
      const work = workAt(key);
      if (work && (work.text !== onDisk || work.waiting.length)) {
        this.#use(key);
        return work;
      }
      localStorage.removeItem(key);
    }
    this.#use(prefix + crypto.randomUUID());
    await claim(this.#key, {});
    return null;
  }

  // Keeps the work's JSON, or forgets it where that is null. Returns false if the browser has no room for it.
  keep(json) {
    return attempt(() => {
      if (json === "null") localStorage.removeItem(this.#key);
      else localStorage.setItem(this.#key, json);
      return true;
    }, false);
  }

  // Whether another tab, open or closed, has unsaved work on this file.
  get hasOthers() {
    return keysOf(this.#name).some((key) => key !== this.#key);
  }

  #use(key) {
    this.#key = key;
    attempt(() => sessionStorage.setItem(prefixOf(this.#name), key));
  }
}

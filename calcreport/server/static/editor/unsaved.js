// Unsaved work, kept in the browser until it is saved.
const keyOf = (name) => `calcreport unsaved ${name}`;

export function keptWork(name) {
  try {
    const kept = JSON.parse(localStorage.getItem(keyOf(name)));
    const isWhole = typeof kept?.text === "string" && typeof kept.savedText === "string" && Array.isArray(kept.waiting);
    return isWhole ? kept : null;
  } catch {
    return null;
  }
}

// Keeps the work, or forgets it where it is null. Returns false if the browser has no room for it.
export function keepWork(name, work) {
  try {
    if (work) localStorage.setItem(keyOf(name), JSON.stringify(work));
    else localStorage.removeItem(keyOf(name));
    return true;
  } catch {
    return false;
  }
}

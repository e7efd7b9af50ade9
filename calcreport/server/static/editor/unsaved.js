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

// Keeps the work's JSON, or forgets it where that is null. Returns false if the browser has no room for it.
export function keepWork(name, json) {
  try {
    if (json !== "null") localStorage.setItem(keyOf(name), json);
    else localStorage.removeItem(keyOf(name));
    return true;
  } catch {
    return false;
  }
}

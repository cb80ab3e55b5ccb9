// What outlives a reload. A tab's own storage comes first, so that two tabs keep their own
// work; the browser's is for the next visit. Either may be denied or full.

const stores = [() => sessionStorage, () => localStorage];

/** @param {string} name */
export function recall(name) {
  for (const store of stores) {
    try {
      const value = store().getItem(`traffic.${name}`);
      if (value !== null) return value;
    } catch { /* denied */ }
  }
  return undefined;
}

/**
 * Stores a value, and reports whether that worked. If not, the old value goes too: it must not pass for the new.
 * @param {string} name @param {string | undefined} value
 */
export function keep(name, value) {
  let kept = false;
  for (const store of stores) {
    try {
      store().removeItem(`traffic.${name}`);
      if (value === undefined) continue;
      store().setItem(`traffic.${name}`, value);
      kept = true;
    } catch { /* denied or full */ }
  }
  return kept;
}

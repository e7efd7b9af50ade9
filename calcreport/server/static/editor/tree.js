// A spec as a tree: a mapping is {map: [[key, tree], ...]}, a list is a list, a scalar is its text, and
// an empty value is null. A path is a list of keys and indexes.
export const isMap = (tree) => tree !== null && typeof tree === "object" && !Array.isArray(tree);
export const entriesOf = (tree) => (isMap(tree) ? tree.map : []);
export const mapOf = (object) => ({ map: Object.entries(object) });
export const samePath = (one, other) => one.length === other.length && startsWith(one, other);
export const startsWith = (path, start) => start.every((step, index) => path[index] === step);

export function childOf(tree, step) {
  if (typeof step === "number") return Array.isArray(tree) ? tree[step] : undefined;
  return entriesOf(tree).find(([key]) => key === step)?.[1];
}

export const treeAt = (tree, path) => path.reduce(childOf, tree);

// Returns the tree as the server will make it, so that a form need not wait for the answer.
// An edit that only the server can make (text, paste, or one within a short form) leaves it as it is.
export function withEdit(tree, edit) {
  if (edit.op === "text" || edit.op === "paste") return tree;
  if (!edit.path.length) return edit.op === "set" ? edit.value : tree;
  if (tree && typeof tree === "string") return tree;
  const [step, ...rest] = edit.path;
  const inList = typeof step === "number";
  const rows = inList ? (Array.isArray(tree) ? tree : []).map((item) => [null, item]) : [...entriesOf(tree)];
  const found = inList ? step : rows.findIndex(([key]) => key === step);
  const at = found < 0 ? rows.length : found;
  const makes = edit.op === "set" || edit.op === "insert";
  if (!makes && !rows[at]) return tree;
  if (rest.length) rows[at] = [step, withEdit(rows[at]?.[1] ?? null, { ...edit, path: rest })];
  else if (edit.op === "set") rows[at] = [step, edit.value];
  else if (edit.op === "insert") rows.splice(at, 0, [step, edit.value]);
  else if (edit.op === "remove") rows.splice(at, 1);
  else if (edit.op === "move") rows.splice(edit.to, 0, ...rows.splice(at, 1));
  else if (edit.op === "rename") rows[at] = [edit.to, rows[at][1]];
  return inList ? rows.map(([, item]) => item) : { map: rows };
}

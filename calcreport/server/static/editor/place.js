// A place in the spec, which need not exist yet, and the edits that change it.
//
// A spec has short forms: `D: 5 mm` for `D: {value: 5 mm}`, and one item for a list of one. A place reads
// either, and writes the long form only once it is needed.
import { entriesOf, isMap } from "./tree.js";

// The grammar's keys may be in any letter case, and have spaces or hyphens for underscores.
export const keyName = (key) => String(key).trim().toLowerCase().replace(/[\s-]+/g, "_");

export class Place {
  // `lengthen` holds the edits that must come before any edit here.
  constructor(path, tree, lengthen = []) {
    Object.assign(this, { path, tree, lengthen });
  }

  get id() {
    return JSON.stringify(this.path);
  }

  get name() {
    return this.path.at(-1);
  }

  get exists() {
    return this.tree !== undefined;
  }

  get isEmpty() {
    return (this.tree ?? "") === "";
  }

  get isScalar() {
    return this.isEmpty || typeof this.tree === "string";
  }

  get text() {
    return typeof this.tree === "string" ? this.tree : "";
  }

  // The texts of a list that may also be written `a, b`.
  get words() {
    return this.items().flatMap((item) => item.text.split(",")).map((word) => word.trim()).filter(Boolean);
  }

  // The place of one of the grammar's keys. `bare` is the key that a value stands for when it is alone.
  key(name, bare = "") {
    if (bare && !isMap(this.tree)) {
      if (name === bare) return Object.assign(new Place(this.path, this.tree, this.lengthen), { isBare: true });
      return new Place([...this.path, name], undefined, this.set({ map: [[bare, this.tree ?? null]] }));
    }
    const place = this.entry(entriesOf(this.tree).find(([key]) => keyName(key) === name)?.[0] ?? name);
    return Object.assign(place, { isBare: name === bare });
  }

  // The place under a name of the author's own.
  entry(name) {
    const tree = entriesOf(this.tree).find(([key]) => key === name)?.[1];
    return new Place([...this.path, name], tree, this.lengthen);
  }

  entries() {
    return entriesOf(this.tree).map(([key, tree]) => new Place([...this.path, key], tree, this.lengthen));
  }

  items() {
    if (Array.isArray(this.tree)) return this.tree.map((tree, index) => new Place([...this.path, index], tree));
    return this.isEmpty ? [] : [this];
  }

  set(value) {
    return [...this.lengthen, { op: "set", path: this.path, value }];
  }

  remove() {
    return this.exists ? [{ op: "remove", path: this.path }] : [];
  }

  // The edits that take out one of this place's items or entries. With the last, the place goes too.
  without(child) {
    const count = isMap(this.tree) && child !== this ? this.entries().length : this.items().length;
    return (count > 1 ? child : this).remove();
  }

  insert(index, value) {
    if (Array.isArray(this.tree)) return [{ op: "insert", path: [...this.path, index], value }];
    return this.set(this.items().map((item) => item.tree).toSpliced(index, 0, value));
  }
}

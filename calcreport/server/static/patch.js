// Changes a live tree as `before` differs from `after`, and touches nothing else. `before` is the tree
// that the live one was made from, so classes that scripts have set since do not count as differences.

export const parsed = (html) => Object.assign(document.createElement("template"), { innerHTML: html }).content;

function patchNode(live, before, after) {
  if (before.isEqualNode(after)) return;
  if (before.nodeName !== after.nodeName || live.childNodes.length !== before.childNodes.length) {
    live.replaceWith(live.ownerDocument.importNode(after, true));
  } else if (after.nodeType !== Node.ELEMENT_NODE) {
    live.nodeValue = after.nodeValue;
  } else {
    for (const name of before.getAttributeNames()) if (!after.hasAttribute(name)) live.removeAttribute(name);
    for (const name of after.getAttributeNames()) {
      if (before.getAttribute(name) === after.getAttribute(name)) continue;
      live.setAttributeNode(live.ownerDocument.importNode(after.getAttributeNode(name)));
    }
    patchChildren(live, before, after);
  }
}

function childrenOf(node) {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const alike = (one, other) => one.nodeName === other.nodeName && (one.id ? one.id === other.id : one.isEqualNode(other));

// The live parent may have further children after its own, which stay.
export function patchChildren(parent, before, after) {
  const [live, old, fresh] = [parent, before, after].map(childrenOf);
  // Where the counts differ, the children that are alike at the end pair up from the end.
  let tail = 0;
  const fewest = Math.min(old.length, fresh.length);
  if (old.length !== fresh.length) while (tail < fewest && alike(old.at(-1 - tail), fresh.at(-1 - tail))) tail++;
  const head = fewest - tail, next = live[old.length - tail] ?? null;
  for (const gone of live.slice(head, old.length - tail)) gone.remove();
  for (const added of fresh.slice(head, fresh.length - tail)) {
    parent.insertBefore(parent.ownerDocument.importNode(added, true), next);
  }
  for (let index = 0; index < head; index++) patchNode(live[index], old[index], fresh[index]);
  for (let back = 1; back <= tail; back++) patchNode(live[old.length - back], old.at(-back), fresh.at(-back));
}

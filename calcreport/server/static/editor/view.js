// Draws a description of the page by changing only what differs, so a field keeps its focus and its caret.
//
// Children are matched by their place among the arguments of h(), or by `key` within an array.
// Texts become text nodes. Only `markup` is read as HTML, and only the server's typeset maths is given to it.

export function h(tag, props, ...children) {
  return { tag, props: props ?? {}, children: flattened(children, "") };
}

// A control that draws itself. `create()` returns { element, update(props) }.
export const widget = (create, props) => ({ tag: create, props, children: [] });

function flattened(children, prefix) {
  return children.flatMap((child, index) => {
    if (Array.isArray(child)) return flattened(child, `${prefix}${index}.`);
    if (!child) return [];
    const node = typeof child === "string" ? { text: child } : child;
    return [{ ...node, id: prefix + (node.props?.key === undefined ? index : `:${node.props.key}`) }];
  });
}

const drawn = new WeakMap();
// The control that is being typed in. Its text is the user's, and is never overwritten.
export const typing = { element: null };

export function draw(parent, ...children) {
  drawChildren(parent, flattened(children, ""));
}

function drawChildren(parent, nodes) {
  const before = drawn.get(parent) ?? [];
  const byId = new Map(before.map((node) => [node.id, node]));
  const olds = nodes.map((node) => {
    const old = byId.get(node.id);
    if (!old || old.tag !== node.tag) return null;
    byId.delete(node.id);
    return old;
  });
  const kept = new Set(olds);
  for (const old of before) if (!kept.has(old)) old.element.remove();
  let last = null;
  nodes.forEach((node, index) => {
    update(node, olds[index]);
    const next = last ? last.nextSibling : parent.firstChild;
    if (next !== node.element) parent.insertBefore(node.element, next);
    last = node.element;
  });
  drawn.set(parent, nodes);
}

function update(node, old) {
  if (typeof node.tag === "function") {
    node.control = old?.control ?? node.tag();
    node.element = node.control.element;
    node.control.update(node.props);
  } else if (node.tag) {
    node.element = old?.element ?? document.createElement(node.tag);
    drawChildren(node.element, node.children);
    setProps(node.element, node.props, old?.props ?? {});
  } else {
    node.element = old?.element ?? document.createTextNode(node.text);
    if (old && old.text !== node.text) node.element.data = node.text;
  }
}

function setProps(element, props, old) {
  for (const name of Object.keys({ ...old, ...props })) {
    const value = props[name];
    if (name === "key") continue;
    if (name.startsWith("on")) element[name] = value ?? null;
    else if (name === "checked") element.checked = value;
    else if (name === "value" && element.tagName !== "OPTION") {
      if (element !== typing.element && element.value !== (value ?? "")) element.value = value ?? "";
    } else if (value === old[name]) continue;
    else if (name === "markup") element.innerHTML = value ?? "";
    else if (value === false || value === undefined || value === null) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : value);
  }
}

// Picking a symbol marks where it is given, what it comes from, and all that depends on it.
// An element's data-uses lists the ids of the symbols that it uses.
(() => {
  // Read afresh at each pick, since a live page changes the sheet.
  function graph() {
    const sourcesOf = new Map();
    const usersOf = new Map();
    for (const user of document.querySelectorAll("[data-uses]")) {
      const sources = user.dataset.uses.split(" ").map((id) => document.getElementById(id)).filter(Boolean);
      sourcesOf.set(user, sources);
      for (const source of sources) {
        if (!usersOf.has(source)) usersOf.set(source, []);
        usersOf.get(source).push(user);
      }
    }
    return { sourcesOf, usersOf };
  }

  const marks = ["is-origin", "is-source", "is-dependent", "is-picked"];
  const key = document.createElement("div");
  key.className = "trace";
  key.hidden = true;
  key.setAttribute("role", "status");
  document.body.append(key);
  let pickedId = null;

  function reachedFrom(start, neighbours) {
    const reached = new Set([start]);
    for (const element of reached) (neighbours.get(element) || []).forEach((next) => reached.add(next));
    reached.delete(start);
    return [...reached];
  }

  function clear() {
    pickedId = null;
    key.hidden = true;
    key.replaceChildren();
    document.querySelectorAll(`.${marks.join(",.")}`).forEach((element) => element.classList.remove(...marks));
  }

  function mark(elements, className, legend) {
    elements.forEach((element) => element.classList.add(className));
    if (legend && elements.length) {
      key.append(Object.assign(document.createElement("span"), { className, textContent: legend }));
    }
  }

  function pick(origin) {
    clear();
    pickedId = origin.id;
    const { sourcesOf, usersOf } = graph();
    const dependents = reachedFrom(origin, usersOf);
    const sources = reachedFrom(origin, sourcesOf).filter((source) => !dependents.includes(source));
    mark([origin], "is-origin", "Given here");
    mark(sources, "is-source", "It comes from these");
    mark(dependents, "is-dependent", "These depend on it");
    mark([...document.querySelectorAll(`a[href="#${origin.id}"]`)], "is-picked");
    key.append(Object.assign(document.createElement("button"), { textContent: "Clear", onclick: clear }));
    key.hidden = false;
  }

  document.addEventListener("sheetchange", () => {
    const origin = pickedId && document.getElementById(pickedId);
    if (origin) pick(origin);
    else if (pickedId) clear();
  });

  function isInView(element) {
    const box = element.getBoundingClientRect();
    return box.top >= 0 && box.bottom <= innerHeight;
  }

  // Enter on a link is a click too, so this serves the keyboard.
  document.addEventListener("click", (event) => {
    const link = event.target.closest('a[href^="#"]');
    const target = link && document.getElementById(link.getAttribute("href").slice(1));
    if (!target) return;
    const isSymbol = target.id.includes("symbol-");
    if (isSymbol) pick(target);
    if (isSymbol && isInView(target)) {
      event.preventDefault();
    } else if (location.protocol === "about:") {
      // In a notebook's frame, following the link would load the notebook itself.
      event.preventDefault();
      target.scrollIntoView();
    }
  });

  // Tab stops at one symbol of each section, and the arrow keys go on from there.
  const SYMBOL = 'a[href*="symbol-"]';
  const shown = (root) => [...root.querySelectorAll(SYMBOL)].filter((link) => link.offsetParent);

  function placeTabStops() {
    for (const section of document.querySelectorAll("main > section")) {
      const links = shown(section);
      if (links.length && !links.some((link) => link.tabIndex === 0)) links[0].tabIndex = 0;
    }
  }

  placeTabStops();
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") clear();
    if (event.key === "Tab") placeTabStops();
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!by || event.altKey || event.shiftKey || !event.target.matches(SYMBOL)) return;
    const links = shown(document);
    links[links.indexOf(event.target) + by]?.focus();
    event.preventDefault();
  });
})();

// Copying a step gives its formula as a spec would hold it, and not the glyphs that draw it.
(() => {
  const STEP = "[data-typed]";
  const button = Object.assign(document.createElement("button"), { className: "copy", hidden: true, tabIndex: -1 });
  document.body.append(button);
  let pointedAt = null;
  let asked = null;

  function selectedText() {
    const selection = getSelection();
    if (selection.isCollapsed) return document.activeElement.closest(STEP)?.dataset.typed;
    const range = selection.getRangeAt(0);
    const steps = [...document.querySelectorAll(STEP)].filter((step) =>
      [...step.querySelectorAll("svg")].some((maths) => range.intersectsNode(maths)),
    );
    // A selection that runs beyond the working is left to the browser.
    const within = range.commonAncestorContainer;
    const isWorking = (within.closest ? within : within.parentElement).closest("section");
    return isWorking && steps.map((step) => step.dataset.typed).join("\n");
  }

  document.addEventListener("copy", (event) => {
    const text = asked?.dataset.typed || selectedText();
    if (!text) return;
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  });

  document.addEventListener("pointerover", (event) => {
    if (event.target === button) return;
    const step = event.target.closest(STEP);
    if (step === pointedAt) return;
    pointedAt = step;
    button.hidden = !step;
    if (!step) return;
    const box = step.getBoundingClientRect();
    button.textContent = "Copy formula";
    Object.assign(button.style, { left: `${box.right + scrollX}px`, top: `${box.top + scrollY}px` });
  });

  button.addEventListener("click", () => {
    asked = pointedAt;
    button.textContent = document.execCommand("copy") ? "Copied" : "Not copied";
    asked = null;
  });
})();

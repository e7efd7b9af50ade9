// A sheet in an iframe. A new sheet is patched into the old one, so the frame keeps its place, its
// fonts and its traced symbol, and the browser lays out only what changed.
//
//   const sheet = sheetFrame(iframe, { onPick: ({ ids, symbol, element }) => ... });
//   await sheet.show(html);
//
// `ids` are those of the picked line and of all that holds it, innermost first. `symbol` is the id of the
// line that gives a symbol, where the pick was on one. A sheet that comes without fonts, as
// `live_sheet` makes it, is given those of the page's own fonts.css.
import { parsed, patchChildren } from "./patch.js";

// A drawing states its own size, so one that is out of view need not be laid out.
const OWN_STYLE = `.maths svg, .chart { content-visibility: auto; overflow-clip-margin: .5em; }
.is-marked { outline: 2px solid #0b62c4; outline-offset: 2px; }`;

function pageFonts() {
  const sheets = [...document.styleSheets].filter((sheet) => sheet.href?.includes("fonts.css"));
  const rules = sheets.flatMap((sheet) => [...sheet.cssRules]);
  return rules.filter((rule) => rule instanceof CSSFontFaceRule).map((rule) => rule.cssText).join("\n");
}

// The page's parts, as text. Users' text is escaped, so only the page's own shell has these tags.
function partsOf(html) {
  const [styleStart, bodyStart] = [html.indexOf("<style>") + 7, html.indexOf("</style>\n</head>")];
  const end = html.lastIndexOf("</body>"), hasScript = html.endsWith("</script>\n", end);
  return {
    style: html.slice(styleStart, bodyStart),
    body: html.slice(html.indexOf("<body>", bodyStart) + 6, hasScript ? html.lastIndexOf("<script>") : end),
    hasScript,
  };
}

export function sheetFrame(frame, { onPick } = {}) {
  // What is shown: its document, its parts as text, and its body as it came, with no marks of tracing.
  let shown = null, loading = null, marked = null;

  function reportPick(event) {
    const { target } = event;
    // In a frame, a link to a place that is not there would load the outer page.
    const place = target.closest('a[href^="#"]')?.getAttribute("href").slice(1);
    if (place !== undefined && !shown.page.getElementById(place)) event.preventDefault();
    if (target.closest("#contents, .trace, .copy") || !frame.contentWindow.getSelection().isCollapsed) return;
    const ids = [];
    for (let each = target; each; each = each.parentElement) if (each.id) ids.push(each.id);
    onPick?.({ ids, symbol: place?.includes("symbol-") ? place : undefined, element: target });
  }

  // The page's shortcuts, such as Ctrl+S, work while the sheet has the focus.
  function passShortcut(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    if (!frame.dispatchEvent(new KeyboardEvent("keydown", event))) event.preventDefault();
  }

  async function load(html, parts) {
    const fonts = parts.style.includes("@font-face") ? "" : pageFonts();
    const end = html.indexOf("</style>\n</head>") + 8;
    await new Promise((resolve) => {
      frame.addEventListener("load", resolve, { once: true });
      frame.srcdoc = `${html.slice(0, end)}<style>${fonts}\n${OWN_STYLE}</style>${html.slice(end)}`;
    });
    const page = frame.contentDocument;
    page.addEventListener("click", reportPick);
    page.addEventListener("keydown", passShortcut);
    shown = { page, ...parts, nodes: parsed(parts.body) };
  }

  function patch({ style, body }) {
    const { page } = shown;
    if (style !== shown.style) page.querySelector("style").textContent = shown.style = style;
    if (body === shown.body) return;
    const nodes = parsed(body);
    patchChildren(page.body, shown.nodes, nodes);
    Object.assign(shown, { body, nodes });
    page.dispatchEvent(new Event("sheetchange"));
  }

  function drawMark() {
    shown?.page.querySelectorAll(".is-marked").forEach((line) => line.classList.remove("is-marked"));
    if (marked) shown?.page.getElementById(marked)?.classList.add("is-marked");
  }

  return {
    // The frame gets a `sheetshown` event once the sheet is in place.
    async show(html) {
      while (loading) await loading;
      const parts = partsOf(html);
      // A frame that is moved within its page loses its document, and a register has no script to trace with.
      if (shown?.page === frame.contentDocument && shown.hasScript === parts.hasScript) patch(parts);
      else await (loading = load(html, parts).finally(() => (loading = null)));
      if (marked) drawMark();
      frame.dispatchEvent(new Event("sheetshown", { bubbles: true }));
    },
    // Outlines the line with this id, and brings it into view if it is not. With no id, clears the outline.
    mark(id) {
      marked = id;
      drawMark();
      const box = id && shown?.page.getElementById(id)?.getBoundingClientRect(), view = frame.contentWindow;
      if (box && (box.top < 48 || box.bottom > view.innerHeight)) view.scrollBy(0, box.top - view.innerHeight / 3);
    },
    toTop: () => frame.contentWindow.scrollTo(0, 0),
  };
}

"use strict";
// Nothing here parses text as HTML: whatever a server sent becomes a text node.

const root = document.documentElement;
const all = (selector, scope = document) => [...scope.querySelectorAll(selector)];
const rows = all(".row");

// visible shows control and bidirectional characters, which could disguise text.
const visible = (text) =>
  text.replace(/(?![\n\t])[\p{C}\u2028\u2029]/gu, (c) => `\\u${c.codePointAt(0).toString(16).padStart(4, "0")}`);

// element makes "tag.class" with the children that are not empty.
function element(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  for (const child of children.flat()) {
    if (child) node.append(typeof child === "string" ? visible(child) : child);
  }
  return node;
}

const link = (href, text) => Object.assign(element("a", text), { href });
const rowLink = (id) => id && link(`#${encodeURIComponent(id)}`, id);
const part = (heading, ...children) => element("div", element("h4", heading), ...children);
// A box that scrolls must be reachable by keyboard.
const box = (name, ...children) => Object.assign(element(name, ...children), { tabIndex: 0 });

function isJSON(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

// body indents JSON token by token, since parsing it would round large numbers
// and drop repeated keys, which may be the very fault.
function body(text) {
  if (!text) return null;
  if (text.length > 200000 || !isJSON(text)) return box("pre", text);
  const pieces = [];
  let depth = 0;
  const newline = () => "\n" + "  ".repeat(Math.min(depth, 20));
  for (const [token, key] of text.matchAll(/("(?:[^"\\]|\\.)*")\s*:|"(?:[^"\\]|\\.)*"|\[\s*\]|\{\s*\}|[[\]{},]|[^\s[\]{},]+/g)) {
    if (key) pieces.push(element("span.key", key), ": ");
    else if (token === "{" || token === "[") {
      depth++;
      pieces.push(token + newline());
    } else if (token === "}" || token === "]") {
      depth--;
      pieces.push(newline() + token);
    } else if (token === ",") pieces.push(token + newline());
    else pieces.push(/^["[{]/.test(token) ? token : element("span.literal", token));
  }
  return box("pre", pieces);
}

function headers(first, fields = {}) {
  const lines = Object.entries(fields).flatMap(([name, values]) => (values ?? []).map((value) => `${name}: ${value || "(left out)"}`));
  return element("pre.headers", [first, ...lines].join("\n"));
}

function requestLine({ method, url, path, query }) {
  let shown = query ?? "";
  try {
    shown = decodeURIComponent(shown.replaceAll("+", " "));
  } catch {
    // It is shown as it was sent.
  }
  return `${method} ${path || url.split("?")[0]}${shown && "?" + shown}`;
}

function exchange(e, isEvidence) {
  const node = element("details.exchange", element("summary",
    element("span.line", requestLine(e)),
    e.credentials && element("span.tag", `credentials: ${e.credentials}`),
    isEvidence && element("span.tag", "evidence"),
    element("b", String(e.status ?? "no answer"))));
  const fill = () => node.append(element("div.pair",
    part("Request", headers(`${e.method} ${e.url}`, e.requestHeaders), body(e.requestBody)),
    part("Response", headers(String(e.status ?? e.error ?? ""), e.responseHeaders), body(e.responseBody))));
  node.open = isEvidence;
  if (isEvidence) fill();
  else node.addEventListener("toggle", fill, { once: true });
  return node;
}

function step({ keyword, text, docString, outcome }) {
  const mark = Object.assign(element("i.mark"), { role: "img", ariaLabel: outcome });
  return element(`li.${outcome}`, mark, element("b", keyword), element("span", text), docString && box("pre", docString));
}

function command(heading, line) {
  const text = box("pre", line);
  const button = element("button", "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(line);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(text);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  return part(heading, element("div.command", text, button));
}

function about(row) {
  const facts = {
    [row.cause ? "Impact" : "If it failed"]: row.impact && (row.harm ? `${row.impact} (${row.harm})` : row.impact),
    "Same cause as": row.cause !== row.id && rowLink(row.cause),
    Known: row.known,
    Note: row.note,
    "Blocked by": rowLink(row.blockedBy),
    Seen: row.seen ?? (row.checked && `checked in ${row.checked} of the run's exchanges`),
    Side: row.side,
    Source: /^https?:\/\//.test(row.sourceUrl) ? link(row.sourceUrl, row.source) : row.source,
    File: row.file && element("code", row.line ? `${row.file}:${row.line}` : row.file),
    Link: rowLink(row.id),
  };
  return element("dl.about", Object.entries(facts).flatMap(([name, value]) => (value ? [element("dt", name), element("dd", value)] : [])));
}

// unpacked gives a line of JSON for each row whose detail does not stand beside it.
let unpacking;
function unpacked() {
  return (unpacking ??= (async () => {
    const bytes = Uint8Array.from(atob(JSON.parse(document.getElementById("packed").textContent)), (c) => c.charCodeAt(0));
    const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
    return text.split("\n");
  })());
}

// expand builds a row's detail when it is first opened, which keeps a long report quick.
async function expand(node) {
  const row = JSON.parse(node.querySelector("script")?.textContent ?? (await unpacked())[rows.indexOf(node)]);
  if (node.querySelector(".detail")) return;
  node.append(element("div.detail",
    row.message && box(`pre.${row.outcome}`, row.message),
    (row.expected || row.actual) && element("div.pair",
      element("div.passed", part("Expected", box("pre", row.expected || " "))),
      element("div.failed", part("Actual", box("pre", row.actual || " ")))),
    about(row),
    row.steps && part("Steps", element("ol.steps", row.steps.map(step))),
    row.exchanges && part("Exchanges", row.exchanges.map((e, i) => exchange(e, row.evidence?.includes(i) ?? false))),
    row.curl && command(`Repeat ${row.curlRepeats}`, row.curl),
    row.rerun && command("Run this scenario again", row.rerun)));
}

function setUpFilters() {
  const search = document.getElementById("search");
  const chips = all(".chips button");
  const selects = all(".tools select");
  const texts = rows.map((row) =>
    `${row.firstElementChild.textContent} ${row.closest(".feature").querySelector("h3").textContent}`.toLowerCase());

  function apply() {
    const words = search.value.toLowerCase().split(/\s+/);
    const outcomes = chips.filter((chip) => chip.ariaPressed === "true").map((chip) => chip.value);
    rows.forEach((row, i) => {
      row.hidden = !(words.every((word) => texts[i].includes(word)) &&
        (outcomes.length === 0 || outcomes.includes(row.dataset.outcome)) &&
        selects.every((select) => !select.value || row.dataset[select.name] === select.value));
    });
    for (const feature of all(".feature")) feature.hidden = !feature.querySelector(".row:not([hidden])");
    const shown = rows.filter((row) => !row.hidden).length;
    document.getElementById("shown").value = `${shown} of ${rows.length}`;
    document.getElementById("nothing").hidden = shown > 0;
  }

  function reset() {
    for (const field of [search, ...selects]) field.value = "";
    for (const chip of chips) chip.ariaPressed = "false";
    apply();
  }

  for (const field of [search, ...selects]) field.addEventListener("input", apply);
  for (const chip of chips) {
    chip.addEventListener("click", () => {
      chip.ariaPressed = String(chip.ariaPressed !== "true");
      apply();
    });
  }
  document.getElementById("reset").addEventListener("click", reset);
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== search && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      search.focus();
    }
  });
  apply();
  return reset;
}

function setUpLinks(resetFilters) {
  // reveal opens what a link points at, even if a filter hides it.
  function reveal(hash) {
    const target = document.getElementById(decodeURIComponent(hash.slice(1)));
    if (!target) return;
    if (target.closest("[hidden]")) resetFilters();
    if (target.matches(".row")) {
      expand(target);
      target.open = true;
      target.firstElementChild.focus({ preventScroll: true });
    }
    target.scrollIntoView();
  }

  function follow(hash) {
    location.hash = hash;
    reveal(hash);
  }

  // The squares of the coverage picture stand in the order of the rows.
  all(".cells .mark").forEach((cell, i) => {
    cell.title = `${rows[i].dataset.outcome}: ${rows[i].querySelector(".title").textContent}`;
    cell.addEventListener("click", () => follow(`#${encodeURIComponent(rows[i].id)}`));
  });
  document.addEventListener("click", (event) => {
    const anchor = event.target.closest("a[href^='#']");
    if (!anchor || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault(); // or the browser would take the focus off the row again
    follow(anchor.hash);
  });
  addEventListener("hashchange", () => reveal(location.hash));
  reveal(location.hash);
}

root.classList.add("js");
document.getElementById("theme").addEventListener("click", () => {
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.dataset.theme = dark ? "light" : "dark";
});
for (const row of rows) row.addEventListener("toggle", () => expand(row));
if (rows.length > 0) setUpLinks(setUpFilters());

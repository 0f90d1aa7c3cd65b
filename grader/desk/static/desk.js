// Forms are sent without leaving the page, so a refusal loses nothing that was typed.
"use strict";
const $ = (selector, inside = document) => inside.querySelector(selector);
const $$ = (selector, inside = document) => [...inside.querySelectorAll(selector)];
const desk = document.body.dataset;

function on(event, selector, handle) {
  document.addEventListener(event, (e) => {
    const element = e.target.closest?.(selector);
    if (element) handle(element, e);
  });
}

async function ask(url, options = {}) {
  const reply = await fetch(url, { ...options, headers: { "X-XSRFToken": desk.xsrf } }).catch(() => null);
  if (!reply?.headers.get("Content-Type")?.includes("json")) throw new Error(desk.lost);
  return reply.json();
}

async function fragment(url) {
  const reply = await fetch(url).catch(() => null);
  if (!reply) throw new Error(desk.lost);
  const html = await reply.text();
  if (reply.ok) return html;
  throw new Error($(".notice.bad", new DOMParser().parseFromString(html, "text/html"))?.textContent ?? desk.lost);
}

function showBusy(state) {
  const bar = $("#busy"), stop = $("button", bar);
  bar.hidden = !state;
  if (!state) return void (stop.disabled = false);
  $("b", bar).textContent = `${state.title}…`;
  $("span", bar).textContent = state.count?.join(" / ") ?? "";
  if (state.count) $("progress", bar).value = state.count[0] / (state.count[1] || 1);
  else $("progress", bar).removeAttribute("value");
  stop.hidden = !state.stop;
  stop.onclick = () => { stop.disabled = true; ask(state.stop, { method: "POST" }); };
}

async function follow(state, quietly = false) {
  try {
    while (state.watch) {
      if (state.title && (!quietly || state.stop)) showBusy(state);
      state = await ask(state.watch);
    }
    return state;
  } finally {
    showBusy(null);
  }
}

// `keepalive` lets the request outlive its tab; a browser allows that for small ones only.
async function act(url, fields, quietly = false) {
  const body = new URLSearchParams(fields);
  return follow(await ask(url, { method: "POST", body, keepalive: `${body}`.length < 8000 }), quietly);
}

function replyPlace(form) {
  return $(".reply", form) ?? form.appendChild(Object.assign(document.createElement("div"), { className: "reply" }));
}

function complain(place, words) {
  const notice = Object.assign(document.createElement("div"), { className: "notice bad", textContent: words });
  notice.setAttribute("role", "alert");
  place.replaceChildren(notice);
}

on("submit", "form[method=post]", async (form, event) => {
  if (event.defaultPrevented) return;
  event.preventDefault();
  const { submitter } = event, question = submitter?.dataset.confirm ?? form.dataset.confirm;
  if (form.ariaBusy === "true" || (question && !confirm(question))) return;
  const fields = new FormData(form);
  if (submitter?.name) fields.append(submitter.name, submitter.value);
  // What was not touched is not sent, so an old tab cannot put back what has changed since.
  for (const box of $$("[data-if-changed]", form)) if (box.value === box.defaultValue) fields.delete(box.name);
  const place = replyPlace(form);
  place.replaceChildren();
  form.ariaBusy = "true";
  try {
    const end = await act(submitter?.getAttribute("formaction") ?? form.getAttribute("action"), fields);
    if (!end.stays) return void (end.go ? location.assign(end.go) : location.reload());
    place.innerHTML = end.news;
    if (end.download) Object.assign(document.createElement("a"), { href: end.download, download: "" }).click();
  } catch (error) {
    complain(place, error.message);
  }
  form.ariaBusy = "false";
  place.scrollIntoView({ block: "nearest" });
});

// The page is made again from all that its form holds.
on("change", "[data-live]", ({ form }) => location.replace(`?${new URLSearchParams(new FormData(form))}`));

on("change", "[data-sends]", ({ form, dataset }) => form.requestSubmit(document.getElementById(dataset.sends)));

// Points that were typed and not saved are not lost without a question.
addEventListener("beforeunload", (event) => {
  const boxes = $$("form[data-guarded]:not([aria-busy=true]) [data-if-changed]");
  if (boxes.some((box) => box.value !== box.defaultValue)) event.preventDefault();
});

// A part of a form that belongs to one choice: data-when="format=moodle,canvas".
function showWhatApplies() {
  for (const part of $$("[data-when]")) {
    const [name, values] = part.dataset.when.split("=");
    part.hidden = !values.split(",").includes(part.closest("form").elements[name].value);
  }
}
for (const name of ["change", "pageshow"]) addEventListener(name, showWhatApplies);

async function* filesOf(entry) {
  if (entry.isFile) return yield [entry.fullPath, await new Promise((...ends) => entry.file(...ends))];
  const reader = entry.createReader();
  for (let some; (some = await new Promise((...ends) => reader.readEntries(...ends))).length; )
    for (const inner of some) yield* filesOf(inner);
}

async function upload(zone, found) {
  const { form } = $("input", zone), place = replyPlace(form), files = [];
  if (form.ariaBusy === "true") return;
  const drop = [...crypto.getRandomValues(new Uint8Array(8))].map((n) => n.toString(16).padStart(2, "0")).join("");
  place.replaceChildren();
  form.ariaBusy = "true";
  try {
    let bytes = 0;
    for (const source of found)
      for await (const [name, file] of source) {
        bytes += file.size;
        if (files.push([name, file]) > desk.mostFiles || bytes > desk.mostBytes) throw new Error(desk.limits);
      }
    for (const [done, [name, file]] of files.entries()) {
      showBusy({ title: desk.sending, count: files.length > 1 ? [done, files.length] : null });
      const { error } = await ask(`${desk.desk}upload?${new URLSearchParams({ drop, name })}`, { method: "PUT", body: file });
      if (error) throw new Error(error);
    }
  } catch (error) {
    return complain(place, error.message);
  } finally {
    showBusy(null);
    form.ariaBusy = "false";
    $("[type=file]", zone).value = "";
  }
  if (!files.length) return;
  $("[type=hidden]", zone).value = drop;
  $("b", zone).textContent = files[0][1].name + (files.length > 1 ? ` + ${files.length - 1}` : "");
  zone.classList.add("full");
  if ("thenSubmit" in zone.dataset) form.requestSubmit();
}

on("change", ".drop", (zone, { target }) => upload(zone, [[...target.files].map((file) => [file.name, file])]));
on("dragover", ".drop", (zone) => zone.classList.add("over"));
on("dragleave", ".drop", (zone) => zone.classList.remove("over"));
on("drop", ".drop", (zone, { dataTransfer }) => {
  zone.classList.remove("over");
  const items = [...dataTransfer.items].filter((item) => item.kind === "file");
  upload(zone, items.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry ? filesOf(entry) : [[item.getAsFile().name, item.getAsFile()]];
  }));
});
// A file that misses its place must not be opened instead of the desk.
for (const name of ["dragover", "drop"])
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());

const plain = (words) => words.toLowerCase().replaceAll("ё", "е");

// A search box, and any selects beside it, leave the rows that fit them all.
on("input", "[data-filter]", ({ dataset: { filter } }) => {
  const controls = $$("[data-filter]").filter((control) => control.dataset.filter === filter && control.value);
  const fits = (row, { dataset: { by }, value }) =>
    by ? row.dataset[by].split("|").includes(value)
       : plain(value).split(" ").every((word) => plain(`${row.textContent} ${row.dataset.words ?? ""}`).includes(word));
  for (const row of $$(filter)) row.hidden = !controls.every((control) => fits(row, control));
  document.dispatchEvent(new Event("filtered"));
});

on("keydown", "body", (_, event) => {
  const search = $("[type=search]");
  if (event.key === "/" && search && !event.target.matches("textarea, input:not([type=checkbox])")) {
    event.preventDefault();
    search.focus();
  }
});

on("click", "[data-language]", (button) => {
  document.cookie = `desk-language=${button.dataset.language}; path=/; max-age=31536000; samesite=strict`;
  location.reload();
});

// Coming back must not show marks as they were.
addEventListener("pageshow", (event) => event.persisted && location.reload());

// Work that another tab began. What has been typed here meanwhile is not thrown away.
if (desk.watch) {
  let isTouched = false;
  addEventListener("input", () => (isTouched = true));
  follow({ watch: desk.watch }).then((end) => {
    if (end.stays || isTouched) $("main > header").insertAdjacentHTML("afterend", end.news);
    else location.reload();
  }, () => {});
}

// The grid of marks is walked with the arrows.
on("keydown", "body:has(#grid)", (_, event) => {
  const [down, across] = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key] ?? [];
  const cell = event.target.closest("#grid td"), rows = $$("#grid tbody tr:not([hidden])");
  if (down === undefined || event.altKey || event.target.matches("select") || (!cell && down !== 1)) return;
  const next = cell ? rows[rows.indexOf(cell.parentNode) + down]?.cells[cell.cellIndex + across] : rows[0]?.cells[1];
  event.preventDefault();
  next?.querySelector("a")?.focus();
});

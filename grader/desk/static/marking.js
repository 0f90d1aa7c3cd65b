// One question across the class. The next answers are fetched ahead, and a mark is saved behind.
"use strict";
const queue = $$(".who"), answer = $("#answer"), form = $("#mark");
const points = $("#points"), comment = $("#comment"), used = $("#used");
const fetched = new Map();
let current, version;

const awaits = (who) => "awaits" in who.dataset;

function fetchAnswer(who) {
  if (!fetched.has(who)) {
    fetched.set(who, fragment(who.dataset.address));
    fetched.get(who).catch(() => fetched.delete(who));
  }
  return fetched.get(who);
}

function following(who) {
  const place = queue.indexOf(who);
  return [...queue.slice(place + 1), ...queue.slice(0, place)].filter(awaits);
}

function paint() {
  for (const who of queue) {
    const shown = who.dataset.points || (awaits(who) ? "" : "—");
    if (who.lastChild.textContent !== shown) who.lastChild.textContent = shown;
  }
  const asked = queue.filter((who) => !("blank" in who.dataset) || who.dataset.points);
  const done = asked.filter((who) => !awaits(who)).length;
  $("#tally").textContent = form.dataset.tally.replace("{}", done).replace("{}", asked.length);
  $("#meter").style.width = `${(100 * done) / (asked.length || 1)}%`;
  $("#finished").hidden = queue.some(awaits) || Boolean($(".saving, .unsaved"));
  $("#again").hidden = !(awaits(current) && current.dataset.points && !current.matches(".unsaved"));
  $$("kbd", used).forEach((key, n) => (key.textContent = form.dataset.letters[n] ?? ""));
}

async function open(who) {
  current?.removeAttribute("aria-current");
  [current, version, answer.dataset.student] = [who, null, ""];
  who.setAttribute("aria-current", "true");
  who.scrollIntoView({ block: "nearest" });
  [points.value, comment.value, points.ariaInvalid] = [who.dataset.points, who.dataset.comment, "false"];
  points.focus();
  points.select();
  paint();
  try {
    const html = await fetchAnswer(who);
    if (who !== current) return;
    [answer.innerHTML, answer.scrollTop, answer.dataset.student] = [html, 0, who.dataset.student];
    version = $("[data-version]", answer).dataset.version;
  } catch (error) {
    if (who === current) complain(answer, error.message);
  }
  const place = queue.indexOf(who), near = [...following(who).slice(0, 3), queue[place + 1], queue[place - 1], who];
  for (const other of fetched.keys()) if (!near.includes(other)) fetched.delete(other);
  near.filter(Boolean).forEach(fetchAnswer);
}

// The server reads the number again; this is only so that a slip of the hand is met at once.
function isReadable(typed) {
  const number = /^(\d+[.,]?\d*|[.,]\d+)$/.test(typed) ? Number(typed.replace(",", ".")) : NaN;
  return typed === "" || number <= Number(form.dataset.most) + 1e-3;
}

const isEdited = () => points.value.trim() !== current.dataset.points || comment.value.trim() !== current.dataset.comment;

function refuse() {
  points.ariaInvalid = "true";
  points.focus();
  points.select();
  complain(replyPlace(form), form.dataset.unreadable);
  return false;
}

// Whether we may move on. Nothing is saved for an answer that has not been shown.
function save(confirming = false) {
  const who = current, typed = { points: points.value.trim(), comment: comment.value.trim() };
  if (!isEdited() && !(confirming && awaits(who))) return true;
  if (!version) return false;
  if (!isReadable(typed.points) || (confirming && !isEdited() && !typed.points)) return refuse();
  if (!$(".unsaved:not([aria-current])")) replyPlace(form).replaceChildren();
  Object.assign(who.dataset, typed);
  who.toggleAttribute("data-awaits", !typed.points && !("blank" in who.dataset));
  who.className = "who saving";
  remember(typed);
  act(who.dataset.address, { ...typed, version }, true)
    .then((end) => { if (end.error) throw new Error(end.error); who.className = "who"; })
    .catch((error) => {
      who.className = "who unsaved";
      who.toggleAttribute("data-awaits", true);
      complain(replyPlace(form), `${who.firstChild.textContent}: ${error.message}`);
    })
    .finally(paint);
  return true;
}

function remember({ points, comment }) {
  if (!comment || $$("span", used).some((words) => words.textContent === comment)) return;
  const button = Object.assign(document.createElement("button"), { type: "button", innerHTML: "<kbd></kbd><span></span><b></b>" });
  $("span", button).textContent = comment;
  $("b", button).textContent = button.dataset.points = points;
  used.append(button);
}

function reuse(button) {
  const words = $("span", button).textContent, had = comment.value.trim();
  comment.value = had.includes(words) ? had.replace(words, "").trim() : `${had}\n${words}`.trim();
  if (!points.value && !had.includes(words)) points.value = button.dataset.points;
  points.focus();
  points.select();
}

function step(by) {
  const who = queue[queue.indexOf(current) + by];
  if (save() && who) open(who);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const wasAwaited = awaits(current);
  if (!save(true)) return;
  const next = wasAwaited ? following(current)[0] : queue[queue.indexOf(current) + 1];
  open(next ?? current);
});
on("click", ".who", (who) => save() && open(who));
on("click", "#used button", reuse);

// Letters go by their place on the keyboard, so the layout does not matter.
const LETTERS = [..."QWERTYUIO"].map((letter) => `Key${letter}`);
on("keydown", "body", (_, event) => {
  const { key, code, target } = event;
  if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  if (event.repeat && ["Enter", "+", "="].includes(key)) return event.preventDefault(); // or it would mark the class
  let move;
  if (target === comment) {
    if (key === "Enter" && !event.shiftKey) move = () => form.requestSubmit();
    if (key === "Escape") move = () => points.focus();
  } else if (key === "ArrowDown" || key === "ArrowUp") move = () => step(key === "ArrowDown" ? 1 : -1);
  else if (key === "+" || key === "=") move = () => {
    if (!version) return;
    points.value = Number(form.dataset.most).toLocaleString(document.documentElement.lang, { useGrouping: false });
    form.requestSubmit();
  };
  else if (LETTERS.includes(code)) move = () => used.children[LETTERS.indexOf(code)]?.click();
  else if (/^\d$/.test(key) && target !== points) points.select(), points.focus();
  if (move) event.preventDefault(), move();
});

addEventListener("beforeunload", (event) => {
  if (!save() || $(".unsaved")) event.preventDefault();
});
addEventListener("pagehide", () => save());
open(queue.find(awaits) ?? queue[0]);

// The bank: the statement of the problem in hand, and the sums of those ticked.
"use strict";
const rows = $$(".problem"), statement = $("#statement");
const spell = (number) => number.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 1 });

async function show(row) {
  if (row.classList.contains("shown")) return;
  $(".problem.shown")?.classList.remove("shown");
  row.classList.add("shown");
  try {
    const html = await fragment(row.dataset.statement);
    if (row.classList.contains("shown")) [statement.innerHTML, statement.scrollTop] = [html, 0];
  } catch (error) {
    complain(statement, error.message);
  }
}

function addUp() {
  const ticked = rows.filter((row) => $("input", row).checked);
  const sum = (key) => ticked.reduce((total, row) => total + Number(row.dataset[key]), 0);
  $("#count").textContent = ticked.length;
  $("#count").parentNode.title = ticked.map((row) => $("input", row).value).join(", ");
  $("#points").textContent = spell(sum("points"));
  $("#hours").textContent = ticked.length ? `≈ ${spell(Math.max(Math.round(2 * sum("hours")) / 2, 0.5))}` : 0;
  $("#release").disabled = !ticked.length;
}

on("focusin", ".problem", show);
on("click", ".problem", (row, { target }) => { if (!target.matches("input")) $("input", row).focus(); show(row); });
on("change", ".problem", addUp);
on("keydown", ".problem", (row, event) => {
  const visible = rows.filter((one) => !one.hidden), step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step || event.key === "Enter") event.preventDefault();
  if (event.key === "Enter") $("input", row).click();
  if (step) $("input", visible[visible.indexOf(row) + step] ?? row).focus();
});
on("click", "[data-tick-all]", (button) => {
  const boxes = $$(".problem:not([hidden]) input", button.closest("section"));
  const checked = boxes.some((box) => !box.checked);
  boxes.forEach((box) => (box.checked = checked));
  addUp();
});
$("#chapter").addEventListener("input", ({ target: { value } }) => {
  $("#topic").value = "";
  for (const group of $$("#topic optgroup")) group.hidden = value && group.dataset.chapter !== value;
});
document.addEventListener("filtered", () => {
  for (const section of $$(".bank section")) section.hidden = !$(".problem:not([hidden])", section);
  const first = rows.find((row) => !row.hidden);
  $("#nothing").hidden = Boolean(first);
  if (first && $(".problem.shown").hidden) show(first);
});
addEventListener("pageshow", addUp);
show(rows[0]);

// The table of characteristics: rows are added, moved and removed, and each shows its own limits and warnings.
const table = document.getElementById('checks');
const form = table.closest('form');
const preview = document.getElementById('preview');

function showPreviews() {
  for (const row of table.tBodies) {
    const fresh = preview.querySelector(`template[data-row="${row.dataset.row}"]`)?.content;
    for (const slot of ['.limits', '.findings']) {
      row.querySelector(slot).replaceChildren(...fresh?.querySelector(slot).cloneNode(true).childNodes ?? []);
    }
  }
}

function limitRows() {
  for (const button of form.querySelectorAll('[data-add]')) button.disabled = table.tBodies.length >= Number(table.dataset.most);
}

// The order of the rows is the order of the bench, and the names of their fields carry it.
function renumber() {
  [...table.tBodies].forEach((row, place) => {
    row.dataset.row = `c${place}.`;
    for (const field of row.querySelectorAll('[name]')) field.name = field.name.replace(/^c\d+\./, row.dataset.row);
  });
  limitRows();
  form.dispatchEvent(new Event('input'));
}

function add(kind) {
  const row = document.getElementById(`new-${kind}`).content.querySelector('tbody').cloneNode(true);
  table.append(row);
  renumber();
  row.querySelector('[data-first]').focus();
}

function move(row, direction) {
  const rows = [...table.tBodies];
  const place = rows.indexOf(row);
  if (direction === 'up') rows[place - 1]?.before(row);
  else rows[place + 1]?.after(row);
  renumber();
}

function toggleMore(row, button) {
  const more = row.querySelector('.more');
  more.hidden = !more.hidden;
  button.setAttribute('aria-expanded', !more.hidden);
}

form.addEventListener('click', event => {
  const button = event.target.closest('button');
  if (!button) return;

  const row = button.closest('tbody');
  if ('add' in button.dataset) add(button.dataset.add);
  if ('more' in button.dataset) toggleMore(row, button);
  if ('move' in button.dataset) {
    move(row, button.dataset.move);
    button.focus();
  }
  if ('remove' in button.dataset) {
    row.remove();
    renumber();
  }
});

// People who are used to a spreadsheet end a cell with Enter, which must not save half a drawing.
table.addEventListener('keydown', event => {
  if (event.key !== 'Enter' || !event.target.matches('input, select')) return;

  event.preventDefault();
  const fields = [...form.querySelectorAll('#checks :is(input, select), [data-add]')].filter(field => field.checkVisibility());
  fields[fields.indexOf(event.target) + 1]?.focus();
});

new MutationObserver(showPreviews).observe(preview, { childList: true });
showPreviews();
limitRows();

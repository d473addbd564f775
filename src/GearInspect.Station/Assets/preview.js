// A form with data-preview shows its nominals, limits and warnings as one types.
const form = document.querySelector('form[data-preview^="/"]');
let timer, asking;

function ask(pane) {
  const typed = new URLSearchParams([...new FormData(form)].filter(([name, value]) => value !== '' && !name.startsWith('__') && name !== 'notes'));
  const address = `${form.dataset.preview}?handler=Preview&pane=${pane}`;
  if (!form.querySelector('#checks')) return fetch(`${address}&${typed}`, { signal: asking.signal });

  // A whole drawing does not fit in an address.
  const headers = { 'X-Form-Token': document.querySelector('meta[name=form-token]').content };
  return fetch(address, { method: 'POST', body: typed, headers, signal: asking.signal });
}

async function show(preview) {
  try {
    const reply = await ask(preview.id);
    if (!reply.ok || reply.redirected) throw new Error(reply.statusText);
    preview.innerHTML = await reply.text();
  } catch (error) {
    // Figures for what was typed earlier must not stay beside what is typed now.
    if (error.name !== 'AbortError') preview.textContent = document.getElementById('away').textContent;
  }
}

form?.addEventListener('input', () => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    asking?.abort();
    asking = new AbortController();
    form.querySelectorAll('[id^=preview]:not([hidden] *)').forEach(show);
  }, 120);
});

// Keyboard cables and barcode scanners: lines that are typed by a device and end in Enter or Tab.
// LONGEST is more than any field takes, so a line that was cut is refused.
const BURST_GAP_MS = 120, PAUSE_MS = 1000, IDLE_MS = 3000, LONGEST = 200;

export const looksLikeReading = text => /^ *[+-]?\d*[.,]\d+ *$/.test(text);

// What a wrong keyboard layout makes of a number: no plain letters, and a mark that no serial number has.
export const looksGarbled = text => /^[^a-z]{3,}$/i.test(text) && /[^\d ./-]/.test(text);

const takesText = element => element.matches('textarea, input:not(#keys, [type=checkbox], [type=radio], [type=file])');

// The line goes to onLine exactly as it came: cleaning it up could lose a sign or a digit. The second argument says whether a device typed it.
// While awaitsName() holds, a person may be typing: the line then waits for any time, can be corrected, and goes to onDraft as it grows.
// Returns the function that ends such a line without Enter.
export function listen({ echo, onLine, onDraft, awaitsName }) {
  let line = '', field = null, before = null, lastKey = 0, idle;

  // Where in the line, and when, the typing last went on after a pause.
  let resumed = { index: 0, at: 0 };

  const isNaming = () => !field && awaitsName();

  function reset() {
    line = echo.value = '';
    clearTimeout(idle);
    onDraft('');
  }

  function expire() {
    if (isNaming()) {
      idle = setTimeout(expire, IDLE_MS);
      return;
    }
    // A number that never got its Enter may be half of one. It is refused aloud, not dropped.
    if (/\d/.test(line)) onLine(line + '…', true);
    reset();
  }

  function showLine() {
    echo.value = line;
    onDraft(line);
    clearTimeout(idle);
    idle = setTimeout(expire, IDLE_MS);
  }

  function endInField(event) {
    // In a text field, only a number typed faster than fingers can is the gauge's. The field gets its own text back.
    if (!(looksLikeReading(line) || looksGarbled(line)) || event.timeStamp - lastKey >= BURST_GAP_MS) return;
    event.preventDefault();
    event.stopPropagation();
    field.value = before.value;
    if (before.start !== null) field.setSelectionRange(before.start, before.end);
    field.dispatchEvent(new Event('input', { bubbles: true }));
    onLine(line, true);
  }

  function end(event) {
    event.preventDefault();
    event.stopPropagation();
    const tail = line.slice(resumed.index);
    const isBurst = event.timeStamp - resumed.at < tail.length * BURST_GAP_MS;

    // A gauge that is pressed while a name still waits must not become a part of that name.
    if (resumed.index > 0 && isBurst && looksLikeReading(tail) && isNaming()) {
      onLine(line.slice(0, resumed.index), false);
      onLine(tail, true);
      return;
    }
    onLine(line, isBurst && resumed.index === 0);
  }

  function add(event, character) {
    const target = takesText(event.target) ? event.target : null;
    if (target !== field || (target && event.timeStamp - lastKey >= BURST_GAP_MS)) reset();
    if (!line && character === ' ' && event.target.matches('button, a, summary, select, input[type=checkbox]')) return;
    if (!line && target) before = { value: target.value, start: target.selectionStart, end: target.selectionEnd };
    if (!line || event.timeStamp - lastKey >= PAUSE_MS) resumed = { index: line.length, at: event.timeStamp };
    field = target;
    lastKey = event.timeStamp;
    line = (line + character).slice(0, LONGEST);
    if (field) return;
    event.preventDefault();
    showLine();
  }

  function erase(event) {
    event.preventDefault();
    line = [...line].slice(0, -1).join('');
    showLine();
  }

  // Some characters arrive as text with no key. The echo has the focus at rest, so that those are seen too.
  echo.addEventListener('beforeinput', event => {
    if (!awaitsName()) add(event, event.data ?? '?');
    else if (event.data && !event.isComposing) add(event, event.data);
  });
  echo.addEventListener('compositionend', event => {
    if (awaitsName()) add(event, event.data);
  });
  echo.focus({ preventScroll: true });

  document.addEventListener('keydown', event => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isAccent = ['Dead', 'Process'].includes(event.key);
    if ((isAccent || event.isComposing) && awaitsName() && !takesText(event.target)) {
      // In a name an accent is meant, and arrives with its letter.
      echo.focus({ preventScroll: true });
    } else if (event.key === 'Enter' || event.key === 'Tab') {
      if (line.trim() && field) endInField(event);
      else if (line.trim()) end(event);
      reset();
    } else if (event.key.length === 1) {
      add(event, event.key);
    } else if (isAccent || (event.code.startsWith('Numpad') && !takesText(event.target))) {
      // An accent key, an input method, or the keypad with Num Lock off. Marked, so that the line is refused and not shortened.
      add(event, '?');
    } else if (event.key === 'Backspace' && line && isNaming()) {
      erase(event);
    } else if (event.key === 'Escape' || event.key === 'Backspace') {
      reset();
    }
  }, true);

  function endName() {
    if (!line.trim() || !isNaming()) return;
    onLine(line, false);
    reset();
  }

  document.addEventListener('focusin', event => {
    if (takesText(event.target)) endName();
  });
  return endName;
}

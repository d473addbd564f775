// A shared worker that holds the one stream of events for all tabs, since a browser has only six connections to a host.
// It belongs to no tab, so any of them may close or freeze. Unlike the Web Locks API, it needs no secure context.
const SILENCE_MS = 3500, RETRY_MS = 500, HEAD_START_MS = 60;

// A tab asks anew after each answer, so nothing piles up for one that is frozen or closed.
const waiting = new Map();
let source, timer, count = 0, isLive = false;

// The tabs on show fetch their page first.
function tellTabs() {
  count++;
  const anyShown = [...waiting.values()].some(tab => !tab.hidden);
  for (const [port, tab] of waiting) {
    if (tab.hidden && anyShown) setTimeout(() => port.postMessage(count), HEAD_START_MS);
    else port.postMessage(count);
  }
  waiting.clear();
}

function reopenIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(open, delay);
}

// A cable that is cut sends no error, so silence opens the stream again too.
function open() {
  source?.close();
  isLive = false;
  source = new EventSource('/events');
  source.onmessage = () => {
    isLive = true;
    reopenIn(SILENCE_MS);
    tellTabs();
  };
  source.onerror = () => {
    source.close();
    isLive = false;
    reopenIn(RETRY_MS);
    tellTabs();
  };
  reopenIn(SILENCE_MS);
}

self.onconnect = ({ ports: [port] }) => {
  port.onmessage = ({ data: tab }) => {
    if (isLive && tab.seen !== count) port.postMessage(count);
    else waiting.set(port, tab);
  };
};

open();

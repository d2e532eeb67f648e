// Parts of a page that keep themselves current. Each stops when its page's signal aborts.
import { fill, h } from './dom.js';
import { count } from './format.js';
import { bus, lose } from './live.js';
import { notice } from './parts.js';
import { onUnits } from './units.js';

const PAUSE = 400;
const PAGE = 25;

/**
 * Loads now, on each event named in `on`, after a reconnection and every `every` ms, and shows what has changed.
 * A change of units shows the same again.
 * One load runs at a time, so a burst of events costs few requests. Returns the function that loads again.
 */
export function watch(signal, { on = [], every = 30_000, load, show, fail = () => {} }) {
  let busy = false;
  let again = false;
  let shown;
  let latest;
  async function refresh() {
    again = busy;
    if (busy || signal.aborted) return;
    busy = true;
    try {
      const data = await load();
      const text = JSON.stringify(data);
      if (text !== shown && !signal.aborted) show(data);
      shown = text;
      latest = data;
    } catch (error) {
      if (error.status === undefined) reportError(error);
      if (error.status === 0) lose();
      if (error.status !== 0 || shown === undefined) {
        shown = undefined;
        fail(error);
      }
    }
    setTimeout(() => {
      busy = false;
      if (again) refresh();
    }, PAUSE);
  }
  for (const name of [...on, 'connected']) {
    bus.addEventListener(name, refresh, { signal });
  }
  onUnits(signal, () => shown !== undefined && show(latest));
  const timer = setInterval(refresh, every);
  signal.addEventListener('abort', () => clearInterval(timer));
  refresh();
  return refresh;
}

/** An element that holds render(await load()), and has a method refresh. */
export function region(signal, { render, tag = 'div', ...source }) {
  const element = h(`${tag}.loading`);
  element.refresh = watch(signal, {
    ...source,
    show: data => {
      fill(element, render(data));
      element.classList.remove('loading');
    },
    fail: error => fill(element, notice('bad', error.message)),
  });
  return element;
}

/** A region over a list, a page at a time. load takes the query for the page; rewind goes to the first page. */
export function paged(signal, { load, render, size = PAGE, ...source }) {
  let offset = 0;
  const turn = to => {
    offset = to;
    element.refresh();
  };
  const step = (label, to, possible) =>
    h('button', { type: 'button', 'data-key': label, disabled: !possible, onclick: () => turn(to) }, label);
  const element = region(signal, {
    ...source,
    load: async () => ({ from: offset, ...(await load(`limit=${size}&offset=${offset}`)) }),
    render: ({ items, total, from }) => {
      if (from > 0 && !items.length) turn(0);
      return [
        render(items),
        total > size && h('div.pager',
          h('small', `${count(from + 1)} to ${count(from + items.length)} of ${count(total)}`),
          h('div.actions', step('Previous', from - size, from > 0), step('Next', from + size, from + size < total))),
      ];
    },
  });
  element.rewind = () => turn(0);
  return element;
}

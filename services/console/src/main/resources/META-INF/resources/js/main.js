// Chooses the page by the address, and keeps the top bar current.
import { fill, h } from './dom.js';
import { date, plural } from './format.js';
import { isLive } from './levels.js';
import { systemState } from './lists.js';
import { bus, connect } from './live.js';
import { analyses } from './pages/analyses.js';
import { analysis } from './pages/analysis.js';
import { analysisForm } from './pages/analysis-form.js';
import { building } from './pages/building.js';
import { buildingForm } from './pages/building-form.js';
import { buildings } from './pages/buildings.js';
import { overview } from './pages/overview.js';
import { record } from './pages/record.js';
import { records } from './pages/records.js';
import { empty, linkButton } from './parts.js';
import { watch } from './region.js';
import { admit } from './session.js';
import { connectSwitch } from './units.js';

// The address, its tab, and the page: a function of an abort signal and the id in the address.
const ROUTES = [
  [/^$/, 'Overview', overview],
  [/^records$/, 'Records', records],
  [/^records\/([^/]+)$/, 'Records', record],
  [/^buildings$/, 'Buildings', buildings],
  [/^new-building$/, 'Buildings', buildingForm],
  [/^buildings\/([^/]+)$/, 'Buildings', building],
  [/^buildings\/([^/]+)\/edit$/, 'Buildings', buildingForm],
  [/^analyses$/, 'Analyses', analyses],
  [/^new-analysis$/, 'Analyses', analysisForm],
  [/^analyses\/([^/]+)$/, 'Analyses', analysis],
  [/^analyses\/([^/]+)\/edit$/, 'Analyses', analysisForm],
];

const main = document.querySelector('main');
const trouble = (title, text) => h('div.card', empty(title, text, linkButton('#/', 'Go to the overview')));
const lostAt = { 'the console': null, Kafka: null };
let leaving = new AbortController();
let tab;
let openAlerts = 0;

function showTitle() {
  document.title = `${openAlerts ? `(${openAlerts}) ` : ''}${tab ? `${tab} · ` : ''}Ductile`;
}

async function navigate() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const address = location.hash.replace(/^#\/?/, '');
  const [pattern, name, page] = ROUTES.find(([candidate]) => candidate.test(address)) ?? [];
  tab = name;
  showTitle();
  document.querySelector('dialog')?.close();
  for (const anchor of document.querySelectorAll('.bar nav a')) {
    anchor.ariaCurrent = anchor.firstChild.textContent === tab ? 'page' : null;
  }
  fill(main, h('div.loading'));
  let content;
  try {
    content = page
      ? await page(signal, ...pattern.exec(address).slice(1).map(decodeURIComponent))
      : trouble('There is no such page', 'Check the address.');
  } catch (error) {
    if (error.status === undefined) reportError(error);
    if (error.status === 0) bus.addEventListener('connected', navigate, { signal });
    content = trouble('This page cannot be shown', error.message);
  }
  if (!signal.aborted) fill(main, content);
}

/** A link is the stream from the console, or the console's own connection to Kafka. */
function showConnection(link, connected) {
  const status = document.getElementById('connection');
  const banner = document.getElementById('offline');
  lostAt[link] = connected ? null : lostAt[link] ?? Date.now();
  const lost = Object.keys(lostAt).find(name => lostAt[name]);
  const text = lost ? `No connection to ${lost} since ${date(lostAt[lost])}. New alerts will not appear until it returns.` : '';
  status.textContent = lost ? 'Reconnecting' : 'Live';
  status.classList.toggle('live', !lost);
  if (banner.textContent !== text) banner.textContent = text;
  banner.hidden = !lost;
}

function showAlertCount(count) {
  const element = document.getElementById('alert-count');
  openAlerts = count;
  element.textContent = count;
  element.title = plural(count, 'open alert');
  element.hidden = count === 0;
  showTitle();
}

bus.addEventListener('connected', () => showConnection('the console', true));
bus.addEventListener('lost', () => showConnection('the console', false));
document.getElementById('skip').addEventListener('click', () => main.focus());
connectSwitch(document.getElementById('units'));
if (await admit(main)) {
  addEventListener('hashchange', () => {
    navigate();
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
  });
  connect();
  watch(new AbortController().signal, {
    on: ['alert', 'building'],
    every: 10_000,
    load: async () => {
      const { alerts, kafka } = await systemState();
      return { count: alerts.filter(isLive).length, kafka };
    },
    show: ({ count, kafka }) => {
      showAlertCount(count);
      showConnection('Kafka', kafka);
    },
  });
  navigate();
}

import * as api from '../api.js';
import { h } from '../dom.js';
import { ask } from '../forms.js';
import { card, empty, heading, linkButton, notice, toast } from '../parts.js';
import { region } from '../region.js';
import { withUnits } from '../units.js';
import { progressText, statusBadge } from './analyses.js';

export function analysis(signal, id) {
  const route = api.path`analyses/${id}`;
  let finished;

  async function load() {
    if (finished) return finished;
    const { status, progress, error } = (await api.optional(api.get(route))) ?? {};
    if (status === 'succeeded' || status === 'failed') finished = { status, error };
    return finished ?? { status, progress };
  }

  const cancel = () => ask({
    title: 'Cancel this analysis?',
    body: h('p', 'The work done so far is lost.'),
    verb: 'Cancel analysis',
    otherwise: 'Keep running',
    action: async () => {
      const { status } = await api.remove(route);
      toast(status === 'queued' ? 'The analysis will be cancelled shortly.' : 'The analysis is cancelled.');
    },
  });

  function render({ status, progress, error }) {
    const download = (suffix, name, label) => h('a.button', { href: api.url(route + suffix), download: `${id}${name}` }, label);
    const top = heading({
      title: 'Analysis',
      text: [status && statusBadge(status, error), ' ', h('code', id)],
      back: 'Analyses',
      actions: status && [
        linkButton(`#/${route}/edit`, 'Edit and run again', status === 'failed' ? 'primary' : ''),
        (status === 'queued' || status === 'running') && h('button.danger', { type: 'button', onclick: cancel }, 'Cancel analysis'),
      ],
    });
    if (!status) return [top, h('div.card', empty('No analysis has this id', 'One that was just sent appears in a moment.'))];
    if (error?.code === 'cancelled') return [top, h('div.card', empty('This analysis was cancelled', 'It has no result.'))];
    if (status === 'failed') return [top, notice('bad', error?.message ?? 'The analysis failed.')];
    if (status !== 'succeeded') return [top, card('Progress', progressBar(progress))];
    return [top, card('Result', report(signal, route), h('div.actions', h('small', 'Download'),
      download(withUnits('/report?download=true'), '.html', 'Report'),
      download(withUnits('/tables.zip'), '.zip', 'CSV'),
      download('?download=true', '.json', 'JSON')))];
  }

  return region(signal, { tag: 'div.stack', on: ['analysis'], every: 3000, load, render });
}

function progressBar(progress) {
  return h('div.padded', { role: 'status' },
    h('p', progress ? progressText(progress) : 'Waiting for a service to take it.'),
    h('progress', { 'aria-label': 'Progress', ...(progress?.total > 1 && { value: progress.done, max: progress.total }) }));
}

/** The report in a frame as tall as its content. */
function report(signal, route) {
  const frame = h('iframe', { title: 'Calculation report', src: api.url(withUnits(`${route}/report?embedded=true`)) });
  frame.addEventListener('load', () => {
    const page = frame.contentDocument?.documentElement;
    if (!page) return;
    const fit = () => (frame.style.height = `${Math.ceil(page.getBoundingClientRect().height)}px`);
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(page);
    signal.addEventListener('abort', () => observer.disconnect());
  });
  return frame;
}

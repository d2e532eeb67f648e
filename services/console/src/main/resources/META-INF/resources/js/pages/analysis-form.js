import * as api from '../api.js';
import { debounce, fill, h } from '../dom.js';
import { editor } from '../editor.js';
import { ask, field, form, select } from '../forms.js';
import { lineOf } from '../locate.js';
import { heading, notice } from '../parts.js';

const FIRST_EXAMPLE = 'six-storey';
const DRAFT = 'ductile.draft';

/** Lists of numbers stay on one line. */
const asJson = request => JSON.stringify(request, null, 2).replace(/\[\n[-+\d\s.,e]+\]/g, list => list.replace(/\s+/g, '').replaceAll(',', ', '));

/** The request, in JSON or YAML, with a table in place of its spectrum. */
function withSpectrum(request, table) {
  if (/^\s*\{/.test(request)) {
    try {
      return asJson({ ...JSON.parse(request), spectrum: { table } });
    } catch {
      throw new Error('The request is not valid JSON. Mend it, and choose the file again.');
    }
  }
  const block = `spectrum:\n  table:\n    periods: [${table.periods.join(', ')}]\n    psa: [${table.psa.join(', ')}]\n`;
  const lines = request.replace(/\n?$/, '\n');
  const old = /^["']?spectrum["']?[ \t]*:.*\n(?:(?:#.*\n|\n)*[ \t}].*\n)*/m;
  return old.test(lines) ? lines.replace(old, () => block) : lines + block;
}

/** An earlier request without its id, which belongs to that run. */
async function earlier(id) {
  const request = await api.get(api.path`analyses/${id}/request`);
  return asJson({ ...request, id: undefined });
}

/** Edits and sends a request: an example, this tab's draft or, given an id, an earlier one. */
export async function analysisForm(signal, id) {
  const { items: examples } = await api.get('examples');
  const first = examples.find(example => example.name.startsWith(FIRST_EXAMPLE)) ?? examples[0];
  const own = id ? await earlier(id) : sessionStorage.getItem(DRAFT);
  const choice = select('', [['', 'Choose an example'], ...examples.map(({ name, description }) => [name, `${name}: ${description}`])], own ? '' : first?.name);
  const verdict = h('div', { id: 'verdict', role: 'status' });
  const checkSoon = debounce(check, 500);
  const text = editor('Request', 'verdict', () => {
    sessionStorage.setItem(DRAFT, text.read());
    checkSoon();
  });
  const spectrum = h('input', { type: 'file', onchange: takeSpectrum });
  const taken = h('div', { role: 'status' });
  let untouched = own ? null : first?.text;

  function refuse(error) {
    const line = lineOf(text.read(), error);
    text.mark(line);
    fill(verdict, notice('bad', line && h('strong', `Line ${line}. `), error.field && !error.message.includes(error.field) && `${error.field}: `, error.message));
    return line;
  }

  async function check() {
    if (signal.aborted) return;
    const checked = text.read();
    const error = await api.postText('analyses/check', checked).then(() => null, refused => refused);
    if (checked !== text.read()) return;
    if (error) {
      refuse(error);
    } else {
      text.mark(null);
      fill(verdict, notice('good', 'The request is valid.'));
    }
  }

  async function takeSpectrum() {
    const [file] = spectrum.files;
    if (!file) return;
    const parts = new FormData();
    parts.append('file', file);
    try {
      const table = await api.upload('spectrum-table', parts);
      text.write(withSpectrum(text.read(), table));
      sessionStorage.setItem(DRAFT, text.read());
      const [from, to, peak] = [table.periods[0], table.periods.at(-1), Math.max(...table.psa)].map(value => Number(value.toPrecision(3)));
      fill(taken, notice('good', `The spectrum is from ${file.name}: ${from} to ${to} s, with a peak of ${peak} g.`));
      check();
    } catch (error) {
      fill(taken, notice('bad', error.message));
    }
    spectrum.value = '';
  }

  async function run() {
    try {
      const answer = await api.postText('analyses', text.read());
      if (!signal.aborted) location.hash = api.path`#/analyses/${answer.id}`;
    } catch (error) {
      text.goTo(refuse(error));
    }
  }

  choice.addEventListener('change', () => {
    const example = examples.find(({ name }) => name === choice.value);
    if (!example) return;
    const action = () => {
      untouched = example.text;
      choice.value = example.name;
      sessionStorage.removeItem(DRAFT);
      text.write(example.text);
      fill(taken);
      check();
    };
    if (text.read() === untouched) {
      action();
    } else {
      choice.value = '';
      ask({ title: 'Replace your request?', body: h('p', `The example ${example.name} takes its place.`), verb: 'Replace', action });
    }
  });
  text.write(own ?? first?.text ?? '');
  check();
  return [
    heading({ title: 'New analysis', text: 'YAML or JSON, checked as you type. A bare number is in kN, m, t, s or g; or write its unit, as in 30 ft. Lists run from the bottom up.', back: 'Analyses' }),
    form(run,
      field('Start from an example', choice),
      h('div', field('Design spectrum from a file', spectrum, 'Optional. Two columns, period and acceleration, as text, CSV or .xlsx. It replaces the spectrum below.'), taken),
      h('div', text, h('div.verdict', verdict, h('button.primary', { type: 'submit' }, 'Run analysis')))),
  ];
}

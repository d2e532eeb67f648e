import * as api from '../api.js';
import { fill, h } from '../dom.js';
import { plural } from '../format.js';
import { field, quantityInput, select } from '../forms.js';
import { announce } from '../live.js';
import { notice } from '../parts.js';

const KINDS = [
  ['live', 'Live: assess buildings and raise real alerts'],
  ['drill', 'Drill: raise alerts marked as a drill'],
  ['archive', 'Archive: assess without alerts'],
  ['library', 'Library: only store'],
];
const UNITS = ['g', 'mg', 'm/s2', 'cm/s2', 'mm/s2', 'in/s2', 'ft/s2'];

/** The card that takes record files, chosen or dropped anywhere on the page. */
export function uploader(signal) {
  const kind = select('kind', KINDS);
  const units = select('units', [['', 'From the file'], ...UNITS.map(unit => [unit, unit])]);
  const dt = quantityInput('dt', undefined, { placeholder: 'From the file' });
  const outcome = h('div.stack', { id: 'upload-outcome', role: 'status', hidden: true });
  const picker = h('input', { type: 'file', multiple: true, hidden: true, onchange: () => send([...picker.files]) });
  const zone = h('div.drop',
    h('strong', 'Drop record files here'),
    h('small', 'Agency formats, miniSEED with its StationXML, text columns, or a zip of them'),
    h('button', { type: 'button', onclick: () => picker.click() }, 'Choose files'),
    picker);

  async function send(files) {
    if (!files.length) return;
    const parts = new FormData();
    files.forEach(file => parts.append('file', file));
    [kind, units, dt].filter(control => control.value).forEach(control => parts.append(control.name, control.value));
    outcome.hidden = false;
    fill(outcome, notice('', `Reading ${plural(files.length, 'file')}…`));
    try {
      const { records = [], warnings = [] } = await api.upload('records', parts);
      fill(outcome,
        records.length > 0 && notice('good', `${plural(records.length, 'channel')} read as ${parts.get('kind')}.`),
        warnings.map(warning => notice('warn', warning)));
      announce('record');
    } catch (error) {
      fill(outcome, notice('bad', error.message));
    }
    picker.value = '';
  }

  const onDrag = (name, over, then) => addEventListener(name, event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.toggle('over', over);
    then?.(event);
  }, { signal });
  onDrag('dragover', true);
  onDrag('dragleave', false);
  onDrag('drop', false, event => send([...event.dataTransfer.files]));

  return h('section.card.padded.stack', { 'aria-label': 'Upload' },
    h('div.columns', zone, h('div.stack', field('Treat as', kind), h('div.fields', field('Units', units), field('Time step (s)', dt)))),
    outcome);
}

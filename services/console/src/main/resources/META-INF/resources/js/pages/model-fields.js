// The fields of a building's model: a table of storeys, or JSON for any other.
import { fill, h } from '../dom.js';
import { field, quantityInput, refusal, select } from '../forms.js';
import { table } from '../parts.js';
import { isUs, onUnits, titled } from '../units.js';

const LISTS = { heights: ['Height', 'length'], masses: ['Mass', 'mass'], stiffnesses: ['Stiffness', 'stiffness'], strengths: ['Strength', 'force'] };
const title = list => (list === 'masses' && isUs() ? titled('Weight', 'mass') : titled(...LISTS[list]));

/** A text area with a method read, which gives its JSON value. */
export function jsonField(name, value, attributes) {
  const element = h('textarea', { name, spellcheck: 'false', ...attributes }, value && JSON.stringify(value, null, attributes.rows > 3 ? 2 : 0));
  element.read = () => {
    try {
      return element.value.trim() ? JSON.parse(element.value) : undefined;
    } catch (error) {
      throw refusal(name, `This is not JSON: ${error.message}`);
    }
  };
  return element;
}

function storeyFields(signal, structure) {
  const shear = structure?.shear;
  const storeys = (shear?.heights ?? [null]).map((_, i) => Object.fromEntries(Object.keys(LISTS).map(list => [list, shear?.[list]?.[i]])));
  const damping = quantityInput('structure.damping', structure?.damping, { placeholder: 0.05 });
  const hardening = quantityInput('structure.shear.hardening', shear?.hardening, { placeholder: 0.03 });
  const grid = h('div');
  const cell = list => (storey, i) => {
    const control = quantityInput(`structure.shear.${list}[${i}]`, storey[list], { measure: LISTS[list][1], 'aria-label': `Storey ${i + 1}: ${title(list)}` });
    control.addEventListener('input', () => (storey[list] = control.given));
    return control;
  };
  const draw = () => fill(grid, table('Storeys', [['Storey', (_, i) => i + 1], ...Object.keys(LISTS).map(list => [title(list), cell(list)])], storeys));
  const button = (label, change) => h('button', { type: 'button', onclick: () => { change(); draw(); } }, label);
  draw();
  onUnits(signal, draw);

  function column(list) {
    const values = storeys.map(storey => storey[list]);
    if (list === 'strengths' && values.every(value => value == null)) return undefined;
    const gap = values.findIndex(value => value == null);
    if (gap >= 0) throw refusal(`structure.shear.${list}[${gap}]`, `Storey ${gap + 1} needs a value for ${title(list)}.`);
    return values;
  }

  const element = h('div.stack',
    h('p.muted', 'Storeys run from the bottom up. Without strengths the analysis is linear. A number may have its own unit, as in 12 ft.'),
    grid,
    h('div.actions', button('Add a storey', () => storeys.push({ ...storeys.at(-1) })), button('Remove the top storey', () => storeys.length > 1 && storeys.pop())),
    h('div.fields', field('Damping (ratio of critical)', damping), field('Hardening (ratio of stiffness)', hardening)));
  element.read = () => ({
    ...(shear && structure),
    damping: damping.given,
    shear: { ...shear, ...Object.fromEntries(Object.keys(LISTS).map(list => [list, column(list)])), hardening: hardening.given },
  });
  return element;
}

/** An element with a method read, which gives the structure. */
export function modelFields(signal, structure) {
  const kind = select('', [['shear', 'Shear building'], ['json', 'Any model, as JSON']], !structure || structure.shear ? 'shear' : 'json');
  const storeys = storeyFields(signal, structure);
  const json = jsonField('structure', structure, { rows: 14 });
  const jsonPart = field('Structure', json, 'The structure of a request, or the designed structure of a result. Bare numbers are in kN, m and t.');
  const choose = () => {
    storeys.hidden = kind.value !== 'shear';
    jsonPart.hidden = !storeys.hidden;
  };
  kind.addEventListener('change', choose);
  choose();
  const element = h('div.padded.stack', field('Kind of model', kind), storeys, jsonPart);
  element.read = () => (storeys.hidden ? json : storeys).read();
  return element;
}

// Fields, forms that show a refusal at its field, and dialogs.
import { ApiError } from './api.js';
import { h } from './dom.js';
import { converted, isUs, symbol } from './units.js';

// Digits with any signs and separators: the console decides whether they are a number.
const BARE = /^[-+−.\d][-+.,/\d\se¼½¾]*$/i;

let serial = 0;

export function field(label, control, hint) {
  control.id = `field-${++serial}`;
  if (hint) control.setAttribute('aria-describedby', `${control.id}-hint`);
  return h('div.field', h('label', { for: control.id }, label), control, hint && h('small', { id: `${control.id}-hint` }, hint));
}

/** An input whose name is the path of its field in the API. */
export const input = (name, value, attributes) => h('input', { name, value, autocomplete: 'off', ...attributes });

/**
 * An input for a number that may have its unit, which the console reads. A bare number is in the unit that the reader
 * has chosen for the measure. Its property given is what to send, so a value that is not edited keeps every digit.
 */
export function quantityInput(name, given, { measure, ...attributes } = {}) {
  const control = input(name, '', { spellcheck: 'false', autocapitalize: 'off', ...attributes });
  const inUs = () => measure && isUs();
  control.given = given;
  control.show = () => {
    const { given: value } = control;
    control.value = typeof value === 'number' && inUs() ? Number(converted(value, measure).toPrecision(6)) : value ?? '';
  };
  control.addEventListener('input', () => {
    const text = control.value.trim();
    if (!BARE.test(text)) control.given = text || undefined;
    else if (!inUs() && Number.isFinite(Number(text))) control.given = Number(text);
    else control.given = measure ? `${text} ${symbol(measure)}` : text;
  });
  control.show();
  return control;
}

/** Options are [value, label]. */
export function select(name, options, chosen) {
  return h('select', { name }, options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

/** A refusal by the page itself. */
export const refusal = (path, message) => new ApiError(400, { field: path, message });

/** The control named by the path, or by the longest start of it, or else the first one inside it. */
function controlAt(element, path) {
  const controls = [...element.elements].filter(control => control.name && control.offsetParent);
  const inside = (inner, outer) => inner === outer || inner.startsWith(`${outer}.`) || inner.startsWith(`${outer}[`);
  return controls.filter(control => inside(path, control.name)).sort((a, b) => b.name.length - a.name.length)[0]
    ?? controls.find(control => inside(control.name, path));
}

function showRefusal(element, error) {
  const control = error.field && controlAt(element, error.field);
  const message = h('p.field-error', { id: `error-${++serial}`, role: 'alert' }, error.message);
  if (control) {
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-errormessage', message.id);
    (control.closest('.scroll') ?? control).after(message);
    control.focus();
  } else {
    element.lastElementChild.before(message);
  }
}

/** A form that runs one submission at a time. Its last child holds its buttons. */
export function form(submit, ...children) {
  const element = h('form.stack', children);
  element.addEventListener('submit', async event => {
    event.preventDefault();
    const button = element.querySelector('[type=submit]');
    if (button.ariaDisabled) return;
    button.ariaDisabled = 'true';
    element.querySelectorAll('.field-error').forEach(message => message.remove());
    element.querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
    try {
      await submit();
    } catch (error) {
      showRefusal(element, error);
    } finally {
      button.ariaDisabled = null;
    }
  });
  return element;
}

/** Asks before an action, and stays open if the action fails. */
export function ask({ title, body, verb, action, otherwise = 'Cancel' }) {
  const confirm = async () => {
    await action();
    dialog.close();
  };
  const dialog = h('dialog', { 'aria-label': title, onclose: () => dialog.remove() },
    form(confirm, h('h2', title), body,
      h('div.actions',
        h('button', { type: 'button', onclick: () => dialog.close() }, otherwise),
        h('button.primary', { type: 'submit' }, verb))));
  document.body.append(dialog);
  dialog.showModal();
}

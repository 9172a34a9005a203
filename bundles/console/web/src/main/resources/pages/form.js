// A table's form, made from the description that its bundle gives.

import { h } from './dom.js';

const PINS = Array.from({ length: 26 }, (_, i) => `GPIO${i + 2}`);

/** Reads a default as the controller writes it. */
function defaultOf({ info: { defaultValue } }) {
  if (defaultValue === '' || defaultValue === 'none') return [];
  return /^["[]/.test(defaultValue) ? [JSON.parse(defaultValue.replace(/\b0x\w+(?=[,\]])/g, '"$&"'))].flat().map(String) : [defaultValue];
}

/** Offers the names of the parts that a key such as "output" can refer to. */
function suggestions(field, tables) {
  const prefix = `${field.info.key.split('_').at(-1)}.`;
  const parts = tables.filter(table => table.name.startsWith(prefix)).map(table => table.name.slice(prefix.length));
  return field.type === 'pin' ? PINS : [...field.choices, ...parts];
}

function control(field, id, words, tables) {
  if (field.type === 'flag' && !field.list) {
    const box = h('input', { type: 'checkbox', id, checked: words[0] === 'true' });
    return [box, () => [String(box.checked)]];
  }
  if (field.type === 'choice' && !field.list) {
    const choices = defaultOf(field).length ? field.choices : ['', ...field.choices];
    const select = h('select', { id }, choices.map(choice => h('option', { selected: choice === words[0] }, choice)));
    return [select, () => [select.value].filter(Boolean)];
  }
  const offered = suggestions(field, tables);
  const shown = words.join(', ');
  const input = h('input', {
    type: 'text', id, value: shown, list: offered.length > 0 && `${id}-list`, placeholder: field.info.defaultValue ? '' : 'required',
    autocapitalize: 'off', autocomplete: 'off', spellcheck: 'false',
  });
  const read = () => {
    if (input.value === shown) return words;
    if (input.value.trim() === '') return [];
    return field.list ? input.value.split(',').map(word => word.trim()) : [input.value];
  };
  return [input, read, h('datalist', { id: `${id}-list` }, offered.map(value => h('option', { value })))];
}

/**
 * Makes the fields. `stored` is what the table has now, and `typed` what to show in its place. The result tells what
 * has changed, as the API takes it, and can put the controller's reasons beside their fields.
 */
export function makeFields(form, stored, typed, tables) {
  const fields = form.fields.map(field => {
    const { key, description, allowed } = field.info;
    const id = `field-${key}`;
    const before = stored[key] ?? defaultOf(field);
    const [input, read, list] = control(field, id, typed[key] ?? before, tables);
    const error = h('span.error', { id: `${id}-error` });
    const isBox = input.type === 'checkbox';
    const hint = ['number', 'time'].includes(field.type) || field.list ? `Takes ${allowed}${field.list ? ', with commas between' : ''}.` : '';
    input.setAttribute('aria-describedby', `${id}-error ${id}-help`);
    const element = h('div.field', {}, h('label', { for: id }, isBox && input, key.replaceAll('_', ' ')), !isBox && input, list, error,
      h('small', { id: `${id}-help` }, description && `${description}. `, hint));
    return { key, before, input, read, error, element };
  });
  return {
    elements: fields.map(field => field.element),
    changes: () => Object.fromEntries(fields
      .filter(({ read, before }) => JSON.stringify(read()) !== JSON.stringify(before))
      .map(({ key, read }) => [key, read().length ? read() : null])),
    /** Shows the reasons that belong to a field, and returns the others. */
    blame(reasons) {
      for (const { key, input, error } of fields) {
        error.textContent = reasons.filter(reason => reason.key === key).map(reason => reason.message).join('; ');
        input.setAttribute('aria-invalid', error.textContent !== '');
      }
      fields.find(({ error }) => error.textContent)?.input.focus();
      return reasons.filter(reason => !fields.some(({ key }) => key === reason.key));
    },
  };
}

import { post } from './api.js';
import { card, h, keyedList, light, setText, settingsLink } from './dom.js';

function buttonRow({ name }) {
  const lamp = h('span.lamp', { role: 'img' });
  const wire = h('small');
  const sends = h('span.grow');
  const counts = h('span.dim');
  return [h('div.row', {}, lamp, h('span.name', {}, settingsLink(`button.${name}`, name), wire), sends, counts), button => {
    light(lamp, button.closed ? 1 : 0);
    lamp.setAttribute('aria-label', button.closed ? 'down' : 'up');
    setText(wire, `${button.input}, ${button.wire.pin}`);
    const { state, reason } = button.status;
    const keys = (button.key ?? 'no key') + (button.shiftedKey ? `; shifted, ${button.shiftedKey}` : '');
    setText(sends, state === 'online' ? keys : `${state} ${reason}`);
    sends.className = state === 'online' ? 'grow' : `grow ${state}`;
    setText(counts, `presses ${button.presses}, bounces ${button.bounces}`);
  }];
}

export default function buttons(page) {
  const list = h('div');
  const prompt = h('p', { role: 'status' });
  const assign = h('button.primary', {
    async onclick() {
      setText(prompt, 'Press the button that you want to assign…');
      const { button, input, pin } = await post('next-press').finally(() => setText(prompt, ''));
      if (page.signal.aborted) return;
      const table = encodeURIComponent(`button.${button ?? pin.toLowerCase()}`);
      location.hash = `settings/${table}${button ? '' : encodeURIComponent(`?${new URLSearchParams({ input, pin })}`)}`;
    },
  }, 'Assign a button');
  page.add(
    card('Assign by pressing',
      h('p.dim', {}, 'For ten seconds, this listens to every button and pulls every free pin up, but for those of I2C, SPI and the serial port. Unplug any load that is not in the settings yet.'),
      assign, prompt),
    card('Contacts', list));
  const show = keyedList(list, button => button.name, buttonRow, 'There are no buttons yet.');
  page.on('state', state => show(state.buttons));
}

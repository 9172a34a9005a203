// What needs the builder's attention on every page: boot files that an edit has outgrown, a weak supply, and warnings.

import { get, post, toast } from './api.js';
import { h, keyedList, setText } from './dom.js';

function bootNotice() {
  const title = h('strong');
  const reason = h('p.dim');
  const button = h('button.primary', { id: 'reboot', onclick: apply }, 'Save, apply and reboot');
  const more = h('details', {}, h('summary', {}, title), reason);
  const element = h('section.notice', { id: 'boot', hidden: true }, more, button);
  let shown = '';

  async function apply() {
    if (!confirm('The cabinet will be away for about a minute. Reboot now?')) return;
    button.disabled = true;
    try {
      // The reboot would lose what any source has left unsaved.
      await post('save', { all: true });
      await post('boot/apply');
      toast('Rebooting. This page comes back by itself.');
    } finally {
      button.disabled = false;
    }
  }

  return [element, async part => {
    const text = part && part.state !== 'online' ? part.reason : '';
    if (text === shown) return;
    shown = text;
    button.hidden = true;
    element.hidden = !text;
    if (!text) return;
    setText(title, part.state === 'failed' ? 'The board cannot be set up for this cabinet' : 'The board needs a reboot for these settings');
    setText(reason, part.state === 'failed' ? text : `Waiting ${text}`);
    button.hidden = !(await get('boot')).canApply;
    more.open = button.hidden;
  }];
}

/** Fills a container, and returns the function that takes each status. */
export default function notices(container) {
  const [boot, showBoot] = bootNotice();
  const list = h('ul');
  const count = h('summary');
  const warnings = h('details.notice', { id: 'warnings', open: true, hidden: true }, count, list);
  const showWarnings = keyedList(list, text => text, text => [h('li', {}, text), () => {}]);
  let before = [];
  container.append(boot, warnings);
  return status => {
    const part = name => status.parts.find(candidate => candidate.part === name);
    const texts = [...part('supply')?.state === 'failed' ? [part('supply').reason] : [], ...status.warnings];
    const added = texts.find(text => !before.includes(text));
    if (added) warnings.open = true;
    // The list may be out of sight above a long form.
    if (added && scrollY > 0) toast(added, true);
    before = texts;
    warnings.hidden = texts.length === 0;
    setText(count, texts.length === 1 ? '1 warning' : `${texts.length} warnings`);
    showWarnings(texts);
    showBoot(part('boot'));
  };
}

// Steps through a worked solution: the long multiplication with each cell's candidates, and the tree of suppositions.
(() => {
  'use strict';
  const steps = [...document.querySelectorAll('.step')];
  const data = (step, name) => JSON.parse(step.dataset[name] || 'null');

  function add(parent, tag, className, text) {
    const element = parent.appendChild(document.createElement(tag));
    element.className = className || '';
    element.textContent = text || '';
    return element;
  }

  const viewer = document.createElement('section');
  viewer.className = 'viewer';
  viewer.setAttribute('aria-label', 'Step through the solution');
  steps[0].before(viewer);
  const controls = add(viewer, 'div', 'controls');
  const back = add(controls, 'button', '', '← Back');
  const next = add(controls, 'button', '', 'Next →');
  const status = add(controls, 'span', 'status');
  const sheet = add(viewer, 'div', 'wide');
  const words = add(viewer, 'p', 'words');
  words.setAttribute('aria-live', 'polite');
  const tree = add(viewer, 'nav', 'tree');
  tree.setAttribute('aria-label', 'Suppositions');

  // A step names its multiplication only where that changes. A step with no cells shows the next one's start.
  const boards = [];
  steps.forEach((step, k) => boards.push(data(step, 'board') || boards[k - 1]));
  const drawn = k => steps.findIndex((step, later) => later >= k && step.dataset.after);

  function draw(k) {
    sheet.replaceChildren();
    const own = Boolean(steps[k] && steps[k].dataset.after);
    const at = drawn(k);
    if (at < 0) return;
    const board = boards[at];
    const before = own ? data(steps[k], 'before') : board.start;
    const after = own ? data(steps[k], 'after') : board.start;
    const scope = (own && data(steps[k], 'scope')) || [];
    const table = add(sheet, 'table', 'board');
    for (const row of board.rows) {
      const line = add(table, 'tr');
      add(line, 'th', '', row.title).scope = 'row';
      for (const unknown of row.cells) {
        const cell = add(line, 'td', scope.includes(unknown) ? 'used' : '');
        add(cell, 'div', 'letter', board.names[unknown]);
        const values = add(cell, 'div', 'values');
        for (const value of board.start[unknown]) {
          const left = after[unknown].includes(value);
          const fate = left ? (after[unknown].length === 1 ? 'fixed' : 'left') : before[unknown].includes(value) ? 'struck' : 'gone';
          add(values, left ? 'span' : 's', fate, String(value).replace('-', '−'));
        }
      }
    }
  }

  // Each supposition is a button, under the one that it lies within.
  const branches = [];
  const open = [add(tree, 'ul')];
  const start = add(add(open[0], 'li'), 'button', '', 'Start');
  branches.push({button: start, at: -1, depth: 0});
  open.push(add(start.parentNode, 'ul'));
  steps.forEach((step, k) => {
    const depth = Number(step.dataset.depth);
    if (step.dataset.kind === 'suppose') {
      const label = step.lastChild.textContent.replace(/^.*?[Ss]uppose that ([^.]*)\..*$/, '$1');
      const item = add(open[depth], 'li');
      branches.push({button: add(item, 'button', '', label), at: k, depth});
      open[depth + 1] = add(item, 'ul');
    } else if (step.dataset.kind === 'contradiction' || step.dataset.kind === 'solution') {
      const mark = step.dataset.kind === 'solution' ? ' ✓' : ' ✗';
      branchOf(k).button.append(mark);
    }
  });
  tree.hidden = branches.length === 1;

  function branchOf(k) {
    const depth = k < 0 ? 0 : Number(steps[k].dataset.depth);
    return branches.filter(branch => branch.at <= k && branch.depth <= depth).pop();
  }

  let now = -1;
  function show(k) {
    now = Math.max(-1, Math.min(steps.length - 1, k));
    const step = steps[now];
    status.textContent = step ? `Step ${now + 1} of ${steps.length}` + (step.dataset.rule ? ` · rule: ${step.dataset.rule}` : '') : 'Before the first step';
    words.textContent = step ? step.lastChild.textContent : 'Each cell shows the values that it may have. Press Next, or use the arrow keys.';
    words.dataset.kind = step ? step.dataset.kind : '';
    back.setAttribute('aria-disabled', now < 0);
    next.setAttribute('aria-disabled', now === steps.length - 1);
    steps.forEach((other, i) => other.classList.toggle('now', i === now));
    branches.forEach(branch => branch.button.setAttribute('aria-pressed', branch === branchOf(now)));
    draw(now);
  }

  back.addEventListener('click', () => show(now - 1));
  next.addEventListener('click', () => show(now + 1));
  branches.forEach(branch => branch.button.addEventListener('click', () => show(branch.at)));
  steps.forEach((step, k) => step.addEventListener('click', () => {
    show(k);
    viewer.scrollIntoView({block: 'nearest'});
  }));
  document.addEventListener('keydown', event => {
    const within = viewer.contains(event.target);
    const target = {ArrowLeft: now - 1, ArrowRight: now + 1, Home: within ? -1 : undefined, End: within ? steps.length : undefined}[event.key];
    if (target !== undefined && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      show(target);
    }
  });
  show(-1);
})();

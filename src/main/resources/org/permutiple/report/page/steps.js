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
  const sheet = add(viewer, 'div', 'wide sheet');
  const words = add(viewer, 'p', 'words');
  words.setAttribute('aria-live', 'polite');
  const tree = add(viewer, 'nav', 'tree');
  tree.setAttribute('aria-label', 'Suppositions');

  // A step names its multiplication only where that changes. A step with no cells of its own shows none.
  const boards = [];
  steps.forEach((step, k) => boards.push(data(step, 'board') || boards[k - 1]));

  function draw(k) {
    sheet.replaceChildren();
    const step = steps[Math.max(k, 0)];
    if (!step.dataset.after) return;
    const board = boards[Math.max(k, 0)];
    const before = k < 0 ? board.start : data(step, 'before');
    const after = k < 0 ? board.start : data(step, 'after');
    const scope = (k >= 0 && data(step, 'scope')) || [];
    const table = add(sheet, 'table', 'board');
    table.style.setProperty('--characters', Math.max(...board.start.flat().map(value => String(value).length)));
    for (const row of board.rows) {
      const line = add(table, 'tr');
      add(line, 'th', '', row.title).scope = 'row';
      for (const unknown of row.cells) {
        const cell = add(line, 'td', scope.includes(unknown) ? 'used' : '');
        cell.classList.toggle('changed', before[unknown].length > after[unknown].length);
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

  // Each case is a button, under the one that it lies within. The last case of a choice is not supposed but deduced,
  // so its steps stay at the depth of the choice.
  function branch(parent, label, at) {
    const item = add(parent, 'li');
    return {button: add(item, 'button', '', label), cases: add(item, 'ul'), at};
  }

  const branches = [branch(add(tree, 'ul'), 'Start', -1)];
  const open = [branches[0]];
  const owners = steps.map((step, k) => {
    const depth = Number(step.dataset.depth);
    const within = level => open.slice(0, level + 1).filter(Boolean).pop();
    const opens = step.dataset.kind === 'suppose' || step.dataset.kind === 'case';
    open.length = Math.max(1, opens && step.dataset.case ? depth : depth + 1);
    if (step.dataset.case) {
      open[depth] = branch(within(depth).cases, data(step, 'case'), k);
      branches.push(open[depth]);
    }
    const mark = {solution: ' ✓', contradiction: ' ✗'}[step.dataset.kind];
    if (mark) within(depth).button.append(mark);
    return within(depth);
  });
  tree.hidden = branches.length === 1;

  // Scrolls a box, and not the page, to put something in its middle.
  function centre(box, element) {
    const [outer, inner] = [box, element].map(each => each.getBoundingClientRect());
    const top = inner.height > outer.height ? inner.top - outer.top : (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    const hidden = inner.left < outer.left || inner.right > outer.right;
    box.scrollBy(hidden ? (inner.left + inner.right - outer.left - outer.right) / 2 : 0, top);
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
    const owner = owners[now] || branches[0];
    branches.forEach(each => each.button.setAttribute('aria-pressed', each === owner));
    draw(now);
    const cell = sheet.querySelector('.changed') || sheet.querySelector('.used');
    if (cell) centre(sheet, cell);
    centre(tree, owner.button);
    if (step) viewer.scrollIntoView({block: 'nearest'});
  }

  back.addEventListener('click', () => show(now - 1));
  next.addEventListener('click', () => show(now + 1));
  branches.forEach(each => each.button.addEventListener('click', () => show(each.at)));
  steps.forEach((step, k) => step.addEventListener('click', () => show(k)));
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

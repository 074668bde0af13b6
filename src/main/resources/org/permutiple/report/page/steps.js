// Steps through a worked solution: the long multiplication with each cell's values, and the tree of suppositions.

const data = (step, name) => JSON.parse(step.dataset[name] || 'null');

// Rising values, as in "0, 2, 5…9".
function listed(values) {
  const signed = value => String(value).replace('-', '−');
  const runs = [];
  values.forEach((value, k) => value - 1 === values[k - 1] ? runs.at(-1).push(value) : runs.push([value]));
  return runs.flatMap(run => run.length > 2 ? `${signed(run[0])}…${signed(run.at(-1))}` : run.map(signed)).join(', ');
}

// Draws the multiplication at one step. If it is too wide for the sheet, that has only the columns that the step
// reads or changes, and the outline has every column, with just its letters and known digits.
function drawBoard(sheet, outline, board, before, after, scope) {
  const length = board.rows[0].cells.length;
  const struck = unknown => before[unknown].filter(value => !after[unknown].includes(value));
  const rows = write => board.rows.map(({title, cells}) => ({title, fill(cell, j) {
    const unknown = cells[length - 1 - j];
    cell.classList.toggle('used', scope.includes(unknown));
    write(cell, unknown);
  }}));
  const inFull = rows((cell, unknown) => {
    add(cell, 'div', 'letter', board.names[unknown]);
    add(cell, 'div', after[unknown].length === 1 ? 'fixed' : 'left', listed(after[unknown]));
    if (struck(unknown).length > 0) {
      cell.classList.add('changed');
      add(cell, 's', 'struck', listed(struck(unknown)));
    }
  });
  const inShort = unknown => after[unknown].length === 1 ? listed(after[unknown]) : board.names[unknown] || '·';
  const all = positions(length);
  const most = room(sheet, board.start.flat().some(value => value > 9) ? 4 : 2.9);
  if (length <= most) return drawBand(sheet, all, inFull);

  const having = test => all.filter(j => board.rows.some(row => test(row.cells[length - 1 - j])));
  const changed = having(unknown => struck(unknown).length > 0);
  const touched = having(unknown => struck(unknown).length > 0 || scope.includes(unknown));
  // The columns that a step only reads are left to the outline where they would need a band more.
  const shown = touched.length <= most ? touched : changed;
  bands(shown, most).forEach(band => drawBand(sheet, band, inFull));
  const characters = Math.max(...board.names.map((_, unknown) => inShort(unknown).length));
  bands(all, room(sheet, 0.9 + 0.6 * characters))
    .forEach(band => drawBand(shown.length > 0 ? outline : sheet, band, rows((cell, unknown) => cell.append(inShort(unknown)))));
}

// A case, and the cases that it lies within, from the start.
const path = own => own ? [...path(own.parent), own] : [];

// Each case is a button, under the one that it lies within, with the number of its solutions. The last case of a
// choice is not supposed but deduced, so its steps stay at the depth of the choice. Returns the case of each step.
function drawTree(tree, steps, go) {
  function branch(parent, label, at) {
    const item = add(parent ? parent.cases : add(tree, 'ul'), 'li');
    const button = add(item, 'button', '', label + ' ');
    button.onclick = () => go(at);
    return {parent, label, button, mark: add(button, 'span', 'mark'), cases: add(item, 'ul'), solutions: 0};
  }

  const open = [branch(undefined, 'Start', -1)];
  const owners = steps.map((step, k) => {
    const depth = Number(step.dataset.depth);
    const within = () => open.slice(0, depth + 1).filter(Boolean).pop();
    const opens = step.dataset.kind === 'suppose' || step.dataset.kind === 'case';
    open.length = Math.max(1, opens && step.dataset.case ? depth : depth + 1);
    if (step.dataset.case) open[depth] = branch(within(), data(step, 'case'), k);
    return within();
  });
  // The working may be cut short within the cases of its last step, so one contradiction does not refute those.
  const unfinished = path(owners.at(-1));
  steps.forEach((step, k) => path(owners[k]).forEach(own => {
    if (step.dataset.kind === 'solution') {
      own.mark.textContent = `✓ ${++own.solutions} solution${own.solutions > 1 ? 's' : ''}`;
    } else if (step.dataset.kind === 'contradiction' && own.solutions === 0 && (own === owners[k] || !unfinished.includes(own))) {
      own.mark.textContent = '✗';
    }
  }));
  tree.hidden = !tree.querySelector('li li');
  return owners;
}

function stepThrough(steps) {
  const section = add(document.body, 'section', 'viewer');
  section.setAttribute('aria-label', 'Step through the solution');
  steps[0].before(section);
  const controls = add(section, 'div', 'controls');
  const sheet = add(section, 'div', 'board');
  const words = add(section, 'p', 'words');
  words.setAttribute('aria-live', 'polite');
  const supposed = add(section, 'p', 'supposed');
  const outline = add(section, 'div', 'outline');
  const tree = add(section, 'nav', 'tree');
  tree.setAttribute('aria-label', 'Suppositions');
  const viewer = stepper(controls, -1, steps.length - 1, draw);
  const status = add(controls, 'span', 'status');
  const owners = drawTree(tree, steps, viewer.go);

  // A step names its multiplication only where that changes.
  const boards = [];
  steps.forEach((step, k) => boards.push(data(step, 'board') || boards[k - 1]));

  function draw(k) {
    const step = steps[k];
    status.textContent = step ? `Step ${k + 1} of ${steps.length}` + (step.dataset.rule ? ` · rule: ${step.dataset.rule}` : '') : 'Before the first step';
    words.replaceChildren(step ? step.lastChild.cloneNode(true) : 'Press Next, or use the arrow keys. A cell shows the values that it may still have; those that a step rules out are struck through.');
    steps.forEach(other => other.classList.toggle('now', other === step));
    const pressed = step ? owners[k].button : tree.querySelector('button');
    tree.querySelectorAll('button').forEach(button => button.setAttribute('aria-pressed', button === pressed));
    const cases = path(owners[k]).slice(1).map(own => own.label);
    supposed.textContent = cases.length > 0 ? `In the case where ${cases.join('; ')}.` : '';
    sheet.replaceChildren();
    outline.replaceChildren();
    // A step with no cells of its own shows none.
    if (step?.dataset.after) {
      drawBoard(sheet, outline, boards[k], data(step, 'before'), data(step, 'after'), data(step, 'scope') || []);
    } else if (!step && boards[0]) {
      drawBoard(sheet, outline, boards[0], boards[0].start, boards[0].start, []);
    }
    return section;
  }

  // Only its number shows a step, so that its words can be selected.
  steps.forEach((step, k) => {
    const number = add(step, 'button', '', step.firstChild.textContent);
    step.firstChild.replaceWith(number);
    number.title = 'Show this step';
    number.onclick = () => {
      viewer.next.focus({preventScroll: true});
      viewer.go(k);
    };
  });
  viewer.show(-1);
}

if (document.querySelector('.step[data-board]')) stepThrough([...document.querySelectorAll('.step')]);

// Traces a member's Euler circuit on its class's graph, beside its long multiplication.
'use strict';

function make(parent, tag, text) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text === undefined ? '' : text;
  return element;
}

// The keys belong to the last trace that was chosen or clicked, wherever the focus is.
let onKey = () => {};
document.addEventListener('keydown', event => onKey(event));

// A member's digits and carries are by position, units first.
function trace(figure, row) {
  const [n, base] = [Number(row.dataset.n), Number(row.dataset.base)];
  const [p, q, c] = ['p', 'q', 'c'].map(name => row.dataset[name].split(' ').map(Number));
  c.push(0);
  figure.querySelector('.trace')?.remove();
  figure.classList.add('traced');
  const panel = make(figure, 'div');
  panel.className = 'trace';
  const scroller = make(panel, 'div');
  scroller.className = 'wide';
  const table = make(scroller, 'table');
  const lines = [['carry', c], ['multiplicand', q], ['× ' + n, p]].map(([name, digits]) => {
    const line = make(table, 'tr');
    make(line, 'th', name).scope = 'row';
    return {digits, cells: p.map(() => make(line, 'td')).reverse()};
  });
  const words = make(panel, 'p');
  words.setAttribute('aria-live', 'polite');
  const [back, next] = ['Back', 'Next'].map(name => make(panel, 'button', name));
  let step = 0;

  function mark(j, state) {
    const parts = `[data-arc="${c[j]} ${c[j + 1]}"], [data-column="(${p[j]},${q[j]})"]`;
    figure.querySelectorAll(parts).forEach(part => part.classList.add(state));
  }

  function show(wanted) {
    step = Math.max(0, Math.min(p.length - 1, wanted));
    figure.querySelectorAll('.now, .done').forEach(part => part.classList.remove('now', 'done'));
    p.forEach((_, j) => j <= step && mark(j, j < step ? 'done' : 'now'));
    figure.querySelector(`[data-node="${c[step + 1]}"]`).classList.add('now');
    lines.forEach(({digits, cells}, k) => cells.forEach((cell, j) => {
      cell.textContent = k === 1 || j <= step + (k === 0 ? 1 : 0) ? digits[j] : '·';
      cell.classList.toggle('now', j === step);
    }));
    const cell = lines[0].cells[step];
    scroller.scrollBy(cell.getBoundingClientRect().left - scroller.getBoundingClientRect().left - scroller.clientWidth / 2, 0);
    words.textContent = `Step ${step + 1} of ${p.length}: ${n} × ${q[step]} + ${c[step]} = ${c[step + 1]} × ${base} + ${p[step]}. `
      + `The column (${p[step]},${q[step]}) leads from carry ${c[step]} to carry ${c[step + 1]}.`
      + (step === p.length - 1 ? ' The circuit is closed.' : '');
    back.setAttribute('aria-disabled', step === 0);
    next.setAttribute('aria-disabled', step === p.length - 1);
  }

  back.onclick = () => show(step - 1);
  next.onclick = () => show(step + 1);
  const stepByKey = event => {
    const wanted = {ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: p.length}[event.key];
    if (event.key === 'Escape') {
      row.querySelector('button').focus();
    } else if (wanted !== undefined && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      show(wanted);
    }
  };
  onKey = stepByKey;
  figure.onclick = () => {
    onKey = stepByKey;
  };
  show(0);
  next.focus({preventScroll: true});
  figure.scrollIntoView({block: 'nearest'});
  panel.scrollIntoView({block: 'nearest'});
}

for (const figure of document.querySelectorAll('.wide + figure')) {
  const rows = figure.previousElementSibling.querySelectorAll('tr[data-p]');
  for (const row of rows) {
    const name = row.cells[0].textContent;
    row.cells[0].textContent = '';
    const button = make(row.cells[0], 'button', name);
    button.title = 'Trace its circuit';
    button.setAttribute('aria-pressed', false);
    button.onclick = () => {
      rows.forEach(other => other.querySelector('button').setAttribute('aria-pressed', other === row));
      trace(figure, row);
    };
  }
}

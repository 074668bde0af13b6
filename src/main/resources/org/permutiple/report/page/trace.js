// Traces a member's round trip on its class's graph, beside its long multiplication.

function trace(figure, row, button) {
  const [n, base, ...written] = JSON.parse(row.dataset.member);
  // The product, the multiplicand and the carries by position, units first.
  const [p, q, c] = written.map(digits => digits.reverse());
  c.push(0);
  const graph = figure.querySelector('svg');
  const panel = add(figure, 'div', 'trace');
  graph.after(panel);
  add(panel, 'p', 'member').append(...button.cloneNode(true).childNodes);
  const controls = add(panel, 'div', 'controls');
  const sheet = add(panel, 'div');
  const words = add(panel, 'p', 'words');
  words.setAttribute('aria-live', 'polite');
  const unmark = () => graph.querySelectorAll('.now, .done').forEach(part => part.classList.remove('now', 'done'));

  function mark(j, state) {
    const parts = `[data-arc="${c[j]} ${c[j + 1]}"], [data-column="(${p[j]},${q[j]})"]`;
    graph.querySelectorAll(parts).forEach(part => part.classList.add(state));
  }

  function draw(step) {
    unmark();
    p.forEach((_, j) => j <= step && mark(j, j < step ? 'done' : 'now'));
    graph.querySelector(`[data-node="${c[step + 1]}"]`).classList.add('now');
    // Where the graph has shrunk, the column and the carry of this step grow as far as their neighbours allow.
    graph.style.setProperty('--zoom', Math.min(1.6, graph.viewBox.baseVal.width / graph.clientWidth));
    const line = (title, digits, known) => ({title, fill(cell, j) {
      cell.textContent = j <= known ? digits[j] : '·';
      cell.classList.toggle('used', j === step);
    }});
    const most = room(sheet, 0.9 + 0.6 * String(base - 1).length);
    sheet.replaceChildren();
    drawBand(sheet, bands(positions(p.length), most).find(band => band.includes(step)),
      [line('carry', c, step + 1), line('number', q, p.length), line(`× ${n} =`, p, step)]);
    words.textContent = `Step ${step + 1} of ${p.length}: ${n} × ${q[step]} + ${c[step]} = ${c[step + 1]} × ${base} + ${p[step]}. `
      + `The column (${p[step]},${q[step]}) leads from carry ${c[step]} to carry ${c[step + 1]}.`
      + (step === p.length - 1 ? ' The round trip is closed.' : '');
    return figure;
  }

  const viewer = stepper(controls, 0, p.length - 1, draw);
  viewer.close = () => {
    unmark();
    panel.remove();
    button.setAttribute('aria-pressed', false);
    inUse = undefined;
  };
  viewer.leave = () => {
    viewer.close();
    button.focus();
  };
  add(controls, 'button', 'leave', '↑ Members').onclick = viewer.leave;
  button.setAttribute('aria-pressed', true);
  viewer.next.focus({preventScroll: true});
  viewer.go(0);
}

for (const figure of document.querySelectorAll('.wide + figure:has(svg)')) {
  for (const row of figure.previousElementSibling.querySelectorAll('tr[data-member]')) {
    const name = [...row.cells[0].childNodes];
    const button = add(row.cells[0], 'button');
    button.append(...name);
    button.title = 'Trace its round trip';
    button.setAttribute('aria-pressed', false);
    button.onclick = () => {
      inUse?.close();
      trace(figure, row, button);
    };
  }
}


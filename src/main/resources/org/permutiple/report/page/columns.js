// What the two viewers share. Neither scrolls: a multiplication that is too wide is cut into bands of columns.
'use strict';

function add(parent, tag, className = '', text = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

// The positions of a numeral, as it is written: the units, 0, come last.
const positions = length => Array.from({length}, (_, k) => length - 1 - k);

// How many columns of so many rem fit a box, beside the names of the rows.
function room(box, width) {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return Math.max(1, Math.floor((box.clientWidth / rem - 3.6) / width));
}

// Some positions, in as few bands of at most so many as can be, and these equally long.
function bands(shown, most) {
  const size = Math.ceil(shown.length / Math.ceil(shown.length / most));
  return shown.flatMap((_, k) => k % size ? [] : [shown.slice(k, k + size)]);
}

// One band as a table, whose columns are numbered from the right. A row has a title, and fills its cell at a position.
function drawBand(parent, band, rows) {
  const table = add(parent, 'table', 'band');
  const numbers = {title: 'column', fill: (cell, j) => cell.append(j + 1)};
  for (const row of [numbers, ...rows]) {
    const line = add(table, 'tr');
    add(line, 'th', '', row.title).scope = 'row';
    band.forEach((j, k) => row.fill(add(line, row === numbers ? 'th' : 'td', band[k - 1] > j + 1 ? 'apart' : ''), j));
  }
}

// Moves the page only if something is not wholly on the screen, so that the buttons stay under the reader's finger.
function reveal(element) {
  const {top, bottom} = element.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight) element.scrollIntoView({block: 'start'});
}

// Gives a viewer its buttons, and the keys while it is the one in use. Its steps run from first to last.
let inUse;
function stepper(controls, first, last, draw) {
  const [back, next] = ['← Back', 'Next →'].map(name => add(controls, 'button', '', name));
  const viewer = {now: first, next, controls, draw};
  viewer.show = wanted => {
    inUse = viewer;
    viewer.now = Math.max(first, Math.min(last, wanted));
    back.setAttribute('aria-disabled', viewer.now === first);
    next.setAttribute('aria-disabled', viewer.now === last);
    return draw(viewer.now);
  };
  viewer.go = wanted => reveal(viewer.show(wanted));
  back.onclick = () => viewer.go(viewer.now - 1);
  next.onclick = () => viewer.go(viewer.now + 1);
  return viewer;
}

addEventListener('resize', () => inUse?.draw(inUse.now));
addEventListener('keydown', event => {
  if (!inUse || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  // Elsewhere, Home and End belong to the page.
  const ends = inUse.controls.contains(event.target) ? {Home: -Infinity, End: Infinity} : {};
  const wanted = {ArrowLeft: inUse.now - 1, ArrowRight: inUse.now + 1, ...ends}[event.key];
  if (event.key === 'Escape') {
    inUse.leave?.();
  } else if (wanted !== undefined) {
    event.preventDefault();
    inUse.go(wanted);
  }
});

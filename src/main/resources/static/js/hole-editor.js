// Adds, moves and removes holes on a drawing of the element. It only rewrites lines of the coordinates' text field,
// which stays the one source of the holes. The drawing's units are mm: x to the right, y down.

const SVG = 'http://www.w3.org/2000/svg';
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LONG_STEP = 10;
const GRID = 5;
const SNAP_PIXELS = 7;
const TARGET_PIXELS = 12.5;
const PITCH_IN_HOLES = 3;

const editors = new WeakMap();

/** Draws each editor from what the server last read of its field. */
export function refreshHoleEditors(form) {
  for (const element of form.querySelectorAll('.hole-editor')) {
    if (!editors.has(element)) editors.set(element, new HoleEditor(element));
    editors.get(element).load();
  }
}

function draw(parent, name, attributes) {
  return place(parent.appendChild(document.createElementNS(SVG, name)), attributes);
}

function place(shape, attributes) {
  Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, value));
  return shape;
}

function nearest(values, value) {
  return values.toSorted((a, b) => Math.abs(a - value) - Math.abs(b - value))[0];
}

function fill(pattern, ...values) {
  return pattern.replace(/\{(\d)}/g, (_, index) => values[index]);
}

class HoleEditor {
  constructor(element) {
    this.element = element;
    this.field = element.closest('.field').querySelector('textarea');
    this.svg = element.querySelector('svg');
    this.steel = draw(this.svg, 'g', { 'aria-hidden': true });
    this.crosshair = draw(this.svg, 'path', { class: 'crosshair' });
    this.marks = draw(this.svg, 'g', {});
    this.remover = element.querySelector('.remove-hole');
    this.marked = -1;
    element.querySelector('.add-hole').addEventListener('click', () => this.inStep() && this.add(this.nextPlace()));
    this.remover.addEventListener('click', () => this.inStep() && this.remove());
    this.svg.addEventListener('pointerdown', event => this.inStep() && this.press(event));
    this.svg.addEventListener('pointermove', event => this.grip ? this.drag(event) : this.hover(event));
    this.svg.addEventListener('pointerleave', () => this.aimAt(null));
    this.svg.addEventListener('lostpointercapture', () => this.drop());
    this.svg.addEventListener('click', event => this.inStep() && this.click(event));
    this.svg.addEventListener('keydown', event => this.inStep() && this.key(event));
    this.svg.addEventListener('focusin', event => this.mark(this.indexOf(event.target)));
    new ResizeObserver(() => this.holes && !this.grip && this.layOut()).observe(this.svg);
  }

  /** `holes` has one entry for each line that is not blank: [x, y], or null where the line could not be read. */
  load() {
    const { layout, text } = this.element.dataset;
    if (this.element.hidden || this.grip || text !== this.field.value) return;
    Object.assign(this, JSON.parse(layout));
    this.text = text;
    this.layOut();
  }

  /** False between typing in the field and the server's reading of it. */
  inStep() {
    return this.text === this.field.value;
  }

  layOut() {
    const reach = Math.max(0, ...this.holes.filter(Boolean).map(([x]) => x));
    this.length = Math.max(reach + (PITCH_IN_HOLES + 1.5) * this.diameter, 1.2 * this.width);
    this.pixel = this.length / Math.max(this.svg.clientWidth - 44, 100);
    const margin = 22 * this.pixel;
    place(this.svg, { viewBox: `${-margin * 1.5} ${-margin} ${this.length + 2 * margin} ${this.width + 1.5 * margin}`, 'font-size': 11 * this.pixel });
    this.steel.replaceChildren();
    draw(this.steel, 'rect', { class: 'crossed', width: this.length, height: this.width });
    this.bands.forEach(([from, to]) => draw(this.steel, 'rect', { class: 'steel', y: from, width: this.length, height: to - from }));
    const step = [10, 20, 50, 100, 200, 500, 1000, 5000, 20000].find(size => size > 36 * this.pixel) ?? this.length;
    for (let x = 0; x < this.length; x += step) {
      draw(this.steel, 'line', { x1: x, x2: x, y2: this.width });
      draw(this.steel, 'text', { x, y: -6 * this.pixel, 'text-anchor': 'middle' }).textContent = x;
    }
    for (let y = step; y < this.width; y += step) {
      draw(this.steel, 'line', { y1: y, y2: y, x2: this.length });
      draw(this.steel, 'text', { x: -4 * this.pixel, y: y + 4 * this.pixel, 'text-anchor': 'end' }).textContent = y;
    }
    this.guides.forEach(y => draw(this.steel, 'line', { class: 'guide', y1: y, y2: y, x2: this.length }));
    this.drawHoles();
  }

  /** Marks are reused, so that the one with the focus keeps it. */
  drawHoles() {
    while (this.marks.children.length > this.holes.length) this.marks.lastElementChild.remove();
    while (this.marks.children.length < this.holes.length) {
      const mark = draw(this.marks, 'g', { class: 'hole-mark', tabindex: 0, role: 'button' });
      draw(mark, 'circle', { class: 'target' });
      draw(mark, 'circle', { class: 'bore' });
      draw(mark, 'text', { 'text-anchor': 'middle', dy: '.35em' }).textContent = this.marks.children.length;
    }
    this.holes.forEach((hole, index) => {
      const mark = place(this.marks.children[index], { display: hole ? 'inline' : 'none' });
      if (!hole) return;
      place(mark, { transform: `translate(${hole[0]} ${hole[1]})`, 'aria-label': this.describe(index) });
      place(mark.children[0], { r: Math.max(this.diameter / 2, TARGET_PIXELS * this.pixel) });
      place(mark.children[1], { r: this.diameter / 2 });
      mark.classList.toggle('refused', this.refused.includes(index));
    });
    this.mark(this.holes[this.marked] ? this.marked : -1);
  }

  mark(index) {
    this.marked = index;
    [...this.marks.children].forEach((mark, at) => mark.classList.toggle('marked', at === index));
    this.remover.disabled = index < 0;
    if (index >= 0) this.say(this.describe(index));
  }

  say(text) {
    const status = this.element.querySelector('[role=status]');
    if (status.textContent !== text) status.textContent = text;
  }

  describe(index) {
    return fill(this.element.dataset.hole, index + 1, ...this.holes[index].map(value => this.print(value)));
  }

  /** Three decimals could be read as thousands, so they get a fourth. */
  print(value) {
    return String(Number(value.toFixed(6))).replace(/\.\d{3}$/, '$&0').replace('.', this.element.dataset.decimalMark);
  }

  indexOf(target) {
    return [...this.marks.children].indexOf(target.closest('.hole-mark'));
  }

  pointOf(event) {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return [point.x, point.y];
  }

  /**
   * Into line with another hole or a guide that is near, or else in steps of the grid from the nearest hole, which
   * gives round pitches and gauges. With Alt, to the whole millimetre.
   */
  snap(point, except, { altKey }) {
    if (altKey) return point.map(Math.round);
    const others = this.holes.filter((hole, index) => hole && index !== except);
    return point.map((value, axis) => {
      const lines = others.map(hole => hole[axis]);
      const magnet = nearest([...lines, ...(axis ? this.guides : [])], value);
      if (Math.abs(magnet - value) < Math.max(SNAP_PIXELS * this.pixel, GRID / 2)) return Number(magnet.toFixed(6));
      const origin = nearest(lines, value) ?? 0;
      return Number((origin + GRID * Math.round((value - origin) / GRID)).toFixed(6));
    });
  }

  /** Shows where a click would put a hole. */
  hover(event) {
    const over = this.inStep() && event.target.matches('.steel');
    this.aimAt(over ? this.within(this.snap(this.pointOf(event), -1, event)) : null);
  }

  aimAt(point) {
    place(this.crosshair, { d: point ? `M${point[0]} 0V${this.width}M0 ${point[1]}H${this.length}` : '' });
  }

  within([x, y]) {
    return [Math.max(1, x), Math.min(Math.max(1, y), Math.floor(this.width))];
  }

  nextPlace() {
    const pitch = Math.ceil(PITCH_IN_HOLES * this.diameter / 5) * 5;
    const last = this.holes[this.marked] ?? this.holes.findLast(Boolean);
    if (!last) return [Math.ceil(2 * this.diameter / 5) * 5, this.guides[0]];
    return [Math.max(...this.holes.filter(hole => hole?.[1] === last[1]).map(([x]) => x)) + pitch, last[1]];
  }

  press(event) {
    const index = this.indexOf(event.target);
    this.pressedSteel = index < 0;
    if (index < 0 || event.button !== 0) return;
    const [x, y] = this.pointOf(event);
    this.grip = { index, dx: this.holes[index][0] - x, dy: this.holes[index][1] - y, from: [event.clientX, event.clientY] };
    this.svg.setPointerCapture(event.pointerId);
    this.marks.children[index].focus();
  }

  drag(event) {
    const { index, dx, dy, from } = this.grip;
    this.grip.moved ||= Math.hypot(event.clientX - from[0], event.clientY - from[1]) > 3;
    if (!this.grip.moved) return;
    const [x, y] = this.pointOf(event);
    this.holes[index] = this.within(this.snap([x + dx, y + dy], index, event));
    this.aimAt(this.holes[index]);
    this.drawHoles();
  }

  drop() {
    const grip = this.grip;
    this.grip = null;
    this.aimAt(null);
    if (grip?.moved) this.write(grip.index, this.holes[grip.index]);
  }

  click(event) {
    if (this.pressedSteel && event.target.matches('.steel')) this.add(this.within(this.snap(this.pointOf(event), -1, event)));
  }

  key(event) {
    const arrow = ARROWS[event.key];
    if (this.marked < 0 || !(arrow || event.key === 'Delete' || event.key === 'Backspace')) return;
    event.preventDefault();
    if (!arrow) return this.remove();
    const step = event.shiftKey ? LONG_STEP : 1;
    this.write(this.marked, this.within(this.holes[this.marked].map((value, axis) => value + step * arrow[axis])));
  }

  add(hole) {
    this.write(this.holes.length, hole);
    this.marks.lastElementChild.focus();
  }

  remove() {
    const index = this.marked;
    this.refused = [];
    this.marked = -1;
    this.write(index, null);
    const next = this.marks.children[Math.min(index, this.holes.length - 1)];
    (next ?? this.element.querySelector('.add-hole')).focus();
    if (next) this.mark(this.holes[this.indexOf(next)] ? this.indexOf(next) : -1);
    this.say(fill(this.element.dataset.removed, index + 1));
  }

  /** Sets one hole, or removes it when null. The other lines stay as they were typed. */
  write(index, hole) {
    const lines = this.field.value.split('\n').filter(line => line.trim());
    this.holes.splice(index, 1, ...(hole ? [hole] : []));
    lines.splice(index, 1, ...(hole ? [hole.map(value => this.print(value)).join('; ')] : []));
    this.text = this.field.value = lines.join('\n');
    this.layOut();
    this.field.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

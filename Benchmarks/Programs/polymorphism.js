class Shape {
  constructor(size) { this.size = size; this.visits = 0; }
  area() { return 0; }
  visit() {
    this.visits++;
    return this.area();
  }
}

class Square extends Shape {
  area() { return this.size * this.size; }
}

class Strip extends Shape {
  constructor(size, length) { super(size); this.length = length; }
  area() { return this.size * this.length; }
}

class Border extends Shape {
  area() { return 4 * this.size - 4; }
}

class Cube extends Square {
  area() { return 6 * super.area(); }
}

function run() {
  const shapes = [];
  for (let size = 1; size <= 25; size++)
    shapes.push(new Square(size), new Strip(size, 7), new Border(size), new Cube(size));
  let total = 0;
  for (let round = 0; round < 5000; round++)
    for (const shape of shapes) total += shape.visit() + shape.visits;
  return total;
}

class Body {
  constructor(x, y, z, vx, vy, vz, mass) {
    this.x = x; this.y = y; this.z = z;
    this.vx = vx; this.vy = vy; this.vz = vz;
    this.mass = mass;
  }
}

function advance(bodies, dt) {
  const count = bodies.length;
  for (let i = 0; i < count; i++) {
    const a = bodies[i];
    for (let j = i + 1; j < count; j++) {
      const b = bodies[j];
      const dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z;
      const squared = dx * dx + dy * dy + dz * dz;
      const pull = dt / (squared * Math.sqrt(squared));
      const onA = b.mass * pull, onB = a.mass * pull;
      a.vx -= dx * onA; a.vy -= dy * onA; a.vz -= dz * onA;
      b.vx += dx * onB; b.vy += dy * onB; b.vz += dz * onB;
    }
  }
  for (let i = 0; i < count; i++) {
    const body = bodies[i];
    body.x += dt * body.vx; body.y += dt * body.vy; body.z += dt * body.vz;
  }
}

function run() {
  const bodies = [
    new Body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0),
    new Body(5.0, 0.0, 0.1, 0.0, 2.8, 0.0, 0.04),
    new Body(0.0, 9.0, -0.3, -2.1, 0.0, 0.02, 0.01),
    new Body(-19.0, 0.0, 0.2, 0.0, -1.45, 0.01, 0.002),
    new Body(0.0, -30.0, 0.5, 1.15, 0.0, -0.01, 0.002),
  ];
  for (let step = 0; step < 20000; step++) advance(bodies, 0.01);
  let spread = 0;
  for (const body of bodies) spread += body.x * body.x + body.y * body.y + body.z * body.z;
  return Math.round(spread * 1000);
}

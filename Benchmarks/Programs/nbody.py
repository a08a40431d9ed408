from math import sqrt


class Body:
    __slots__ = ("x", "y", "z", "vx", "vy", "vz", "mass")

    def __init__(self, x, y, z, vx, vy, vz, mass):
        self.x, self.y, self.z = x, y, z
        self.vx, self.vy, self.vz = vx, vy, vz
        self.mass = mass


def advance(bodies, dt):
    count = len(bodies)
    for i in range(count):
        a = bodies[i]
        for j in range(i + 1, count):
            b = bodies[j]
            dx = a.x - b.x
            dy = a.y - b.y
            dz = a.z - b.z
            squared = dx * dx + dy * dy + dz * dz
            pull = dt / (squared * sqrt(squared))
            on_a = b.mass * pull
            on_b = a.mass * pull
            a.vx -= dx * on_a
            a.vy -= dy * on_a
            a.vz -= dz * on_a
            b.vx += dx * on_b
            b.vy += dy * on_b
            b.vz += dz * on_b
    for body in bodies:
        body.x += dt * body.vx
        body.y += dt * body.vy
        body.z += dt * body.vz


def run():
    bodies = [
        Body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0),
        Body(5.0, 0.0, 0.1, 0.0, 2.8, 0.0, 0.04),
        Body(0.0, 9.0, -0.3, -2.1, 0.0, 0.02, 0.01),
        Body(-19.0, 0.0, 0.2, 0.0, -1.45, 0.01, 0.002),
        Body(0.0, -30.0, 0.5, 1.15, 0.0, -0.01, 0.002),
    ]
    for _ in range(20000):
        advance(bodies, 0.01)
    spread = sum(body.x * body.x + body.y * body.y + body.z * body.z for body in bodies)
    return int(spread * 1000.0 + 0.5)

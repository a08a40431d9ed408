namespace Ferite.Benchmarks.Programs;

internal static class NBody
{
    public static long Run()
    {
        Body[] bodies =
        [
            new(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0),
            new(5.0, 0.0, 0.1, 0.0, 2.8, 0.0, 0.04),
            new(0.0, 9.0, -0.3, -2.1, 0.0, 0.02, 0.01),
            new(-19.0, 0.0, 0.2, 0.0, -1.45, 0.01, 0.002),
            new(0.0, -30.0, 0.5, 1.15, 0.0, -0.01, 0.002),
        ];
        for (int step = 0; step < 20000; step++)
            Advance(bodies, 0.01);
        return (long)Math.Round(bodies.Sum(body => body.X * body.X + body.Y * body.Y + body.Z * body.Z) * 1000.0);
    }

    private static void Advance(Body[] bodies, double dt)
    {
        for (int i = 0; i < bodies.Length; i++)
        {
            Body a = bodies[i];
            for (int j = i + 1; j < bodies.Length; j++)
            {
                Body b = bodies[j];
                double dx = a.X - b.X, dy = a.Y - b.Y, dz = a.Z - b.Z;
                double squared = dx * dx + dy * dy + dz * dz;
                double pull = dt / (squared * Math.Sqrt(squared));
                double onA = b.Mass * pull, onB = a.Mass * pull;
                a.Vx -= dx * onA;
                a.Vy -= dy * onA;
                a.Vz -= dz * onA;
                b.Vx += dx * onB;
                b.Vy += dy * onB;
                b.Vz += dz * onB;
            }
        }

        foreach (Body body in bodies)
        {
            body.X += dt * body.Vx;
            body.Y += dt * body.Vy;
            body.Z += dt * body.Vz;
        }
    }

    private sealed class Body(double x, double y, double z, double vx, double vy, double vz, double mass)
    {
        public double X = x, Y = y, Z = z, Vx = vx, Vy = vy, Vz = vz, Mass = mass;
    }
}

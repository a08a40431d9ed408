namespace Ferite.Benchmarks.Programs;

internal static class SpectralNorm
{
    public static long Run()
    {
        double[] u = [.. Enumerable.Repeat(1.0, 170)], v = [];
        for (int round = 0; round < 10; round++)
        {
            v = MultiplyTransposed(Multiply(u));
            u = MultiplyTransposed(Multiply(v));
        }

        return (long)Math.Round(Math.Sqrt(u.Zip(v, (a, b) => a * b).Sum() / v.Sum(b => b * b)) * 1e9);
    }

    private static double Entry(int row, int column)
    {
        int diagonal = row + column;
        return 1.0 / (diagonal * (diagonal + 1) * 0.5 + row + 1);
    }

    private static double[] Multiply(double[] vector)
    {
        double[] product = new double[vector.Length];
        for (int i = 0; i < product.Length; i++)
        {
            double sum = 0;
            for (int j = 0; j < vector.Length; j++)
                sum += Entry(i, j) * vector[j];
            product[i] = sum;
        }

        return product;
    }

    private static double[] MultiplyTransposed(double[] vector)
    {
        double[] product = new double[vector.Length];
        for (int i = 0; i < product.Length; i++)
        {
            double sum = 0;
            for (int j = 0; j < vector.Length; j++)
                sum += Entry(j, i) * vector[j];
            product[i] = sum;
        }

        return product;
    }
}

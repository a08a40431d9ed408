namespace Ferite.Benchmarks.Programs;

internal static class Matrix
{
    public static long Run()
    {
        const int Size = 160;
        double[][] product = Multiply(Make(Size, 3), Make(Size, 5), Size);
        return (long)Math.Round(Enumerable.Range(0, Size).Sum(i => product[i][i]) * 16.0);
    }

    private static double[][] Make(int size, int seed)
    {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++)
        {
            rows[i] = new double[size];
            for (int j = 0; j < size; j++)
                rows[i][j] = (i * seed + j) % 17 * 0.25;
        }

        return rows;
    }

    private static double[][] Multiply(double[][] a, double[][] b, int size)
    {
        double[][] product = new double[size][];
        for (int i = 0; i < size; i++)
        {
            double[] left = a[i], row = product[i] = new double[size];
            for (int j = 0; j < size; j++)
            {
                double sum = 0;
                for (int k = 0; k < size; k++)
                    sum += left[k] * b[k][j];
                row[j] = sum;
            }
        }

        return product;
    }
}

// The yardstick for start-up: what .NET itself takes to print a line.
Console.WriteLine("Hello, world");

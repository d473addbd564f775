namespace GearInspect.Station.Commands;

/// <summary>Says on standard error how far a long command has come. One that ends within two seconds, or is refused before it begins, says nothing.</summary>
internal static class ConsoleProgress
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(2);

    /// <param name="work">Reports its share done, from 0 to 1.</param>
    public static T While<T>(string doing, Func<Action<double>, T> work)
    {
        var (share, last, isOnScreen) = (-1.0, "", !Console.IsErrorRedirected);
        void Show(object? _)
        {
            if (Volatile.Read(ref share) < 0)
                return;
            var line = FormattableString.Invariant($"{doing} {Math.Min(99, (int)(100 * Volatile.Read(ref share)))} %");
            if (line != last)
                Console.Error.Write(isOnScreen ? "\r" + line : line + Environment.NewLine);
            last = line;
        }

        var timer = new Timer(Show, null, Period, Period);
        try
        {
            return work(done => Volatile.Write(ref share, done));
        }
        finally
        {
            timer.DisposeAsync().AsTask().Wait();
            if (isOnScreen && last.Length > 0)
                Console.Error.Write($"\r{new string(' ', last.Length)}\r");
        }
    }
}

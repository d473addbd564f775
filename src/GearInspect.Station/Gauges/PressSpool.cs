using System.Text;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Gauges;

/// <summary>What a spool held at the start.</summary>
/// <param name="Damaged">How many presses, at least, could not be read.</param>
internal sealed record RecoveredPresses(IReadOnlyList<Press> Presses, int Damaged);

/// <summary>The presses that the database has not taken, in a file that outlives a kill: a <see cref="SpoolLine"/> each, oldest first.</summary>
internal sealed class PressSpool(DataFolder data)
{
    public const string FileName = "presses.spool";

    private readonly string _path = Path.Combine(data.Root, FileName);
    private int _lastNumber;

    public bool HasLines { get; private set; }

    public RecoveredPresses Recover()
    {
        if (!File.Exists(_path))
            return new RecoveredPresses([], 0);

        var texts = Encoding.UTF8.GetString(File.ReadAllBytes(_path)).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var lines = texts.Select(SpoolLine.Parse).OfType<SpoolLine>().ToList();
        var numbers = lines.Select(line => line.Number).Where(number => number > 0).ToHashSet();
        HasLines = true;
        _lastNumber = numbers.DefaultIfEmpty().Max();

        var unreadable = texts.Length - lines.Count;
        var missing = _lastNumber - numbers.Count;
        var presses = lines.Select(line => AsRecovered(line.Press)).DistinctBy(press => press.Arrival.Id);
        return new RecoveredPresses([.. presses], Math.Max(unreadable, missing));
    }

    /// <summary>The presses are on the disk when this returns.</summary>
    /// <exception cref="IOException">The disk does not take them, and the file is as it was.</exception>
    public void Append(IReadOnlyList<Press> presses)
    {
        // The first line break ends whatever a power cut left short.
        var text = new StringBuilder("\n");
        foreach (var (index, press) in presses.Index())
            text.Append(new SpoolLine(_lastNumber + index + 1, press).ToText()).Append('\n');

        using var file = File.OpenHandle(_path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read);
        var length = RandomAccess.GetLength(file);
        HasLines = true;
        try
        {
            RandomAccess.Write(file, Encoding.UTF8.GetBytes(text.ToString()), length);
            RandomAccess.FlushToDisk(file);
        }
        catch (IOException)
        {
            // Half a line would be taken for damage, although its press is still in the queue.
            RandomAccess.SetLength(file, length);
            throw;
        }

        _lastNumber += presses.Count;
    }

    /// <summary>The file stays, so that only its first use depends on the folder's entry reaching the disk.</summary>
    public void Clear()
    {
        File.WriteAllBytes(_path, []);
        HasLines = false;
        _lastNumber = 0;
    }

    private static Press AsRecovered(Press press) =>
        press with
        {
            Arrival = press.Arrival with { Stamp = null, IsRecovered = true, MayBeStored = true },
        };
}

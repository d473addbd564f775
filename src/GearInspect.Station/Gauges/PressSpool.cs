using System.Text;
using System.Text.Json;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Schema;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Gauges;

/// <summary>A press of a gauge's button, or of its cancel key. The members' names are part of the spool's format.</summary>
/// <param name="Tag">Null for a channel with no instrument.</param>
internal sealed record Press(string? Tag, Arrival Arrival, bool IsCancel = false);

/// <summary>What a spool held at the start.</summary>
/// <param name="Damaged">How many whole lines could not be read.</param>
internal sealed record Recovered(IReadOnlyList<Press> Presses, int Damaged);

/// <summary>The presses that the database has not taken, in a file that outlives a kill: one line of JSON each, oldest first.</summary>
internal sealed class PressSpool(DataFolder data)
{
    public const string FileName = "presses.spool";

    private readonly string _path = Path.Combine(data.Root, FileName);

    public bool HasLines { get; private set; }

    public Recovered Recover()
    {
        if (!File.Exists(_path))
            return new Recovered([], 0);

        var lines = File.ReadAllText(_path).Split('\n');
        HasLines = true;
        var presses = lines.Select(Read).ToList();

        // A last line with no end was cut short before it counted as kept, so it is no loss to report.
        var damaged = Enumerable.Range(0, lines.Length - 1).Count(index => presses[index] is null && lines[index].Length > 0);
        return new Recovered([.. presses.OfType<Press>().DistinctBy(press => press.Arrival.Id)], damaged);
    }

    /// <summary>The presses are on the disk when this returns.</summary>
    /// <exception cref="IOException">The disk does not take them.</exception>
    public void Append(IEnumerable<Press> presses)
    {
        // The first line break ends whatever a kill or a full disk cut short.
        var text = new StringBuilder("\n");
        foreach (var press in presses)
            text.Append(JsonSerializer.Serialize(press, StoredJson.Options)).Append('\n');

        using var file = new FileStream(_path, FileMode.Append, FileAccess.Write, FileShare.Read);
        HasLines = true;
        file.Write(Encoding.UTF8.GetBytes(text.ToString()));
        file.Flush(flushToDisk: true);
    }

    /// <summary>The file stays, so that only its first use depends on the folder's entry reaching the disk.</summary>
    public void Clear()
    {
        File.WriteAllBytes(_path, []);
        HasLines = false;
    }

    private static Press? Read(string line)
    {
        try
        {
            var press = line.Length == 0 ? null : JsonSerializer.Deserialize<Press>(line, StoredJson.Options);
            if (press?.Arrival is not { Raw: not null, Port: not null, By: not null } arrival)
                return null;

            return press with
            {
                Arrival = arrival with { Stamp = null, IsRecovered = true, MayBeStored = true },
            };
        }
        catch (JsonException)
        {
            return null;
        }
    }
}

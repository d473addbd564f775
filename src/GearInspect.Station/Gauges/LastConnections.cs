using System.Text.Json;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Schema;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Gauges;

/// <summary>The connected instruments as the register last gave them, so that a bench which starts before its server still hears its gauges.</summary>
internal sealed class LastConnections(DataFolder data)
{
    private readonly string _path = Path.Combine(data.Root, "connections");

    public void Save(IReadOnlyList<Instrument> connected)
    {
        try
        {
            File.WriteAllText(_path + ".new", JsonSerializer.Serialize(connected, StoredJson.Options));
            File.Move(_path + ".new", _path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The ports are open all the same, and the next change tries again.
        }
    }

    /// <summary>The list is empty if none was saved, or if it cannot be read.</summary>
    public IReadOnlyList<Instrument> Load()
    {
        try
        {
            return JsonSerializer.Deserialize<List<Instrument>>(File.ReadAllText(_path), StoredJson.Options) ?? [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }
}

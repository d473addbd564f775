using System.Collections.Immutable;
using System.Text.Json;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Gauges;

internal sealed record Alarm(Guid Id, Message Message);

/// <summary>What a gauge sent and the database did not take, until someone dismisses it. Since the database is what failed, they outlive a restart in a file of their own.</summary>
internal sealed class Alarms
{
    private const int MostKept = 20;

    private readonly Lock _changing = new();
    private readonly LiveEvents _events;
    private readonly Translator _t;
    private readonly string _path;
    private volatile bool _areUnsaved;

    public Alarms(LiveEvents events, DataFolder data, StationSettings settings)
    {
        (_events, _t, _path) = (events, StationTexts.Catalog.In(settings.Language, settings.Zone), Path.Combine(data.Root, "alarms"));
        try
        {
            if (File.Exists(_path) && JsonSerializer.Deserialize<Saved>(File.ReadAllText(_path)) is { Texts: not null } saved)
                (All, Earlier) = (
                    [.. saved.Texts.Select(text => new Alarm(Guid.NewGuid(), new Message("alarm.kept", text)))],
                    saved.Earlier
                );
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            // A full disk cut it short. That there was something to say is all that is known.
            All = [new Alarm(Guid.NewGuid(), new Message("alarm.unreadable"))];
        }
    }

    /// <summary>The newest few.</summary>
    public ImmutableList<Alarm> All { get; private set; } = [];

    /// <summary>How many came before those.</summary>
    public int Earlier { get; private set; }

    /// <summary>The disk did not take the last change, so a restart would lose it.</summary>
    public bool AreUnsaved => _areUnsaved;

    public void SaveIfUnsaved()
    {
        if (!_areUnsaved)
            return;
        lock (_changing)
            Save();
    }

    public void Raise(Message message) =>
        Change(() =>
            (All, Earlier) = (
                (All.Count < MostKept ? All : All.RemoveAt(0)).Add(new Alarm(Guid.NewGuid(), message)),
                Earlier + (All.Count < MostKept ? 0 : 1)
            )
        );

    /// <summary>Dismisses an alarm and those before it, but none that came after the page was drawn.</summary>
    public void Dismiss(Guid upTo) =>
        Change(() =>
        {
            if (All.FindIndex(alarm => alarm.Id == upTo) is >= 0 and var last)
                (All, Earlier) = (All.RemoveRange(0, last + 1), 0);
        });

    private void Change(Action change)
    {
        lock (_changing)
        {
            change();
            Save();
        }
        _events.Raise();
    }

    private void Save()
    {
        try
        {
            if (All.IsEmpty)
                File.Delete(_path);
            else
                WriteToDisk(new Saved([.. All.Select(alarm => _t[alarm.Message])], Earlier));
            _areUnsaved = false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The disk may be the very cause. The page shows them all the same.
            _areUnsaved = true;
        }
    }

    private void WriteToDisk(Saved saved)
    {
        using var file = File.OpenHandle(_path, FileMode.Create, FileAccess.Write);
        RandomAccess.Write(file, JsonSerializer.SerializeToUtf8Bytes(saved), 0);
        RandomAccess.FlushToDisk(file);
    }

    private sealed record Saved(string[] Texts, int Earlier);
}

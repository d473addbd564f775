using System.Text;
using System.Text.RegularExpressions;
using GearInspect.Gauges;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Protocols;
using GearInspect.Gauges.Setup;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Station.Settings;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;

namespace GearInspect.Station.Gauges;

/// <summary>Sets a gauge up by listening to it.</summary>
[Authorize(nameof(Right.Manage))]
internal sealed partial class PortsPage(
    GaugeService gauges,
    ProtocolLibrary protocols,
    InstrumentRegister register,
    SettingsRecorder recorder
) : StationPage
{
    /// <summary>The line settings of every known protocol, and the IT-007R's, by their short form.</summary>
    public IReadOnlyDictionary<string, LineSettings> Lines =>
        field ??= protocols
            .Usable()
            .Select(protocol => protocol.Line)
            .Append(new LineSettings(2400, Dtr: true, Rts: true))
            .Append(new LineSettings(115_200, Dtr: true))
            .GroupBy(line => line.ToString())
            .ToDictionary(same => same.Key, same => same.MaxBy(line => (line.Dtr, line.Rts))!);

    public IEnumerable<(string Name, string Device, string Tags)> Ports()
    {
        var used = register
            .Connected()
            .Select(instrument =>
                (instrument.Tag, Port: new PortInfo(instrument.Connection!.Port, PortList.DeviceOf(instrument.Connection.Port)))
            )
            .ToList();
        return PortList
            .Find()
            .Concat(used.Select(own => own.Port))
            .DistinctBy(port => port.Device)
            .Select(port =>
                (port.Name, port.Device, string.Join(", ", used.Where(own => own.Port.Device == port.Device).Select(own => own.Tag)))
            );
    }

    public IEnumerable<string> Profiles => protocols.ProfileNames;

    public string? Port => Fields["port"]?.Trim();

    public PortView? View { get; private set; }

    public byte[] Bytes { get; private set; } = [];

    /// <summary>The newest bytes, a line for each frame, with their terminators shown.</summary>
    public string LastLines =>
        string.Join('\n', AfterTerminator().Split(Encoding.Latin1.GetString(Bytes)).TakeLast(9).Select(Escapes.Show));

    public IReadOnlyList<ProtocolGuess> Guesses { get; private set; } = [];

    public bool SeemsToStream { get; private set; }

    protected override IReadOnlyList<string> Required => ["port", "profile"];

    protected override Right? ToChange => Right.Manage;

    public void OnGet()
    {
        if (Port is null || (View = Show(Watch)) is null)
            return;
        Bytes = View.Traffic.All();
        Guesses = ProtocolGuess.From(Bytes, protocols.Usable());
        SeemsToStream = Guesses is [var best, ..] && GaugeDiscovery.Streams(View, best);
    }

    public IActionResult OnGetLive()
    {
        OnGet();
        return Partial("/Gauges/_Listening.cshtml", this);
    }

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            var (name, json) = await Request.RequiredFileAsync("profile");
            protocols.Add(Path.GetFileNameWithoutExtension(name), json);
            recorder.Note(Me.UserName);
            return LocalRedirect("/ports");
        });

    /// <summary>The new-instrument form, filled in with what the listening showed.</summary>
    public string RegisterLink(ProtocolGuess guess)
    {
        var fields = new DiscoveredGauge(Port!, View!, guess, SeemsToStream).ToFields();
        fields["unit"] = guess.Reading.Unit;
        fields["kind"] = guess.Protocol.IsThermometer ? Fields.NameOf(InstrumentKind.Thermometer) : null;
        return "/new-instrument" + QueryString.Create(fields.Where(field => !string.IsNullOrEmpty(field.Value)));
    }

    private PortView Watch() =>
        gauges.Hub.Watch(
            Fields.Checked(Fields.Problems.Text("field.port", Port, 260)),
            Lines.GetValueOrDefault(Fields["line"] ?? "") ?? Lines.Values.First()
        );

    [GeneratedRegex(@"(?<=[\r\n])(?![\r\n])")]
    private static partial Regex AfterTerminator();
}

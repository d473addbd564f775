using System.Globalization;
using System.Text;
using GearInspect.Gauges.Protocols;
using GearInspect.Inspections.Calculations;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Validation;

/// <summary>One figure from a publication, and how this build gets it.</summary>
internal sealed record PublishedCase(string Subject, string Source, double Expected, double Tolerance, Func<double> Compute);

/// <summary>The cases of the self-test. Gears go in as a user types them, so that reading the input is tested too.</summary>
internal static class PublishedCases
{
    private const string StPlus = "STplus 11.1F (FVA/FZG)",
        Digimatic = "Mitutoyo 4330";

    public static IReadOnlyList<PublishedCase> All { get; } =
    [
        new("Wk · z 24, m 3, x 0.4", "KHK", 32.8266, 1e-4, () => Calc("teeth=24 module=3 shift=0.4").Span!.Nominal),
        new("k · z 27, 20°", "PR-089 (2)", 4, 0, () => Calc("teeth=27 module=2").Span!.K),
        new("Mdr · z 6, m 1, 20°", "PR-089 (4)", 8.3032, 1.2e-4, () => Calc("teeth=6 module=1").Pins!.Nominal),
        new("Mdr · z 7, m 1, 14°30'", "PR-089 (4)", 9.1116, 1.2e-4, () => Calc("teeth=7 module=1 pressureAngle=14°30'").Pins!.Nominal),
        new("Mdr (in) · z 32, dp 4", "Van Keuren", 8.6032, 1e-4, () => Unit.In.FromMm(Calc("teeth=32 dp=4").Pins!.Nominal)),
        new("sc · z 12, m 10, x 0.3", "SDP/SI", 17.8256, 1e-4, () => Calc("teeth=12 module=10 shift=0,3").Chord!.Nominal),
        new("hc · z 12, m 10, x 0.3", "SDP/SI", 13.6657, 1e-4, () => Calc("teeth=12 module=10 shift=0,3").Chord!.Height()),
        new("Wk · z 25, m 5, β 20°, x 0.25, k 5", StPlus, 69.368, 1e-3, () =>
            Calc("teeth=25 module=5 helix=20 shift=0.25 k=5").Span!.Nominal
        ),
        new("Mdk · z 25, m 5, β 20°, x 0.25, D 10", StPlus, 151.343, 1e-3, () =>
            Calc("teeth=25 module=5 helix=20 shift=0.25 pin=10 probe=ball").Pins!.Nominal
        ),
        new("Mdr · z 25, m 5, β 20°, x 0.25, D 10", StPlus, 151.622, 1e-3, () =>
            Calc("teeth=25 module=5 helix=20 shift=0.25 pin=10").Pins!.Nominal
        ),
        new("Wk max · z 16, m 4.5, x 0.1818, c25", StPlus, 34.699, 2e-3, () =>
            UpperSpan(Calc("teeth=16 module=4.5 shift=0.1818 k=3 allowance=c25"))
        ),
        new("Mdr · z -18, m 1, 30°, D 2", "DIN 5480-2", 15.606, 2e-3, () =>
            Calc("teeth=18 module=1 pressureAngle=30 internal=on shift=-0.45 pin=2").Pins!.Nominal
        ),
        new("N · z 120, m 25, β 25°, D 50, k 4", "Mazzo", 366.775, 2e-4, () =>
            Calc("teeth=120 module=25 helix=25 thickness=39.27 pin=50 nearK=4").NearBalls!.Nominal
        ),
        new("digimatic · FFFF001234520", Digimatic, 123.45, 0, () => Decode("digimatic", "FFFF001234520")),
        new("digimatic · FFFF801234544", Digimatic, -1.2345, 0, () => Decode("digimatic", "FFFF801234544")),
        new("mitutoyo · 01A-001.2340", "ASDQMS GageMux", -1.234, 0, () => Decode("mitutoyo", "01A-001.2340")),
        new("vaisala · RH= 21.9 %RH T= 23.9 'C", "Vaisala HMT310", 23.9, 0, () => Decode("vaisala", "RH= 21.9 %RH T= 23.9 'C")),
        new("u (nm) · H.1", "JCGM 100", 32, 0.5, () => UncertaintyBudget.Combine([25, 9.7, 2.9, 16.6])),
    ];

    private static Calculation Calc(string typed)
    {
        var fields = new Fields();
        foreach (var pair in typed.Split(' ').Select(text => text.Split('=')))
            fields[pair[0]] = pair[1];
        return new Calculation(GearForm.ReadCalculation(fields), []);
    }

    private static double UpperSpan(Calculation result) => result.Limits(result.Span!)!.Value.Upper;

    private static double Decode(string protocol, string frame) =>
        new FrameReader(Protocol.BuiltIn.First(known => known.Name == protocol)).Push(Encoding.ASCII.GetBytes(frame + "\r"))
            is [{ Value: { } value }]
            ? double.Parse(value, CultureInfo.InvariantCulture)
            : double.NaN;
}

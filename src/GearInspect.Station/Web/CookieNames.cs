using System.Security.Cryptography;
using System.Text;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Web;

/// <summary>The names of one station's cookies. A browser shares cookies between all ports of a host, so each data folder has its own names.</summary>
internal sealed class CookieNames(DataFolder data)
{
    /// <summary>The language cookie of earlier versions, which holds until the reader picks again.</summary>
    public const string EarlierLanguage = "gearinspect.language";

    // Containers on one host can have the same folder, but differ in their machine names.
    private readonly string _station = Convert.ToHexStringLower(
        SHA256.HashData(Encoding.UTF8.GetBytes($"{Environment.MachineName}|{Path.TrimEndingDirectorySeparator(data.Root)}")),
        0,
        6
    );

    public string Session => $"gearinspect.session.{_station}";

    public string FormToken => $"gearinspect.form.{_station}";

    public string Language => $"gearinspect.language.{_station}";
}

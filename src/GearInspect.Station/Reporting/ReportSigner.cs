using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Runs;
using GearInspect.Reports.Annex2;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Reporting;

/// <summary>Renders reports, signed with the laboratory's certificate if the settings name one. It never falls back to an unsigned one.</summary>
internal sealed class ReportSigner : IDisposable
{
    private readonly X509Certificate2? _certificate;
    private readonly TimeProvider _time;

    public ReportSigner(StationSettings settings, DataFolder data, TimeProvider time)
    {
        _time = time;
        if (settings.SigningCertificate is not { } name)
            return;
        var path = Path.GetFullPath(name, data.Root);
        try
        {
            _certificate = X509CertificateLoader.LoadPkcs12FromFile(path, settings.SigningPassword);
        }
        catch (Exception error) when (error is CryptographicException or IOException or UnauthorizedAccessException)
        {
            throw RefusalException.Invalid("signing.unreadable", path, error.GetBaseException().Message);
        }
        if (!_certificate.HasPrivateKey)
            throw RefusalException.Invalid("signing.noKey", path);
    }

    public byte[] Render(ReportContent content) =>
        _certificate is { } own && (_time.GetUtcNow() > own.NotAfter || _time.GetUtcNow() < own.NotBefore)
            ? throw RefusalException.Conflict("signing.expired", new DateTimeOffset(own.NotBefore), new DateTimeOffset(own.NotAfter))
            : Annex2Report.Render(content, _certificate);

    public void Dispose() => _certificate?.Dispose();
}

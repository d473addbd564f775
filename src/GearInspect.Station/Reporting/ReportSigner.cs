using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Runs;
using GearInspect.Reports.Annex2;
using GearInspect.Reports.Lots;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Reporting;

/// <summary>Renders reports and the certificates of lots, signed with the laboratory's certificate if the settings name one. It never falls back to an unsigned one.</summary>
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

    public byte[] Render(ReportContent content) => Annex2Report.Render(content, InDate());

    public byte[] Render(CertificateContent content) => LotCertificateForm.Render(content, InDate());

    public void Dispose() => _certificate?.Dispose();

    private X509Certificate2? InDate()
    {
        var now = _time.GetUtcNow();
        if (_certificate is { } own && (now > own.NotAfter || now < own.NotBefore))
            throw RefusalException.Conflict("signing.expired", new DateTimeOffset(own.NotBefore), new DateTimeOffset(own.NotAfter));

        return _certificate;
    }
}

using GearInspect.Records.Audit;

namespace GearInspect.Station.Audit;

/// <summary>How far the verification that was asked for on the page has come. Years of records take a minute or more.</summary>
internal sealed class VerifyProgress(Verifier verifier)
{
    private volatile int _percent = -1;

    /// <summary>Null while none is running.</summary>
    public int? Percent => _percent is >= 0 and var percent ? percent : null;

    public Verification Run()
    {
        try
        {
            return verifier.Verify(share => _percent = (int)(100 * share));
        }
        finally
        {
            _percent = -1;
        }
    }
}

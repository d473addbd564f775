namespace GearInspect.Station.Web;

/// <summary>Lets one request at a time hold an uploaded file in memory, from when it takes the turn until it ends.</summary>
internal sealed class UploadTurn : IDisposable
{
    private const long HeapWorthCollecting = 100 * 1024 * 1024;

    private static readonly SemaphoreSlim Turn = new(1);

    private bool _isHeld;

    /// <summary>A request that has the turn keeps it.</summary>
    public static async Task TakeAsync(HttpContext http)
    {
        var own = http.RequestServices.GetRequiredService<UploadTurn>();
        if (own._isHeld)
            return;

        await Turn.WaitAsync(http.RequestAborted);
        own._isHeld = true;

        // Pictures are decoded outside the heap, where the collector does not see that the last file's garbage is in the way.
        if (GC.GetTotalMemory(forceFullCollection: false) > HeapWorthCollecting)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    public void Dispose()
    {
        if (_isHeld)
            Turn.Release();
        _isHeld = false;
    }
}

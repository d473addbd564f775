using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

internal sealed class RecallPage(InstrumentRegister register, Recall recall) : StationPage
{
    public RegisterEntry Entry => field ??= register.Get((string)RouteData.Values["tag"]!);

    public RecallList? Found { get; private set; }

    public void OnGet()
    {
        if (!Fields.IsOn("foundError") && Entry.Standing().All(entry => entry.FoundError is null))
            return;
        var (error, since) = (Fields.Number("foundError"), Fields.Date("since"));
        if ((Found = Show(() => recall.For(Entry.Instrument.Tag, Fields.Checked(error), since))) is null)
            return;
        Fields.Set("foundError", Found.Error, T);
        Fields.Set("since", Found.Since, T);
    }
}

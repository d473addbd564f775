using GearInspect.Inspections.Calculations;
using GearInspect.Records.Registers;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Calculator;

internal sealed class CalculatorPage(InstrumentRegister instruments) : StationPage
{
    protected override IReadOnlyList<string> Required => ["teeth"];

    public Calculation? Result { get; private set; }

    public void OnGet()
    {
        if (!Request.QueryString.HasValue)
            (Fields["teeth"], Fields["module"]) = ("24", "2");
        Result = Show(() => new Calculation(GearForm.ReadCalculation(Fields), instruments.PinSizes()));
    }

    public IActionResult OnGetPreview()
    {
        OnGet();
        return Partial("/Calculator/_Result.cshtml", this);
    }
}

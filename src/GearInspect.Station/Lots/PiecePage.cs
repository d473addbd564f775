using GearInspect.Records.Pieces;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Mvc;

namespace GearInspect.Station.Lots;

/// <summary>One piece's whole history.</summary>
internal sealed class PiecePage(PieceBook pieces) : StationPage
{
    public NamedPiece Named => field ??= pieces.Get(Fields["part"], Fields["lot"], Fields["serial"]);

    protected override Right? ToChange => Right.Inspect;

    public IActionResult OnGet() => Page();
}

using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>Notices a table of measurements whose rows are of several characteristics, which no one chart can describe.</summary>
internal static class MixedRows
{
    private const int MostNamed = 5;

    private static readonly Column Naming = new(
        "characteristic",
        Aliases: ColumnMaker.Split("característica, cota, verificação, dimensão, parâmetro, check, feature, dimension, parameter")
    );

    public static IEnumerable<Message> Warnings(Table table) =>
        from header in table.Layout.Headers
        from heading in header.Unused
        where Naming.Fit(heading) != HeaderFit.None
        let names = header
            .Body.Select(row => row[heading.Place].Brief())
            .Where(name => name.Length > 0)
            .DistinctBy(name => name.Fold())
            .Take(MostNamed)
            .ToList()
        where names.Count > 1
        select new Message("exchange.mixedRows", heading.Name, names);
}

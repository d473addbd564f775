using GearInspect.Reports.Layout;

namespace GearInspect.Reports.Pdf;

/// <summary>Deals a form's rows onto pages.</summary>
internal sealed class Paginator(Typesetter typesetter, double pageHeight)
{
    public const double SectionGap = 4;

    /// <returns>For each page, its rows and how far each lies below the page's header.</returns>
    public List<List<(SetRow Row, double Top)>> Deal(IEnumerable<Section> sections)
    {
        List<List<(SetRow, double)>> pages =
        [
            [],
        ];
        var top = 0.0;
        foreach (var section in sections)
        {
            Row?[] heads =
            [
                section.Title is null ? null : new Row(new Cell(section.Title, Tone: Tone.SectionHead, Size: 8.5)),
                section.Columns,
            ];
            var head = heads.OfType<Row>().SelectMany(typesetter.Set).ToList();
            var headIsDue = true;
            foreach (var group in Groups(section.Rows.SelectMany(typesetter.Set)))
            {
                var needed = group.Sum(row => row.Height) + (headIsDue ? SectionGap + head.Sum(row => row.Height) : 0);
                if (top > 0 && top + needed > pageHeight)
                {
                    pages.Add([]);
                    (top, headIsDue) = (0, true);
                }
                if (headIsDue)
                    top += SectionGap;
                foreach (var row in headIsDue ? head.Concat(group) : group)
                {
                    pages[^1].Add((row, top));
                    top += row.Height;
                }
                headIsDue = false;
            }
        }
        return pages;
    }

    private IEnumerable<List<SetRow>> Groups(IEnumerable<SetRow> rows)
    {
        List<SetRow> group = [];
        foreach (var row in rows)
        {
            group.Add(row);
            if (row.KeepWithNext && group.Sum(kept => kept.Height) < pageHeight / 3)
                continue;
            yield return group;
            group = [];
        }
        if (group.Count > 0)
            yield return group;
    }
}

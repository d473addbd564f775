using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Tables;
using GearInspect.Station.Web;
using Microsoft.Extensions.Primitives;

namespace GearInspect.Station.Exchange;

/// <summary>One import under way: its rows, what it has done, and what is wrong, by row.</summary>
internal sealed class ImportJob(Table table, string reason, Person by)
{
    private readonly List<Message> _causes = [.. table.Problems];

    public Table Table => table;

    public string Reason => reason;

    public Person By => by;

    public List<ImportLine> Lines { get; } = [];

    /// <summary>A line break inside a cell is the spreadsheet's layout, so it becomes a space.</summary>
    public static Fields FieldsOf(TableRow row) =>
        new(
            row.Cells.Select(cell => KeyValuePair.Create(cell.Key, new StringValues(cell.Value.ReplaceLineEndings(" ").Replace('\t', ' '))))
        );

    public void Note(int row, string name, ImportEffect effect) => Lines.Add(new ImportLine(row, name, effect));

    /// <summary>The rows of each instrument or part. A later row may leave the shared columns empty, but not say otherwise.</summary>
    public IEnumerable<(Fields Shared, List<TableRow> Rows)> Groups(IReadOnlyList<Column> shared)
    {
        foreach (
            var rows in table
                .Rows.GroupBy(row => row.Cells.GetValueOrDefault(shared[0].Name)?.ToUpperInvariant() ?? $"\0{row.Number}")
                .Select(same => same.ToList())
        )
        {
            var (fields, before) = (FieldsOf(rows[0]), _causes.Count);
            foreach (var (row, column) in rows.Skip(1).SelectMany(row => shared.Skip(1).Select(column => (row, column.Name))))
            {
                if (row.Cells.TryGetValue(column, out var text) && text != rows[0].Cells.GetValueOrDefault(column) && !rows[0].IsBad)
                    _causes.Add(new Message("table.cell", row.Number, column, new Message("exchange.differs", rows[0].Number)));
            }
            if (_causes.Count == before && !rows.Exists(row => row.IsBad))
                yield return (fields, rows);
        }
    }

    /// <summary>Runs one row's action. A refusal is kept under the row's number, with the column where its cause names one.</summary>
    public bool Try(int row, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (RefusalException refusal)
        {
            _causes.AddRange(
                refusal.Causes.Select(cause =>
                    ColumnOf(cause) is { } column ? new Message("table.cell", row, column, cause) : new Message("exchange.row", row, cause)
                )
            );
            return false;
        }
    }

    public void ThrowIfAny()
    {
        if (table.Rows.Count == 0)
            throw RefusalException.Invalid("exchange.empty");
        if (_causes.Count > 0)
            throw new RefusalException(
                RefusalKind.Invalid,
                [new Message("exchange.nothing"), .. _causes.OrderBy(cause => cause.Values[0])]
            );
    }

    private static string? ColumnOf(Message cause) =>
        cause.Code switch
        {
            "instrument.range" => "rangeMin",
            "instrument.unit" => "unit",
            "instrument.tag" or "instrument.fixed" => "tag",
            "calibration.future" => "calibratedOn",
            "calibration.dates" => "dueOn",
            "exchange.otherCertificate" => "certificate",
            "gauge.unknownProtocol" or "gauge.wrongKind" => "protocol",
            "gauge.channel" or "gauge.channelTaken" => "channel",
            "gauge.portShared" or "gauge.simulatedPort" => "port",
            "part.moduleOrDp" => "module",
            "part.limitOrder" or "part.negativeSize" or "part.impossibleLimit" => "lower",
            "part.readings" => "readings",
            "gear.pinTooSmall" or "gear.pinTooLarge" or "gear.pinDiameter" => "pin",
            "gear.allowanceCode" or "part.allowanceOrder" => "allowance",
            _ => cause
                .Values.OfType<Message>()
                .Select(field => field.Code)
                .Append(cause.Code)
                .Select(code => code[(code.IndexOf('.', StringComparison.Ordinal) + 1)..])
                .FirstOrDefault(name =>
                    Exporter.ColumnsOf(Sheet.Instruments).Concat(Exporter.ColumnsOf(Sheet.Parts)).Any(column => column.Name == name)
                ),
        };
}

using System.Globalization;
using ExcelNumberFormat;

namespace GearInspect.Exchange.Tables;

/// <summary>What a workbook's number stands for. A date or a duration is a number of days.</summary>
internal enum NumberMeaning
{
    Number,
    Date,
    Duration,
}

/// <summary>Writes out a workbook's numbers when they are needed, so that a cell keeps only the number.</summary>
internal sealed class CellFormat(NumberMeaning meaning, string? code)
{
    // Excel takes no longer format.
    public const int MaxLength = 255;

    // The days of the years 100 to 9999, counted as a workbook does.
    private const double FirstDay = -657_434;
    private const double LastDay = 2_958_465;

    private readonly NumberFormat? _format = code is null or "" or "General" or "@" ? null : new NumberFormat(code);

    /// <summary>A number that is no day of the calendar stays a number, whatever its format.</summary>
    public CellKind KindOf(double number) => ValueOf(number) is double ? CellKind.Number : CellKind.Moment;

    /// <summary>The value in its invariant form.</summary>
    public string TextOf(double number)
    {
        var invariant = CultureInfo.InvariantCulture;
        return ValueOf(number) switch
        {
            DateTime { Year: <= 1900 } time => time.ToString("HH:mm:ss", invariant),
            DateTime moment => moment.ToString(moment == moment.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", invariant),
            TimeSpan span => TimeSpan.FromSeconds(Math.Round(span.TotalSeconds)).ToString("c"),
            _ => number.ToString("G15", invariant),
        };
    }

    /// <summary>The value as the sheet shows it, or null if there is no format that can show it.</summary>
    public string? Show(double number)
    {
        try
        {
            return _format is { IsValid: true } ? _format.Format(ValueOf(number), CultureInfo.InvariantCulture).Trim() : null;
        }
        catch (Exception error)
            when (error is ArithmeticException or ArgumentException or InvalidOperationException or IndexOutOfRangeException)
        {
            return null;
        }
    }

    private object ValueOf(double number)
    {
        if (meaning == NumberMeaning.Number || number is not (>= FirstDay and <= LastDay))
            return number;

        return meaning == NumberMeaning.Date
            ? DateTime.FromOADate(number)
            : TimeSpan.FromMilliseconds(Math.Round(number * TimeSpan.MillisecondsPerDay));
    }
}

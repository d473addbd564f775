using System.Text;
using GearInspect.Gears;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Input;

/// <summary>Collects everything that is wrong with an input, so that one refusal can name it all. Fields are keys of texts.</summary>
internal sealed class Problems
{
    public const int TagLength = 40,
        NameLength = 120,
        NoteLength = 2000;

    private const decimal LargestNumber = 100_000;

    private readonly List<Message> _causes = [];

    public int Count => _causes.Count;

    public IReadOnlyList<Message> Causes => _causes;

    public void Add(string code, params object[] values) => _causes.Add(new Message(code, values));

    public void Add(Message cause) => _causes.Add(cause);

    public bool Require(bool holds, string code, params object[] values)
    {
        if (!holds)
            Add(code, values);
        return holds;
    }

    public T Required<T>(string field, T? value)
        where T : struct
    {
        Require(
            value is not null && (value is not Enum choice || Enum.IsDefined(choice.GetType(), choice)),
            "input.required",
            new Message(field)
        );
        return value.GetValueOrDefault();
    }

    public bool Between(string field, int value, int least, int most) =>
        Require(value >= least && value <= most, "input.between", new Message(field), least, most);

    /// <summary>Trimmed text that must be there.</summary>
    public string Text(string field, string? value, int maxLength = NameLength)
    {
        Require(!string.IsNullOrWhiteSpace(value), "input.required", new Message(field));
        return Optional(field, value, maxLength);
    }

    /// <summary>Trimmed text, empty when left out. Only a note may have line breaks.</summary>
    public string Optional(string field, string? value, int maxLength = NameLength)
    {
        var text = (value ?? "").Trim().ReplaceLineEndings("\n");
        if (!Require(text.Length <= maxLength, "input.tooLong", new Message(field), maxLength))
            return "";
        var printable = text.EnumerateRunes()
            .All(rune =>
                rune.Value is not (0xFFFD or 0xFFFE or 0xFFFF)
                && (!Rune.IsControl(rune) || (maxLength == NoteLength && rune.Value is '\n' or '\t'))
            );
        return Require(printable, "input.control", new Message(field)) ? text.Normalize() : "";
    }

    /// <summary>A name by which records find one another. Any run of spaces is one space, since nobody can see the difference.</summary>
    public string Name(string field, string? value, bool isRequired = true)
    {
        var text = isRequired ? Text(field, value) : Optional(field, value);
        return string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>A size, a limit or a reading. Stored values are whole millionths.</summary>
    public bool Number(string field, decimal? value, int decimals = 6) =>
        Require(
            value is not { } number || (Math.Abs(number) <= LargestNumber && Math.Round(number, decimals) == number),
            "input.numberSize",
            new Message(field),
            LargestNumber,
            decimals
        );

    /// <summary>Runs a piece of geometry, or other checking, and keeps its refusal as a cause.</summary>
    public T? Try<T>(Func<T> attempt, Unit unit = Unit.Mm)
    {
        try
        {
            return attempt();
        }
        catch (GearException error)
        {
            Add(Message.From(error.Note, unit));
        }
        catch (RefusalException refusal)
        {
            _causes.AddRange(refusal.Causes);
        }
        return default;
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
            throw new RefusalException(RefusalKind.Invalid, [.. _causes.DistinctBy(cause => (cause.Code, Flat(cause)))]);
    }

    /// <summary>A text that is equal for messages that say the same.</summary>
    public static string Flat(object value) =>
        value switch
        {
            Message message => $"{message.Code}({string.Join('|', message.Values.Select(Flat))})",
            IEnumerable<object> items => string.Join(',', items.Select(Flat)),
            _ => $"{value}",
        };
}

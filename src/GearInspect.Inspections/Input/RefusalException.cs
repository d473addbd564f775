using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Input;

internal enum RefusalKind
{
    Invalid,
    Conflict,
    NotFound,
    Unavailable,
}

/// <summary>An action was not carried out, and nothing was changed. It names every cause that was found.</summary>
internal sealed class RefusalException(RefusalKind kind, params IReadOnlyList<Message> causes)
    : Exception(string.Join("; ", causes.Select(cause => $"{cause.Code}({string.Join(", ", cause.Values)})")))
{
    public RefusalKind Kind => kind;

    public IReadOnlyList<Message> Causes => causes;

    public static RefusalException Invalid(string code, params object[] values) => new(RefusalKind.Invalid, new Message(code, values));

    public static RefusalException Conflict(string code, params object[] values) => new(RefusalKind.Conflict, new Message(code, values));

    public static RefusalException NotFound(string code, params object[] values) => new(RefusalKind.NotFound, new Message(code, values));
}

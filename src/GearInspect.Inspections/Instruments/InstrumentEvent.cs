namespace GearInspect.Inspections.Instruments;

internal enum InstrumentChange
{
    Registered,
    Edited,
    OutOfService,
    BackInService,
    Note,
    FailedCheck,
}

internal enum InstrumentStatus
{
    InService,
    DueSoon,
    Overdue,
    OutOfService,
    Unfit,
}

/// <summary>One line of an instrument's history, with the instrument as it was left.</summary>
internal sealed record InstrumentEvent : IAppendOnly
{
    public required Guid Id { get; init; }
    public required Guid InstrumentId { get; init; }
    public required InstrumentChange Change { get; init; }
    public required Instrument After { get; init; }
    public string Reason { get; init; } = "";
    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }
}

/// <summary>The PDF of a certificate, as the calibration laboratory sent it.</summary>
internal sealed record CertificateFile : IAppendOnly
{
    public const int MaxMegabytes = 20,
        MaxBytes = MaxMegabytes * 1024 * 1024;

    /// <summary>The calibration's own.</summary>
    public required Guid Id { get; init; }

    public required byte[] Pdf { get; init; }
    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }
}

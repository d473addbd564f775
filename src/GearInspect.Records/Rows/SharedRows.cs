using GearInspect.Inspections;

namespace GearInspect.Records.Rows;

/// <summary>A station of a shared database. Its code is its own for good, because its report numbers and its chain carry it.</summary>
internal sealed record KnownStation(string Code, string PublicKey, DateTimeOffset JoinedAt);

/// <summary>A part revision or a laboratory entry that came with a move, where the shared database had its own. It stays for its reports, and is never in force.</summary>
internal sealed record SetAside(Guid Id, string Name) : IAppendOnly;

using GearInspect.Inspections;
using Microsoft.AspNetCore.Identity;

namespace GearInspect.Records.Rows;

internal enum Role
{
    Operator,
    Manager,
    Auditor,
    Admin,
}

internal sealed class Account : IdentityUser<Guid>
{
    public string FullName { get; set; } = "";
    public string? Snqc { get; set; }
    public Role Role { get; set; }

    /// <summary>Accounts are never deleted: records name them.</summary>
    public bool IsDisabled { get; set; }

    public Person ToPerson() => new(UserName ?? "", FullName, Snqc);
}

/// <summary>A bearer token. Only its hash is kept.</summary>
internal sealed class ApiToken
{
    public required Guid Id { get; init; }
    public required Guid AccountId { get; init; }
    public required string Sha256 { get; init; }

    /// <summary>Its last characters, by which a person tells tokens apart.</summary>
    public required string Ending { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }
    public DateTimeOffset? RevokedAt { get; set; }
}

using System.Collections.Concurrent;
using GearInspect.Records.Rows;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace GearInspect.Station.Tests;

/// <summary>Hashing is slow on purpose, and the tests use a few passwords many times. This does the real work once for each question.</summary>
internal sealed class RememberingHasher(IOptions<PasswordHasherOptions> options) : PasswordHasher<Account>(options)
{
    private static readonly ConcurrentDictionary<string, string> Hashes = [];
    private static readonly ConcurrentDictionary<(string Hash, string Password), PasswordVerificationResult> Results = [];

    public override string HashPassword(Account user, string password) => Hashes.GetOrAdd(password, _ => base.HashPassword(user, password));

    public override PasswordVerificationResult VerifyHashedPassword(Account user, string hashedPassword, string providedPassword) =>
        Results.GetOrAdd((hashedPassword, providedPassword), _ => base.VerifyHashedPassword(user, hashedPassword, providedPassword));
}

using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using GearInspect.Inspections;
using GearInspect.Records.Queries;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;

namespace GearInspect.Records.Accounts;

/// <summary>Bearer tokens. A token has its owner's rights as they are now, and is shown only once.</summary>
internal sealed class TokenBook(RecordStore store, StationClock clock)
{
    public string Create(string userName, Person by) => store.Write(by, db =>
        {
            var token = "gi_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
            db.Add(
                new ApiToken
                {
                    Id = Guid.CreateVersion7(),
                    AccountId = db.Account(userName).Id,
                    Sha256 = Hash(token),
                    Ending = token[^6..],
                    CreatedAt = clock.Now,
                }
            );
            return token;
        });

    public Account? OwnerOf(string token) =>
        store.Read(db =>
        {
            var hash = Hash(token);
            return db.Users.FirstOrDefault(account =>
                !account.IsDisabled && db.Tokens.Any(row => row.Sha256 == hash && row.RevokedAt == null && row.AccountId == account.Id)
            );
        });

    public IReadOnlyList<ApiToken> InForce(Guid accountId) =>
        store.Read(db =>
            db.Tokens.Where(row => row.AccountId == accountId && row.RevokedAt == null).OrderBy(row => row.CreatedAt).ToList()
        );

    /// <summary>Revokes one of an account's tokens, or all of them.</summary>
    /// <returns>How many.</returns>
    public int Revoke(string userName, Guid? tokenId, Person by) => store.Write(by, db =>
        {
            var owner = db.Account(userName).Id;
            var tokens = db
                .Tokens.AsTracking()
                .Where(row => row.AccountId == owner && row.RevokedAt == null && (tokenId == null || row.Id == tokenId))
                .ToList();
            tokens.ForEach(token => token.RevokedAt = clock.Now);
            return tokens.Count;
        });

    private static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}

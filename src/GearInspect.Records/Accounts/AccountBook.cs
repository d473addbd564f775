using System.Text.RegularExpressions;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Records.Queries;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;
using Microsoft.AspNetCore.Identity;

namespace GearInspect.Records.Accounts;

internal sealed record AccountInput(string? FullName, Role? Role, string? Snqc = null, bool IsDisabled = false);

/// <summary>Keeps accounts, one transaction for each change. Signing in to them is ASP.NET Core Identity's job.</summary>
internal sealed partial class AccountBook(RecordStore store, IPasswordHasher<Account> hasher)
{
    /// <summary>Length, not character classes: the password is typed at a bench, often with one hand.</summary>
    public const int MinPassword = 10,
        MaxPassword = 200;

    public bool Any() => store.Read(db => db.Users.Any());

    public IReadOnlyList<Account> All() => store.Read(db => db.Users.OrderBy(row => row.NormalizedUserName).ToList());

    public Account Get(string userName) => store.Read(db => db.Account(userName));

    /// <param name="onlyIfFirst">For the first-run page: refuse if any account exists.</param>
    public Account Add(string? userName, AccountInput input, string? password, Person by, bool onlyIfFirst = false)
    {
        var (problems, name) = (new Problems(), userName?.Trim() ?? "");
        var account = new Account
        {
            Id = Guid.CreateVersion7(),
            UserName = name,
            NormalizedUserName = RecordsDb.KeyOf(name),
            LockoutEnabled = true,
        };
        problems.Require(UserName().IsMatch(name), "account.name");
        Describe(account, input, problems);
        account.PasswordHash = Hash(account, password, problems);
        return store.Write(by, db =>
        {
            if (onlyIfFirst && db.Users.Any())
                throw RefusalException.Conflict("account.notFirst");
            if (db.Users.Any(row => row.NormalizedUserName == account.NormalizedUserName))
                throw RefusalException.Conflict("account.exists", name);
            return db.Add(Restamped(account)).Entity;
        });
    }

    public Account Update(string userName, AccountInput input, Person by) => store.Write(by, db =>
        {
            var (account, problems) = (db.Attach(db.Account(userName)).Entity, new Problems());
            var wasLastAdmin =
                account is { Role: Role.Admin, IsDisabled: false } && db.Users.Count(row => row.Role == Role.Admin && !row.IsDisabled) == 1;
            Describe(account, input, problems);
            problems.Require(!wasLastAdmin || account is { Role: Role.Admin, IsDisabled: false }, "account.lastAdmin");
            problems.ThrowIfAny();
            return Restamped(account);
        });

    /// <summary>Also ends a lockout.</summary>
    public Account SetPassword(string userName, string? password, Person by)
    {
        // Hashed before the transaction: it is slow on purpose, and readings would wait.
        var hash = Hash(Get(userName), password, new Problems());
        return store.Write(by, db =>
        {
            var account = db.Attach(db.Account(userName)).Entity;
            (account.PasswordHash, account.LockoutEnd, account.AccessFailedCount) = (hash, null, 0);
            return Restamped(account);
        });
    }

    private static void Describe(Account account, AccountInput input, Problems problems)
    {
        account.FullName = problems.Text("field.fullName", input.FullName);
        account.Snqc = problems.Optional("field.snqc", input.Snqc, Problems.TagLength) is { Length: > 0 } snqc ? snqc : null;
        (account.Role, account.IsDisabled) = (problems.Required("field.role", input.Role), input.IsDisabled);
    }

    /// <summary>A new security stamp ends the account's sessions.</summary>
    private static Account Restamped(Account account)
    {
        (account.SecurityStamp, account.ConcurrencyStamp) = (Guid.NewGuid().ToString(), Guid.NewGuid().ToString());
        return account;
    }

    private string Hash(Account account, string? password, Problems problems)
    {
        problems.Require(password is { Length: >= MinPassword and <= MaxPassword }, "account.password", MinPassword, MaxPassword);
        problems.ThrowIfAny();
        return hasher.HashPassword(account, password!);
    }

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9._@-]{0,39}\z")]
    private static partial Regex UserName();
}

using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace GearInspect.Records.Engines;

/// <summary>Remembers how this process's writes went, so that an engine need not try one to know that it can write.</summary>
/// <param name="isStorageFailure">Tells a full or read-only database from a statement that was merely wrong.</param>
internal sealed class WriteLog(TimeProvider time, Func<DbException, bool> isStorageFailure)
    : IDbCommandInterceptor, IDbTransactionInterceptor
{
    /// <summary>
    /// A small trial can succeed where a real write has failed, so a failure stands this long before a trial can lift it.
    /// </summary>
    public static readonly TimeSpan FailureLife = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan ProofLife = TimeSpan.FromSeconds(5);

    private volatile Event? _failure;
    private volatile Event? _success;

    public bool HasFailed => _failure is not null;

    public bool HasRecentSuccess => _success is { } success && time.GetElapsedTime(success.Stamp) < ProofLife;

    /// <summary>The database's own words for a failure that still stands.</summary>
    public string? RecentFailure => _failure is { } failure && time.GetElapsedTime(failure.Stamp) < FailureLife ? failure.Text : null;

    public void TrialSucceeded()
    {
        _failure = null;
        _success = new Event(time.GetTimestamp(), "");
    }

    public void TransactionCommitted(DbTransaction transaction, TransactionEndEventData eventData) =>
        _success = new Event(time.GetTimestamp(), "");

    public void TransactionFailed(DbTransaction transaction, TransactionErrorEventData eventData) => Note(eventData.Exception);

    public void CommandFailed(DbCommand command, CommandErrorEventData eventData) => Note(eventData.Exception);

    public void Note(Exception error)
    {
        if (error is DbException failure && isStorageFailure(failure))
            _failure = new Event(time.GetTimestamp(), failure.Message);
    }

    private sealed record Event(long Stamp, string Text);
}

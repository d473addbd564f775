namespace GearInspect.Records.Queries;

/// <summary>A report that holds the sought texts. <paramref name="Place"/> rises with the time of issue.</summary>
internal sealed record SearchHit(long Place, Guid Id);

/// <summary>
/// Trigram indexes on <see cref="ReportWords"/>, which keep a search for any part of a word quick however many reports there are.
/// They only narrow the search: each report is still compared with the filter. PostgreSQL uses its index unasked.
/// </summary>
internal static class SearchIndex
{
    private const int Trigram = 3;

    /// <summary>SQLite's FTS5. Its row id is the time of issue, so hits come newest first with no sorting, and dates are a range of ids.</summary>
    /// <returns>Null where the index cannot help.</returns>
    public static IQueryable<SearchHit>? Hits(
        RecordsDb db,
        IEnumerable<(string? Column, string Text)> sought,
        DateTimeOffset? from,
        DateTimeOffset? before
    )
    {
        static long Place(DateTimeOffset instant) => 100 * Math.Clamp((instant - DateTimeOffset.UnixEpoch).Ticks, 0, long.MaxValue / 100);
        var phrases = string.Join(
            " AND ",
            from term in sought
            where term.Text.EnumerateRunes().Count() >= Trigram
            select $"{(term.Column is null ? "" : $"\"{term.Column}\" : ")}\"{term.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        );
        return db is SharedDb || phrases.Length == 0
            ? null
            : db.Database.SqlQuery<SearchHit>(
                $"""
                SELECT f.rowid AS Place, r.Id FROM ReportIndex f CROSS JOIN Reports r ON r.IssuedAt = f.rowid / 1000 AND r.Sequence % 1000 = f.rowid % 1000
                WHERE ReportIndex MATCH {phrases} AND f.rowid >= {Place(from ?? DateTimeOffset.MinValue)} AND f.rowid < {Place(
                    before ?? DateTimeOffset.MaxValue
                )}
                """
            );
    }
}

using System.Security.Cryptography;
using System.Text.Json;
using GearInspect.Inspections.Input;
using GearInspect.Records.Store;

namespace GearInspect.Station.Web;

/// <summary>
/// A form that edits a record sends back all of its fields, so one left open in an old tab would undo what was changed since.
/// Such a form carries a mark of the record as it was shown, and is refused once that is out of date.
/// </summary>
internal static class ShownVersion
{
    public const string Field = "shownVersion";

    public const string Header = "X-Shown-Version";

    public const string Outdated = "form.outdated";

    public static string Of(object record) => Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(record)));

    /// <summary>Compares and changes in one turn to write. A script that sends no mark is not compared.</summary>
    /// <param name="current">Reads what the form was marked with, as it is now.</param>
    public static T EditAsShown<T>(this RecordStore store, Fields fields, Func<object> current, Func<T> edit)
    {
        return store.Batch(CompareAndEdit, keep: _ => true);

        T CompareAndEdit()
        {
            if (fields[Field] is { } shown && shown != Of(current()))
                throw RefusalException.Conflict(Outdated);

            return edit();
        }
    }
}

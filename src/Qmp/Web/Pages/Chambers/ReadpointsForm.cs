using Qmp.Records.Chambers;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Chambers;

/// <param name="Serials">As they were typed.</param>
internal sealed record TypedReadpoint(
    bool? Ticked,
    double? At,
    int? Failed,
    int? Removed,
    string? Serials = null,
    int? Version = null
)
{
    public bool HasFindings() => Failed is not (null or 0) || Removed is not (null or 0) || Serials is not null;
}

/// <param name="Rows">By the lot's id.</param>
internal sealed record ReadpointsForm(
    DateOnly? ObservedOn,
    bool? Complete,
    IReadOnlyDictionary<string, TypedReadpoint>? Rows
)
{
    public List<string> Keys(Func<TypedReadpoint, bool> wanted) =>
        [.. Rows?.Where(row => wanted(row.Value)).Select(row => row.Key) ?? []];

    public List<string> Ticked() => Keys(row => row.Ticked == true);

    public RecordReadpoints.Request AsRequest() => new(Ticked().ConvertAll(RowOf), Complete);

    private RecordReadpoints.Row RowOf(string lot)
    {
        var typed = Rows![lot];
        return new()
        {
            Lot = lot,
            Version = typed.Version,
            At = typed.At,
            Failed = typed.Failed,
            Removed = typed.Removed,
            Serials = SerialList.Split(typed.Serials),
            ObservedOn = ObservedOn,
        };
    }
}

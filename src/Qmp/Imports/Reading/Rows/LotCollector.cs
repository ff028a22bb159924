using Qmp.Input;
using Qmp.Lots;

namespace Qmp.Imports.Reading;

/// <summary>Brings each lot's rows together, in whatever order and on whatever sheets they stand.</summary>
internal sealed class LotCollector(ReadingOptions options, Remarks remarks)
{
    private const int MostCompared = 24;

    private readonly Dictionary<(string Technology, string Lot, Stress Stress, Conditions Conditions), Draft> drafts = [];
    private readonly Dictionary<string, string> technologies = [];
    private readonly Dictionary<string, string> spellings = [];
    private (LotRow Lot, Draft Draft)? last;
    private int readpoints;

    /// <param name="isSound">False if the row had a problem. The lot's counts may then fail to add up for that reason alone.</param>
    public void Add(LotRow lot, TableRow row, RowResults results, bool isSound)
    {
        if (lot.Details is not { } details)
        {
            return;
        }

        var draft = ReferenceEquals(last?.Lot, lot) ? last!.Value.Draft : DraftOf(lot, details, row);
        last = (lot, draft);
        draft.IsSound &= isSound;
        draft.Units ??= results.Units;
        draft.Readpoints.AddRange(results.Readpoints);
        if (results.Note is not null)
        {
            draft.Details = draft.Details with { Note = Notes.Join(draft.Details.Note, results.Note) };
        }

        if ((readpoints += results.Readpoints.Count) > FileLimits.Readpoints)
        {
            remarks.Stop(FileLimits.Beyond($"{FileLimits.Readpoints:N0} readpoints"));
        }
    }

    public List<FileLot> Finish()
    {
        QuestionSplits();
        List<FileLot> lots = new(drafts.Count);
        var counts = new LotCounts(options, remarks);
        foreach (var draft in drafts.Values.Where(draft => draft.IsSound))
        {
            if (draft.Details.Note?.Length > Checks.NoteLength)
            {
                remarks.Refuse(draft.Source, null, $"This lot's notes are together over the limit of {Checks.NoteLength} characters.");
            }

            if (counts.AddUp(draft.Readpoints, draft.Units, draft.Source, draft.Layout) is var (units, added))
            {
                lots.Add(new(draft.Technology, draft.Details with { Units = units }, draft.IsDated, draft.Status, draft.Source, added));
            }
        }

        return lots;
    }

    /// <summary>A condition left out or mistyped on one row would make two lots of one, and credit its hours twice. Two real lots mostly share a readpoint.</summary>
    private void QuestionSplits()
    {
        var namesakes = drafts.Where(each => each.Value.IsSound).GroupBy(each => (each.Key.Technology, each.Key.Lot, each.Key.Stress, each.Value.Details.Started), each => each.Value);
        foreach (var runs in namesakes.Where(runs => runs.Count() > 1).Select(runs => runs.Take(MostCompared).ToList()))
        {
            foreach (var (first, second) in runs.SelectMany((first, index) => runs.Skip(index + 1), (first, second) => (first, second))
                .Where(pair => !pair.first.Readpoints.IntersectBy(pair.second.Readpoints.Select(each => each.Readpoint.At), each => each.Readpoint.At).Any()))
            {
                var seen = $"Lot {Typed.Quoted(first.Details.Lot)} has {second.Details.Conditions} here, but {first.Details.Conditions} at {first.Source}.";
                if (first.Details.Conditions.MayBe(second.Details.Conditions) && options.BlankDetails != BlankDetails.Empty)
                {
                    first.IsSound = second.IsSound = false;
                    remarks.Refuse(second.Source, null, $"{seen} If these are one lot, fill in the blank. If they are two, give --blank-details empty.");
                }
                else
                {
                    remarks.Notice(second.Source, null, $"{seen} They were read as two lots.", "split");
                }
            }
        }
    }

    private Draft DraftOf(LotRow lot, LotDetails details, TableRow row)
    {
        if (!spellings.TryGetValue(lot.Technology, out var technology))
        {
            technologies.TryAdd(Names.Key(lot.Technology), lot.Technology);
            spellings[lot.Technology] = technology = technologies[Names.Key(lot.Technology)];
        }

        var key = (technology, Names.Key(details.Lot), details.Stress, details.Conditions);
        if (!drafts.TryGetValue(key, out var draft))
        {
            return drafts[key] = new(technology, row.Source, row.Layout) { Details = details, IsDated = lot.IsDated, Status = lot.Status };
        }

        if (draft.Details != details || draft.IsDated != lot.IsDated)
        {
            Merge(draft, lot, details, row);
        }

        draft.Status = lot.Status > draft.Status ? lot.Status : draft.Status ?? lot.Status;
        return draft;
    }

    private void Merge(Draft draft, LotRow lot, LotDetails details, TableRow row)
    {
        var known = draft.Details;
        if (lot.IsDated && draft.IsDated && known.Started != details.Started && (options.NeedsDates || row.Layout[Field.Started]?.Certainty != Certainty.Loose))
        {
            draft.IsSound = false;
            remarks.Refuse(row.Source, row.Layout[Field.Started], $"Lot {Typed.Quoted(known.Lot)} started on {details.Started:O} here, but on {known.Started:O} at {draft.Source}. "
                + "A second run at the same conditions needs a name of its own. If these are the readpoints' dates, give --column HEADING=observed_on.");
        }

        string? Agreed(Field field, string? first, string? second)
        {
            if (first is not null && second is not null && first != second && Names.Key(first) != Names.Key(second))
            {
                remarks.Refuse(row.Source, row.Layout[field], $"Lot {Typed.Quoted(known.Lot)} has {Typed.Quoted(second)} here, but {Typed.Quoted(first)} at {draft.Source}. Two lots at the same conditions need two names.");
            }

            return first ?? second;
        }

        draft.Details = known with
        {
            Started = draft.IsDated ? known.Started : details.Started,
            Fab = Agreed(Field.Fab, known.Fab, details.Fab),
            Product = Agreed(Field.Product, known.Product, details.Product),
            Package = Agreed(Field.Package, known.Package, details.Package),
            DateCode = Agreed(Field.DateCode, known.DateCode, details.DateCode),
            Note = Notes.Join(known.Note, details.Note),
        };
        draft.IsDated |= lot.IsDated;
    }

    private sealed record Draft(string Technology, SourceRow Source, Layout Layout)
    {
        public required LotDetails Details { get; set; }

        public bool IsDated { get; set; }

        public FileLotStatus? Status { get; set; }

        public int? Units { get; set; }

        public bool IsSound { get; set; } = true;

        public List<RowReadpoint> Readpoints { get; } = [];
    }
}

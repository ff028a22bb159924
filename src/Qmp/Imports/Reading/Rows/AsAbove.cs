using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>
/// Fills the blanks that mean "as above". A row that goes on with the lot above takes all that it leaves blank. A row that
/// starts a lot takes only what no lot can be without, since a blank voltage or package may well mean that there is none.
/// </summary>
internal sealed class AsAbove(ReadingOptions options, Remarks remarks)
{
    public const int Width = (int)Field.Readpoint;

    private readonly bool[] everStated = new bool[Width];
    private readonly Cell[] stated = new Cell[Width];
    private Cell[] above = new Cell[Width];
    private Layout? layout;
    private double? timeAbove;

    /// <summary>The row's cells for each field of a lot, and whether it goes on with the lot above. An unchanged lot gives the same array.</summary>
    public (Cell[] Cells, bool Continues) Fill(TableRow row, double? time)
    {
        var isFirst = layout != row.Layout;
        (layout, above) = (row.Layout, isFirst ? new Cell[Width] : above);
        TakeLabel(row);
        var (agrees, isSame) = (!isFirst, !isFirst && row.Label is null);
        for (var index = 0; index < Width; index++)
        {
            var cell = row[(Field)index];
            stated[index] = cell = Typed.IsDitto(cell.Text) ? above[index] : cell;
            everStated[index] |= !cell.IsBlank;
            var differs = !cell.IsBlank && cell.Text != above[index].Text;
            agrees &= !differs || (Field)index is Field.Units or >= Field.Fab;
            isSame &= !differs;
        }

        var isLater = time > timeAbove;
        timeAbove = time;
        var continues = agrees && GoesOn(row, isLater);
        return (above = continues && isSame ? above : Filled(row, continues), continues);
    }

    private static bool Leaves(TableRow row, Field field) => row.Layout[field] is not null && row[field].IsBlank;

    // Where lots have no names each row is a lot, unless it says too little to be one: counting it apart would credit the same hours twice.
    private bool GoesOn(TableRow row, bool isLater) =>
        row.Layout[Field.Lot] is not null ? isLater || Leaves(row, Field.Lot) || Leaves(row, Field.Started) || Leaves(row, Field.Units)
        : row.Layout.IsWide ? Array.TrueForAll(stated, cell => cell.IsBlank)
        : isLater && ((row.Layout[Field.Units] is not null && row[Field.Units].Own.IsBlank) || Array.TrueForAll(stated, cell => cell.Own.IsBlank));

    private Cell[] Filled(TableRow row, bool continues)
    {
        // Conditions go together, and never pass to another kind of stress.
        var stress = stated[(int)Field.Stress];
        var takesConditions = Array.FindIndex(stated, (int)Field.TemperatureC, Field.RiseC - Field.TemperatureC, cell => !cell.IsBlank) < 0
            && (stress.IsBlank || IsAlike(stress.Text, above[(int)Field.Stress].Text));
        var isSameWaferLot = Leaves(row, Field.Lot);
        var isSparse = takesConditions || isSameWaferLot || Leaves(row, Field.Technology) || Leaves(row, Field.Stress);
        var cells = new Cell[Width];
        for (var index = 0; index < Width; index++)
        {
            var field = (Field)index;
            cells[index] = stated[index];
            if (row.Layout[field] is not { } column || (cells[index].IsBlank && above[index].IsBlank))
            {
                cells[index] = new(row.Given.GetValueOrDefault(field));
            }
            else if (cells[index].IsBlank)
            {
                var isOptional = field is >= Field.RiseC and <= Field.DateCode;
                var takes = continues || field <= Field.Units || (isOptional && options.BlankDetails is { } meaning ? meaning == BlankDetails.AsAbove
                    : field.IsCondition() ? takesConditions : isOptional && isSameWaferLot);
                cells[index] = takes ? above[index] : default;
                if (!continues && takes && (field != Field.Units || !row.Layout.Results.Any(each => ResultCells.IsPair(row.Row[each.Failed].Text))))
                {
                    remarks.Notice(row.Source, column, "This is blank, and was read as the value above.", $"above {field}");
                }
                else if (!takes && isSparse && isOptional && options.BlankDetails is null && field is not (Field.HumidityPercent or Field.PressurePsig))
                {
                    remarks.Notice(row.Source, column, "This is blank, and was read as empty. If it means the value above, give --blank-details as-above.", $"empty {field}");
                }
            }
        }

        return cells;
    }

    private static bool IsAlike(string stress, string other) => stress == other
        || (StressNames.In(stress), StressNames.In(other)) is ({ } one, { } two) && (one == two || (Lots.Stresses.IsOperatingLife(one) && Lots.Stresses.IsOperatingLife(two)));

    /// <summary>A name on a row of its own heads the rows below it, unless the sheet names its lots on their rows: then it may as well be a note.</summary>
    private void TakeLabel(TableRow row)
    {
        if (row.Label is not { } label || label.FirstFilled >= row.Layout.Columns.Count)
        {
            return;
        }

        var (column, cell) = (row.Layout.Columns[label.FirstFilled], label[label.FirstFilled]);
        var isName = cell.Text.Length <= 24 && cell.Text.Count(char.IsWhiteSpace) <= 1 && char.IsLetterOrDigit(cell.Text[0]) && !cell.Text.Contains(':') && !cell.Text.EndsWith('.');
        var field = StressNames.In(cell.Text) is not null && Leaves(row, Field.Stress) && (isName || column.Field == Field.Stress && !everStated[(int)Field.Stress]) ? Field.Stress : column.Field;
        if (field > Field.Stress || !Leaves(row, field) || (field != Field.Stress && !isName) || (field == Field.Stress && StressNames.In(cell.Text) is null))
        {
            return;
        }

        if (field != Field.Stress && everStated[(int)field] && Names.Key(cell.Text) != Names.Key(above[(int)field].Text))
        {
            remarks.Refuse(row.Source, column, $"This blank could mean {Typed.Quoted(above[(int)field].Text)}, or the {Typed.Quoted(cell.Text)} that stands alone above it. Fill it in.");
        }

        above = [.. above];
        above[(int)field] = cell;
    }
}

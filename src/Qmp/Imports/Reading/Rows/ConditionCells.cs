using Qmp.Lots;

namespace Qmp.Imports.Reading;

/// <param name="IsSound">Whether every cell was understood, so that what is missing is really missing.</param>
internal readonly record struct StatedConditions(Conditions Conditions, string? Note, Duration? Duration, bool IsSound);

/// <summary>Puts together the conditions that a row's cells state. The name of the stress never adds any.</summary>
internal sealed class ConditionCells(Numbers numbers, Remarks remarks)
{
    private readonly Dictionary<(Cell, Field, string?, Stress), ConditionText> known = [];

    /// <summary>The column to blame for a condition, which may be one of several in a cell.</summary>
    public static Column? ColumnOf(Field field, TableRow row, Cell[] cells) =>
        new[] { field, Field.Conditions, Field.TemperatureC, Field.JunctionC }.Where(each => row.Layout[each] is not null).OrderBy(each => cells[(int)each].IsBlank)
            .Select(each => row.Layout[each]).FirstOrDefault();

    public StatedConditions Read(TableRow row, Cell[] cells, Stress? stress)
    {
        if (stress is null)
        {
            return new(new(), null, null, false);
        }

        var raised = remarks.Raised;
        Span<double?> values = stackalloc double?[AsAbove.Width];
        values.Clear();
        string? note = null;
        Duration? duration = null;
        for (var field = Field.TemperatureC; field.IsCondition(); field++)
        {
            var (cell, column) = (cells[(int)field], row.Layout[field]);
            if (Typed.IsNothing(cell.Text))
            {
                continue;
            }

            var key = (cell, field, column?.Unit, stress.Value);
            var text = known.GetValueOrDefault(key) ?? (known[key] = ConditionText.Read(cell.Text, field, column?.Unit, stress.Value, numbers.For(cell)));
            (note, duration) = (Notes.Join(note, text.Note), duration ?? text.Duration);
            if (text.Problem is not null)
            {
                remarks.Refuse(row.Source, column, text.Problem);
                continue;
            }

            if (text.Note?.Any(char.IsDigit) == true)
            {
                remarks.Notice(row.Source, column, $"{Typed.Quoted(text.Note)} was kept as a note, and enters no figure.", "condition note");
            }

            foreach (var (stated, value) in text.Values)
            {
                if (values[(int)stated] is { } other && other != value)
                {
                    remarks.Refuse(row.Source, column, $"{Typed.Quoted(cell.Text)} leaves the row with two values for {stated.Heading()}, {other} and {value}. Keep one.");
                }

                values[(int)stated] = value;
            }
        }

        // A junction temperature alone is used as it stands. Beside an ambient, it gives the self-heating.
        var (ambient, junction, rise) = (values[(int)Field.TemperatureC], values[(int)Field.JunctionC], values[(int)Field.RiseC]);
        if (Math.Abs(junction - ambient - rise ?? 0) > 0.5)
        {
            remarks.Refuse(row.Source, ColumnOf(Field.JunctionC, row, cells), $"A junction at {junction} °C is not {rise} °C above an ambient of {ambient} °C.");
        }

        if (stress == Stress.TemperatureCycle && ambient is not null && (values[(int)Field.LowC] ?? values[(int)Field.HighC]) is null)
        {
            // Old records often give one limit of a cycle, and not which.
            (note, ambient) = (Notes.Join(note, $"{ambient} °C"), null);
        }

        var conditions = new Conditions(ambient ?? junction - (rise ?? 0), rise ?? Math.Round(junction - ambient ?? 0, 9), values[(int)Field.Voltage],
            values[(int)Field.HumidityPercent], values[(int)Field.PressurePsig], values[(int)Field.LowC], values[(int)Field.HighC]);
        return new(conditions, note, duration, remarks.Raised == raised);
    }
}

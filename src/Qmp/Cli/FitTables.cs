using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Reliability;
using Qmp.Technologies;
using Spectre.Console;

namespace Qmp.Cli;

/// <summary>Prints a file's rates with all that is needed to recompute them. Users' text goes out as text, never as markup.</summary>
internal sealed class FitTables
{
    private const int PipedWidth = 160;
    private const int MostListed = 50;

    private readonly TextWriter output;
    private readonly IAnsiConsole console;

    public FitTables(TextWriter output)
    {
        this.output = output;
        var isTerminal = output == Console.Out && !Console.IsOutputRedirected;
        console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(output), Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No, Enrichment = new() { UseDefaultEnrichers = false } });
        console.Profile.Width = isTerminal && console.Profile.Width > 40 ? console.Profile.Width : PipedWidth;
    }

    public void Write(IReadOnlyList<FileRates> technologies, TechnologyModel model, Window? window, IReadOnlyList<FileTable> tables)
    {
        output.WriteLine($"Upper bounds at {Confidence.Of(model.Confidence)} confidence, in use at {model.UseTemperatureC} °C{(model.UseVoltage is { } volts ? $" and {volts} V" : "")}, "
            + $"over {window?.ToString() ?? "the whole file"}.");
        output.WriteLine($"Hours are credited to the units that {(model.CreditFailedUnits ? "were tested at" : "pass")} each readpoint. Early life is the first 4,000 field-equivalent hours.");
        foreach (var table in tables)
        {
            var renamed = table.Columns.Where(column => column.Field != Field.Ignore && column.Heading != column.Meaning).Select(column => $"{Names.Shorten(column.Heading)} = {column.Meaning}").ToList();
            if (renamed.Count > 0)
            {
                output.WriteLine($"Columns at {table.Headings}: {string.Join("; ", renamed)}.");
            }
        }

        foreach (var technology in technologies)
        {
            Write(technology);
        }
    }

    private static string Show(double? value) => value is { } number ? Rounding.Show(number) : "–";

    private static string Basis(Figure figure) =>
        figure.Fit is null ? "no figure"
        : figure.Failures == 0 ? $"no failures, at {figure.Mechanisms[0].ActivationEnergyEv} eV"
        : "";

    private void Write(FileRates technology)
    {
        (string Name, Figure Figure)[] periods = [("Early life", technology.Rates.EarlyLife), ("Inherent life", technology.Rates.InherentLife), ("Overall", technology.Rates.Overall)];
        var lots = technology.Lots.Where(lot => lot.Details.Stress.IsOperatingLife()).ToList();
        var others = technology.Lots.Count - lots.Count;
        output.WriteLine();
        console.Write(new Text(technology.Name, new Style(decoration: Decoration.Bold)));
        output.WriteLine($": {Charts.Show.Count(lots.Count, "operating-life lot")}, {Charts.Show.Count(lots.Sum(lot => (long)lot.Details.Units), "unit")}"
            + (others > 0 ? $"; not counted: {Charts.Show.Count(others, "package-stress lot")}" : ""));
        Table(["Period", ">Failures", ">FIT", ">Point FIT", ">DPM", ">MTTF, h", ">χ²/2", "Basis"], periods.Select(each => new[]
        {
            each.Name, $"{each.Figure.Failures:N0}", Show(each.Figure.Fit), Show(each.Figure.PointFit), Show(each.Figure.Dpm), Show(each.Figure.MttfHours), Show(each.Figure.ChiSquaredTerm), Basis(each.Figure),
        }));
        foreach (var (name, figure) in periods)
        {
            var range = figure.Range is { } ends ? $"once the pending analyses land, the bound will lie between {Show(ends.LowFit)} and {Show(ends.HighFit)} FIT." : null;
            foreach (var remark in new[] { figure.Reason, range }.OfType<string>().Concat(figure.Warnings.Select(warning => $"Warning: {warning.Message}")))
            {
                output.WriteLine($"{name}: {remark}");
            }
        }

        Section("Working", ["Period", "Mechanism", ">Ea, eV", ">β, 1/V", ">Failures", "Stress", ">AF", ">Device-hours", ">Equivalent hours"],
            [.. periods.SelectMany(period => period.Figure.Mechanisms.SelectMany(mechanism => Working(period.Name, mechanism)))]);
        Rejects("Discounted failures, which are not counted", lots, (readpoint, finding) => readpoint.At > 0 && Finding.IsDiscount(finding));
        Rejects("Rejects before stress, which enter no rate", lots, (readpoint, _) => readpoint.At == 0);
    }

    private static IEnumerable<string[]> Working(string period, MechanismWorking mechanism)
    {
        string[] head = [period, mechanism.Mechanism, $"{mechanism.ActivationEnergyEv}", Show(mechanism.PerVolt), $"{mechanism.Failures:N0}"];
        var shares = mechanism.Conditions.Select(share => new[]
        {
            new Conditions(share.TemperatureC, share.RiseC, share.Voltage).ToString(), Show(share.AccelerationFactor), Show(share.DeviceHours), Show(share.EquivalentHours),
        }).ToList();
        if (shares.Count > 1)
        {
            shares.Insert(0, ["all", "", Show(mechanism.Conditions.Sum(share => share.DeviceHours)), Show(mechanism.EquivalentHours)]);
        }

        return shares.Select(string[] (share, index) => [.. head.Select(cell => index == 0 ? cell : ""), .. share]);
    }

    private void Rejects(string title, List<FileLot> lots, Func<FileReadpoint, string, bool> belongs)
    {
        var rows = (from lot in lots
                    from readpoint in lot.Readpoints
                    where readpoint.Failed > 0
                    from kind in readpoint.Failures.Where(failure => belongs(readpoint, failure.Finding)).CountBy(failure => (failure.Finding, failure.Reason))
                    select new[] { lot.Details.Lot, $"{readpoint.At}", $"{kind.Value:N0}", kind.Key.Finding, Names.Shorten(kind.Key.Reason ?? ""), readpoint.Source.ToString() }).ToList();
        Section(title, ["Lot", ">Readpoint, h", ">Units", "Finding", "Reason", "Source"], [.. rows.Take(MostListed)]);
        if (rows.Count > MostListed)
        {
            output.WriteLine($"And {Charts.Show.Count(rows.Count - MostListed, "more row")}.");
        }
    }

    private void Section(string title, string[] headings, List<string[]> rows)
    {
        if (rows.Count > 0)
        {
            output.WriteLine();
            output.WriteLine(title);
            Table(headings, rows);
        }
    }

    /// <param name="headings">Those that begin with &gt; are aligned to the right.</param>
    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        var table = new Table().Border(TableBorder.Rounded);
        foreach (var heading in headings)
        {
            table.AddColumn(new TableColumn(new Text(heading.TrimStart('>'))) { Alignment = heading[0] == '>' ? Justify.Right : Justify.Left });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        console.Write(table);
    }
}

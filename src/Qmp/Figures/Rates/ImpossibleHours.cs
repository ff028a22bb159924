using Qmp.Foundation.Display;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Figures.Rates;

/// <summary>Warns beside a figure whose lots were read at more hours than had passed. They still count.</summary>
internal static class ImpossibleHours
{
    public const string Code = "impossible-hours";

    private const int MostNamed = 10;

    public static LifeRates Mark(LifeRates rates, IEnumerable<Cohort> cohorts)
    {
        if (WarningsOn(cohorts.OperatingLife()) is not [var warning])
        {
            return rates;
        }

        return new(Marked(rates.EarlyLife), Marked(rates.InherentLife), Marked(rates.Overall));

        Figure Marked(Figure figure) =>
            figure.Fit is null ? figure : figure with { Warnings = [.. figure.Warnings, warning] };
    }

    /// <summary>One warning, or none.</summary>
    public static IReadOnlyList<FigureWarning> WarningsOn(IEnumerable<Cohort> cohorts)
    {
        var doubted = cohorts.Where(cohort => cohort.Impossible is not null).ToList();
        if (doubted.Count == 0)
        {
            return [];
        }

        var lots = doubted.SelectMany(cohort => cohort.Impossible!.Values.Select(lot => Describe(lot, cohort.Stress)));
        var unnamed = doubted.Sum(cohort => cohort.Impossible!.Count) - MostNamed;
        var others = unnamed > 0 ? $", and {Show.Count(unnamed, "other lot")}" : "";
        var message =
            $"This rests on more stress than had passed when it was recorded: "
            + $"{string.Join(", ", lots.Take(MostNamed))}{others}. Correct the readpoint or the lot's start.";
        return [new(Code, message)];
    }

    private static string Describe(ImpossibleReading lot, Stress stress) =>
        $"{lot.Lot} ({stress.Title()}, {Show.Exact(lot.At)} {stress.Unit()} within {Show.Exact(lot.HoursPassed)} h)";
}

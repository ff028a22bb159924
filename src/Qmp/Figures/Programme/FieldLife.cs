using System.ComponentModel;
using Qmp.Figures.Rates;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Figures.Programme;

/// <summary>Where the parts are to work.</summary>
internal sealed record FieldEnvironment(
    double TemperatureC,
    double HumidityPercent,
    double SwingC,
    double CyclesPerYear
)
{
    /// <summary>The car of AEC-Q100's examples: 54,750 cycles in fifteen years.</summary>
    public static FieldEnvironment Usual { get; } = new(32, 74, 76, 3650);
}

/// <summary>What the results at one condition stand for in the field.</summary>
/// <param name="ReadTo">The last readpoint that any unit passed, in hours or cycles.</param>
/// <param name="Passed">The units that passed it.</param>
/// <param name="Failures">Counted failures at any readpoint. With some, the years are no failure-free life.</param>
/// <param name="Reason">Why there are no years.</param>
internal sealed record FieldYears(
    Stress Stress,
    Conditions Conditions,
    double ReadTo,
    string ReadpointUnit,
    long Passed,
    int Failures,
    double? AccelerationFactor,
    double? Years,
    string? Reason,
    IReadOnlyList<FigureWarning> Warnings
);

internal static class FieldLife
{
    public sealed record Query(
        [property: Description("32 by default.")] string? FieldTemperatureC = null,
        [property: Description("74 by default.")] string? FieldHumidityPercent = null,
        [property: Description("The swing of a field cycle: 76 by default.")] string? FieldSwingC = null,
        [property: Description("3650 by default.")] string? FieldCyclesPerYear = null
    )
    {
        public Result<FieldEnvironment> Check()
        {
            var checks = new Checks();
            double? Read(string name, string? text, double least, double most) =>
                checks.Number(name, checks.ParseNumber(name, text), least, most);

            var usual = FieldEnvironment.Usual;
            var celsius = checks.ParseNumber("fieldTemperatureC", FieldTemperatureC);
            var field = new FieldEnvironment(
                checks.Celsius("fieldTemperatureC", celsius, -60, 200) ?? usual.TemperatureC,
                Read("fieldHumidityPercent", FieldHumidityPercent, 1, 100) ?? usual.HumidityPercent,
                Read("fieldSwingC", FieldSwingC, 1, 400) ?? usual.SwingC,
                Read("fieldCyclesPerYear", FieldCyclesPerYear, 0.01, 1e7) ?? usual.CyclesPerYear
            );
            return checks.Then(() => field);
        }
    }

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/technologies/{id}/field-life", GetAsync)
            .WithSummary("The years in a field environment that humidity and cycling results stand for");

    public static IEnumerable<FieldYears> Of(Study study, FieldEnvironment field) =>
        study
            .Cohorts()
            .Where(cohort => cohort.Stress.IsHumid() || cohort.Stress == Stress.TemperatureCycle)
            .GroupBy(cohort => (cohort.Stress, cohort.Conditions))
            .OrderBy(alike => alike.Key.Stress)
            .Select(alike => YearsOf(alike.Key.Stress, alike.Key.Conditions, [.. alike], field))
            .OfType<FieldYears>();

    private static async Task<Answer<Breakdown<FieldYears>>> GetAsync(
        string id,
        Snapshots snapshots,
        [AsParameters] RatesQuery rates,
        [AsParameters] When when,
        [AsParameters] Query query
    )
    {
        if (query.Check().Refused(out var field, out var invalid))
        {
            return new(invalid);
        }

        var opened = await Study.OpenAsync(snapshots, id, rates, when);
        return new(opened.Map(study => new Breakdown<FieldYears>(study, Of(study, field))));
    }

    /// <summary>Null when no unit has passed a readpoint.</summary>
    private static FieldYears? YearsOf(Stress stress, Conditions at, List<Cohort> cohorts, FieldEnvironment field)
    {
        var lastPassed = cohorts
            .SelectMany(cohort => cohort.Intervals)
            .Where(interval => interval.Passed > 0)
            .GroupBy(interval => interval.ToHours)
            .MaxBy(readpoint => readpoint.Key);
        if (lastPassed is null)
        {
            return null;
        }

        var readTo = lastPassed.Key;
        var passed = lastPassed.Sum(interval => interval.Passed);
        var failures = cohorts.Sum(cohort => cohort.Counted());
        var factor = Factor(stress, at, field);
        var perYear = stress == Stress.TemperatureCycle ? field.CyclesPerYear : FailureRate.HoursPerYear;
        var years = readTo * factor / perYear;
        var reason = factor is null ? WhyNoFactor(stress) : null;
        var warnings = years is null ? [] : ImpossibleHours.WarningsOn(cohorts);
        return new(stress, at, readTo, stress.Unit(), passed, failures, factor, years, reason, warnings);
    }

    private static double? Factor(Stress stress, Conditions at, FieldEnvironment field)
    {
        if (stress == Stress.TemperatureCycle && at is { LowC: { } low, HighC: { } high })
        {
            return PackageStress.CoffinManson(field.SwingC, high - low);
        }

        if (stress != Stress.PressurePot && at is { TemperatureC: { } celsius, HumidityPercent: { } humidity })
        {
            var inField = Temperature.FromCelsius(field.TemperatureC);
            return PackageStress.Peck(inField, field.HumidityPercent, Temperature.FromCelsius(celsius), humidity);
        }

        return null;
    }

    private static string WhyNoFactor(Stress stress) =>
        stress == Stress.PressurePot
            ? "Pressure pot has no accepted model."
            : "The humidity or the cycle's limits were not recorded.";
}

using MathNet.Numerics.Distributions;
using Qmp.Records.Failures;
using Qmp.Records.Lots;

namespace Qmp.Host.Demo;

/// <summary>Draws the rejects of one monitor lot. The demo's story depends on the order of the draws.</summary>
internal sealed class DemoRejects(DemoLine line, PlanRow row, Random chance)
{
    private const double PackageFailuresPerLot = 0.012;
    private const double ChanceOfOverstress = 0.04;
    private const int DriftMonths = 4;

    private static readonly AnalysisRequest Overstress = new()
    {
        Discount = "eos",
        Reason = "Fused supply bond wire, after a logged surge on the burn-in board.",
        Lab = "In-house FA",
    };

    private static readonly Dictionary<string, Cause> Causes = new()
    {
        ["mask-defect"] = new(
            "Resist residue bridged two metal-2 lines.",
            "Shorten the developer filter's change interval."
        ),
        ["oxide-defect"] = new(
            "Pinhole in the gate oxide at a particle.",
            "Add a particle check before gate oxidation."
        ),
        ["contamination"] = new(
            "Sodium in the field oxide shifted a threshold.",
            "Replace the furnace tube's quartz liner."
        ),
        ["charge-gain"] = new(
            "One cell gained charge through its interpoly oxide.",
            "Tighten the margin screen at wafer sort."
        ),
        ["surface-charge"] = new(
            "Charge on the passivation inverted a high-voltage drift region.",
            "Extend the field plate."
        ),
        ["electromigration-line"] = new(
            "Void in a metal-1 supply line at a step.",
            "Widen the line in the next mask revision."
        ),
        ["electromigration-via"] = new("Void beneath a single via.", "Double the via in the next mask revision."),
        ["corrosion"] = new(
            "Bond pad corroded where the mould compound had lifted.",
            "Add a plasma clean before moulding."
        ),
        ["bond-lift"] = new("A ball bond lifted from a corner pad.", "Requalify the bonder's force and power."),
        ["delamination"] = new("The mould compound parted from the die paddle.", "Roughen the lead frame's finish."),
        ["unknown"] = new("The fault was lost when the die was deprocessed.", null),
    };

    private double MeanFailures =>
        row.Stress switch
        {
            Stress.EarlyLife => line.FailuresPerLot,
            Stress.Htol => line.FailuresPerLot / 2,
            _ => PackageFailuresPerLot,
        };

    public List<DemoReject> Draw(int monthsBack)
    {
        // Neighbouring seeds begin alike.
        _ = chance.Next();

        List<DemoReject> rejects = [];
        var failures = Poisson.Sample(chance, MeanFailures);
        for (var unit = 0; unit < failures; unit++)
        {
            var mechanism = DrawMechanism();
            var days = chance.Next(9, 28);
            rejects.Add(DrawReject(mechanism, days));
        }

        if (row.Stress.IsOperatingLife() && chance.NextDouble() < ChanceOfOverstress)
        {
            rejects.Add(new(DrawReadpoint(), Overstress, Days: 7));
        }

        if (line.Drift is { } drifting && monthsBack <= DriftMonths)
        {
            for (var unit = 0; unit < DriftFailures(monthsBack); unit++)
            {
                rejects.Add(DrawReject(drifting, days: 40 + 25 * unit));
            }
        }

        return rejects;
    }

    private int DriftFailures(int monthsBack) =>
        row.Stress switch
        {
            Stress.EarlyLife => 2,
            Stress.Htol => monthsBack % 2,
            _ => 0,
        };

    private string DrawMechanism()
    {
        if (row.Stress.IsOperatingLife())
        {
            return line.Mechanisms[chance.Next(line.Mechanisms.Length)];
        }

        return row.Stress switch
        {
            Stress.Thb => "corrosion",
            Stress.TemperatureCycle => "bond-lift",
            _ => "delamination",
        };
    }

    private int DrawReadpoint() => chance.Next(row.Readpoints.Count);

    private DemoReject DrawReject(string mechanism, int days)
    {
        var readpoint = DrawReadpoint();
        var lab = chance.Next(3) == 0 ? "Outside lab" : "In-house FA";
        var analysis = new AnalysisRequest
        {
            Mechanism = mechanism,
            RootCause = Causes[mechanism].RootCause,
            CorrectiveAction = Causes[mechanism].Action,
            Lab = lab,
        };
        return new(readpoint, analysis, days);
    }

    private sealed record Cause(string RootCause, string? Action);
}

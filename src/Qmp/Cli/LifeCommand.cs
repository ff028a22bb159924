using System.CommandLine;
using System.Text.Json;
using Qmp.Charts;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Life;
using Qmp.Reliability;

namespace Qmp.Cli;

/// <summary><c>qmp life</c>: life distributions from a life file, with no database.</summary>
internal sealed class LifeCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A life file, with the columns from, to, count and temperatureC: CSV, TSV, xlsx or xls." };
    private readonly Option<string> distribution = Flag("--distribution", "weibull|lognormal|exponential|normal", "Fit only this one. By default all are fitted and ranked.");
    private readonly Option<bool> defective = new("--defective") { Description = "Let only a fraction of the units fail. The distribution is theirs, and Weibull by default." };
    private readonly Option<string> confidence = Flag("--confidence", "C", "The level of the limits, as 0.9 or 90%. 90% by default.");
    private readonly Option<string> sides = Flag("--sides", "two-sided|one-sided", "Whether that is the level of the pair (the default), or of each limit.");
    private readonly Option<string> method = Flag("--method", "likelihood-ratio|wald", "How limits are found. By likelihood ratio by default.");
    private readonly Option<string> useTemperature = Flag("--use-temperature", "T", "The junction in use, in °C. 55 by default.");
    private readonly Option<string> energy = Flag("--activation-energy", "EV", "Assume this Ea, and measure none. With one temperature, 0.7 eV by default.");
    private readonly Option<string> shape = Flag("--assumed-shape", "B", "The Weibull shape for the bound that is offered when there is no estimate.");
    private readonly Option<string> sheet = Flag("--sheet", "NAME", "Read this sheet of a workbook.");
    private readonly Option<string> decimalMark = Flag("--decimal", "point|comma", "The decimal mark, for numbers such as 1.000.");
    private readonly Option<string> encoding = Flag("--encoding", "NAME", "The code page of a text file.");
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, unrounded." };

    public static Command Create()
    {
        var life = new LifeCommand();
        var command = new Command("life", "Fit life distributions, and Ea, to a life file.")
        {
            life.file, life.distribution, life.defective, life.confidence, life.sides, life.method, life.useTemperature, life.energy, life.shape, life.sheet, life.decimalMark, life.encoding, life.json,
        };
        command.SetAction(life.Run);
        return command;
    }

    private static Option<string> Flag(string name, string value, string description) => new(name) { Description = description, HelpName = value };

    private static void Write(TextWriter output, LifeAnalysis analysis)
    {
        output.WriteLine($"{analysis.Failures:N0} of {analysis.Units:N0} units failed. {analysis.Verdict}");
        new Terminal(output).Table(["Model", ">Log-likelihood", ">AIC", "No estimate"], analysis.Models.Select(fit => new[] { fit.Title(), $"{fit.LogLikelihood:0.00}", $"{fit.Aic:0.00}", fit.Reason ?? "" }));
        Write(output, analysis.Models[0]);
    }

    private static void Write(TextWriter output, LifeFit fit)
    {
        void Table(string heading, IEnumerable<(string Label, Estimate Estimate)> lines) => new Terminal(output).Table([heading, ">Estimate", ">Standard error", ">Lower", ">Upper", "Limits"],
            lines.Select(line => new[] { line.Label, Show.Figure(line.Estimate.Value), Show.Figure(line.Estimate.StandardError), Show.Figure(line.Estimate.Lower), Show.Figure(line.Estimate.Upper), line.Estimate.Terms() }));

        if (!fit.Estimable)
        {
            output.WriteLine($"{fit.Title()}: no estimate. {fit.Reason}\n{fit.Fallback?.Sentence()}".TrimEnd());
            return;
        }

        output.WriteLine($"{fit.Title()}: log-likelihood {fit.LogLikelihood:0.00}, AIC {fit.Aic:0.00}.");
        Table("Parameter", fit.ParameterLines());
        output.WriteLine($"Lives and hazards {fit.InUse()}:");
        Table("Figure", fit.UseLines());
        fit.Warnings.ToList().ForEach(warning => output.WriteLine($"Caution: {warning.Message}"));
    }

    private int Run(ParseResult parsed)
    {
        var (output, checks, isDefective) = (parsed.InvocationConfiguration.Output, new Checks(), parsed.GetValue(defective));
        var family = checks.Choice<LifeFamily>(distribution.Name, parsed.GetValue(distribution), "distribution") ?? (isDefective ? LifeFamily.Weibull : null);
        var options = new FitQuery(parsed.GetValue(confidence), parsed.GetValue(sides), parsed.GetValue(method), parsed.GetValue(useTemperature)?.TrimEnd('C', 'c', '°', ' '), parsed.GetValue(energy), parsed.GetValue(shape))
            .Check(checks, nameOf: field => field switch { "useTemperatureC" => useTemperature.Name, "activationEnergyEv" => energy.Name, "assumedShape" => shape.Name, _ => $"--{field}" });
        var reading = new ReadingChoices(parsed.GetValue(encoding), parsed.GetValue(sheet) is { } name ? [name] : null, Decimal: parsed.GetValue(decimalMark)).Check(checks, default);
        if (checks.Then(() => parsed.GetRequiredValue(file)).Then(ReadingFlags.Load).Then(bytes => LifeFile.Read(bytes, reading)).Refused(out var read, out var refusal))
        {
            return CommandLine.Refuse(parsed, refusal);
        }

        read.Notices.ToList().ForEach(notice => parsed.InvocationConfiguration.Error.WriteLine($"Note: {notice}"));
        object answer = family is { } only ? LifeFit.Of(read.Data, only, isDefective, options) : LifeAnalysis.Of(read.Data, options);
        if (parsed.GetValue(json))
        {
            output.WriteLine(JsonSerializer.Serialize(answer, Json.Options));
        }
        else if (answer is LifeFit fit)
        {
            Write(output, fit);
        }
        else
        {
            Write(output, (LifeAnalysis)answer);
        }

        return 0;
    }
}

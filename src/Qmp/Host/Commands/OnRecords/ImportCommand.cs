using System.CommandLine;
using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Extensions;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Host.Wiring;
using Qmp.Work.Imports;
using Qmp.Work.Imports.Twins;

namespace Qmp.Host.Commands;

internal sealed class ImportCommand
{
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Show what would be recorded, and record nothing.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print the service's answer as JSON." };

    private readonly Option<string[]> twins = new("--twin")
    {
        Description =
            "Say whether a near twin is the same lot or another, by the key that its conflict names. "
            + "The key all settles every one. May be repeated.",
        HelpName = "KEY=same|other",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Command command;
    private readonly ServiceOptions service;
    private readonly ReadingFlags reading;

    private ImportCommand()
    {
        command = new("import", "Send a results file to a running service.") { dryRun, json, twins };
        service = new(command);
        reading = new(command);
        command.SetAction(RunAsync);
    }

    public static Command Create() => new ImportCommand().command;

    private static string Summary(ImportReceipt receipt, bool dryRun)
    {
        var columns = dryRun ? receipt.Columns : [];
        var added = new ImportCounts(receipt.Lots, receipt.Readpoints, receipt.Analyses);
        var verb = dryRun ? "Would record" : "Recorded";
        string[] lines =
        [
            .. columns.Select(column => $"Column {column.Letter} ({Names.Shorten(column.Heading)}): {column.Meaning}"),
            .. receipt.Notices.Select(notice => $"Note: {notice}"),
            .. receipt.NewTechnologies.Select(name => $"New technology, with the default model: {name}"),
            .. receipt.Totals.SelectMany(Totals),
            $"{verb} {Counts(added)}.",
            $"Already recorded: {Counts(receipt.AlreadyRecorded)}.",
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Totals(ImportTotals totals)
    {
        if (totals.OperatingLife is { Lots: > 0 } life)
        {
            yield return $"Read for {totals.Technology}, operating life: {Show.Count(life.Lots, "lot")}, "
                + $"{Show.Count(life.Units, "unit")}, {life.DeviceHours:N0} device-hours, {life.Failures:N0} failed.";
        }

        if (totals.PackageStresses is { Lots: > 0 } package)
        {
            yield return $"Read for {totals.Technology}, package stresses: {Show.Count(package.Lots, "lot")}, "
                + $"{Show.Count(package.Units, "unit")}, {package.Failures:N0} failed.";
        }
    }

    private static string Counts(ImportCounts counts) =>
        $"{Show.Count(counts.Lots, "lot")}, {Show.Count(counts.Readpoints, "readpoint")} "
        + $"and {Show.Count(counts.Analyses, "finding")}";

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        if (ReadingFlags.Load(reading.Path(parsed)).Refused(out var bytes, out var unread))
        {
            return CommandLine.Refuse(parsed, unread);
        }

        var path = $"imports{Query(parsed)}";
        var answer = await ProgressBar.RunAsync(parsed.InvocationConfiguration.Error, "Sending", progress =>
            service.CallAsync(parsed, HttpMethod.Post, path, new Upload(bytes, progress), stopping)
        );
        if (answer.Refused(out var body, out var refusal))
        {
            return CommandLine.Refuse(parsed, refusal);
        }

        var receipt = JsonSerializer.Deserialize<ImportReceipt>(body, Json.Options)!;
        var printed = parsed.GetValue(json) ? Encoding.UTF8.GetString(body) : Summary(receipt, parsed.GetValue(dryRun));
        CommandLine.Finish(parsed, printed);
        return receipt.Obstacle() is { } obstacle ? CommandLine.Refuse(parsed, obstacle) : 0;
    }

    private QueryBuilder Query(ParseResult parsed)
    {
        var query = new QueryBuilder
        {
            { "dryRun", $"{parsed.GetValue(dryRun)}" },
            { "fileName", Path.GetFileName(reading.Path(parsed)) },
            { TwinAnswers.Option, parsed.GetValue(twins) ?? [] },
        };
        var choices = JsonSerializer.SerializeToElement(reading.Choices(parsed), Json.Options);
        foreach (var choice in choices.EnumerateObject())
        {
            query.Add(choice.Name, ValuesOf(choice.Value));
        }

        return query;
    }

    private static IEnumerable<string> ValuesOf(JsonElement choice) =>
        choice.ValueKind switch
        {
            JsonValueKind.Null => [],
            JsonValueKind.Array => choice.EnumerateArray().Select(each => $"{each}"),
            _ => [$"{choice}"],
        };

    private sealed class Upload(byte[] bytes, Action<string, double?> progress) : HttpContent
    {
        private const int Piece = 1 << 18;

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            for (var sent = 0; sent < bytes.Length; sent += Piece)
            {
                progress("Sending", (double)sent / bytes.Length);
                await stream.WriteAsync(bytes.AsMemory(sent, Math.Min(Piece, bytes.Length - sent)));
            }

            progress("Checking and recording", null);
        }

        protected override bool TryComputeLength(out long length)
        {
            length = bytes.Length;
            return true;
        }
    }
}

using System.CommandLine;
using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Extensions;
using Qmp.Charts;
using Qmp.Imports;
using Qmp.Input;

namespace Qmp.Cli;

internal static class ImportCommand
{
    public static Command Create()
    {
        var dryRun = new Option<bool>("--dry-run") { Description = "Show what would be recorded, and record nothing." };
        var json = new Option<bool>("--json") { Description = "Print the service's answer as JSON." };
        var command = new Command("import", "Send a results file to a running service.") { dryRun, json };
        var (service, reading) = (new ServiceOptions(command), new ReadingFlags(command));
        command.SetAction(async (parsed, stopping) =>
        {
            var query = new QueryBuilder { { "dryRun", $"{parsed.GetValue(dryRun)}" }, { "fileName", Path.GetFileName(reading.Path(parsed)) } };
            foreach (var choice in JsonSerializer.SerializeToElement(reading.Choices(parsed), Json.Options).EnumerateObject().Where(each => each.Value.ValueKind != JsonValueKind.Null))
            {
                query.Add(choice.Name, choice.Value.ValueKind == JsonValueKind.Array ? choice.Value.EnumerateArray().Select(each => $"{each}") : [$"{choice.Value}"]);
            }

            var answer = await ReadingFlags.Load(reading.Path(parsed)).ThenAsync(bytes => ProgressBar.RunAsync(parsed, "Sending", progress =>
                service.CallAsync(parsed, HttpMethod.Post, $"imports{query}", new Upload(bytes, progress), stopping)));
            if (answer.Refused(out var body, out var refusal))
            {
                return CommandLine.Refuse(parsed, refusal);
            }

            var receipt = JsonSerializer.Deserialize<ImportReceipt>(body, Json.Options)!;
            CommandLine.Finish(parsed, parsed.GetValue(json) ? Encoding.UTF8.GetString(body) : Summary(receipt, parsed.GetValue(dryRun)));
            return receipt.Obstacle() is { } obstacle ? CommandLine.Refuse(parsed, obstacle) : 0;
        });
        return command;
    }

    private static string Summary(ImportReceipt receipt, bool dryRun) => string.Join('\n',
    [
        .. dryRun ? receipt.Columns.Select(column => $"Column {column.Letter} ({Names.Shorten(column.Heading)}): {column.Meaning}") : [],
        .. receipt.Notices.Select(notice => $"Note: {notice}"),
        .. receipt.NewTechnologies.Select(name => $"New technology, with the default model: {name}"),
        $"{(dryRun ? "Would record" : "Recorded")} {Counts(new(receipt.Lots, receipt.Readpoints, receipt.Analyses))}.",
        $"Already recorded: {Counts(receipt.AlreadyRecorded)}.",
    ]);

    private static string Counts(ImportCounts counts) => $"{Show.Count(counts.Lots, "lot")}, {Show.Count(counts.Readpoints, "readpoint")} and {Show.Count(counts.Analyses, "finding")}";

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

        protected override bool TryComputeLength(out long length) => (length = bytes.Length) >= 0;
    }
}

using Marten;
using MimeKit;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;

namespace Qmp.Work.Alerts.Channels;

internal static class ChannelChecks
{
    private const int MostRecipients = 100;

    /// <summary>The new channel that a request describes, without a secret.</summary>
    public static async Task<Result<Channel>> CheckAsync(UnitOfWork work, ManageChannels.Request request)
    {
        var checks = new Checks();
        var kind = checks.Required("kind", checks.Choice<ChannelKind>("kind", request.Kind, "kind of channel"));
        var isEmail = kind == ChannelKind.Email;
        var server = isEmail ? MailChecks.Check(checks, request) : null;
        var url = isEmail ? server?.Address() : Destinations.Check(checks, request.Url, kind);
        checks.That(
            isEmail || request == request.WithoutMail(),
            "kind",
            "Only an email channel takes a host, a port, a TLS mode, a user, a password or an OAuth client."
        );
        var trusted = CertificateTrust.Check(checks, request.TrustedCertificate);
        var to = isEmail ? Recipients(checks, request.To ?? []) : [];
        var from = isEmail ? checks.Required("from", Address(checks, "from", request.From)) : null;
        var technologies = await TechnologiesAsync(work.Session, checks, request.Technologies ?? []);
        var name = checks.Name("name", request.Name) ?? $"{kind}";
        var alertKinds = checks.KindsOfAlert("kinds", request.Kinds);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var settings = new ChannelSettings(name, kind, url!.Host, technologies, alertKinds, request.Enabled ?? true);
        var created = new Stamp(work.Caller.Name, work.Now);
        return new Channel(work.NewId(), Version: 1, settings, url.OriginalString, Secret: null, from, to, created)
        {
            Mail = server,
            TrustedCertificate = trusted,
        };
    }

    private static List<string> Recipients(Checks checks, IEnumerable<string> given)
    {
        List<string> addresses =
        [
            .. given.SelectMany(Apart).Select(each => Address(checks, "to", each)).OfType<string>(),
        ];
        checks.That(addresses.Count is > 0 and <= MostRecipients, "to", $"Give from 1 to {MostRecipients} addresses.");
        return addresses;
    }

    /// <summary>Mail programs list addresses with commas or semicolons between them.</summary>
    private static IEnumerable<string> Apart(string? line) =>
        InternetAddressList.TryParse(line?.Replace(';', ',') ?? "", out var list) && list.Count > 1
            ? list.Select(address => address.ToString())
            : [line ?? ""];

    private static string? Address(Checks checks, string field, string? text)
    {
        if (checks.Name(field, text) is not { } given)
        {
            return null;
        }

        var isAddress = MailboxAddress.TryParse(given, out var mailbox) && mailbox.Address.Contains('@');
        return checks.That(isAddress, field, $"'{given}' is not a mail address.") ? given : null;
    }

    private static async Task<List<Guid>> TechnologiesAsync(
        IQuerySession session,
        Checks checks,
        IEnumerable<string> names
    )
    {
        List<Guid> ids = [];
        foreach (var name in names)
        {
            if (await Technology.All.FindAsync(session, checks, "technologies", name) is { } found)
            {
                ids.Add(found.Id);
            }
        }

        return [.. ids.Distinct()];
    }
}

using System.Net;
using System.Security.Cryptography;
using System.Text;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Host.Database;
using Qmp.Tests.Host.Operations;
using Qmp.Tests.Support;

namespace Qmp.Tests.Records.Attachments;

public sealed class AttachmentTests : ServiceTest
{
    /// <summary>One pixel.</summary>
    internal static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    );

    private static readonly HttpClient Http = new();

    [Fact]
    public async Task A_file_is_kept_once_with_its_hash_and_author_and_stands_in_the_lot_s_history()
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        var failure = (await Api.ReadpointAsync(lot, 168, failed: 1))[0];
        var technician = await Service.AsAsync(Role.Technician);
        var bytes = "abc"u8.ToArray();

        var added = await technician.PostAsync($"failures/{failure}/attachments?fileName=report.txt", bytes);
        var again = await Service.ResendAsync($"failures/{failure}/attachments?fileName=copy.txt", bytes);
        var onLot = await Api.PostAsync($"lots/{lot}/attachments?fileName=chart.txt", bytes);

        Assert.Equal((201, added.Id, added.Position), (added.Status, again.Id, again.Position));
        Assert.NotEqual(added.Id, onLot.Id);
        var listed = Assert.Single((await Api.GetAsync($"failures/{failure}/attachments")).List());
        Assert.Equal(("report.txt", 3), (listed.Text("fileName"), listed.Number("sizeBytes")));
        Assert.Contains("Technician key", listed.Text("attached.by"));

        // The first example of FIPS 180-2.
        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", listed.Text("sha256"));
        Assert.Equal("abc", (await Api.GetAsync($"attachments/{added.Id}/file")).Body);
        Assert.Equal(2, (await Api.GetAsync($"lots/{lot}")).Number("version"));
        Assert.Equal(
            ["Failure 1: report.txt was attached.", "chart.txt was attached."],
            (await Api.GetAsync($"lots/{lot}/history")).List().Skip(2).Select(entry => entry.Text("summary"))
        );
    }

    [Fact]
    public async Task A_withdrawal_needs_a_reason_and_a_right_and_no_resend_undoes_it()
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        var (author, colleague) = (await Service.AsAsync(Role.Technician), await Service.AsAsync(Role.Technician));
        var attach = $"lots/{lot}/attachments?fileName=a.png";
        var file = $"attachments/{(await author.PostAsync(attach, Png)).Id}";
        var why = new { reason = "Of another lot." };

        (await author.SendAsync("POST", $"{file}/withdraw", new { })).IsRefusal(400, "reason");
        (await colleague.SendAsync("POST", $"{file}/withdraw", why)).IsRefusal(403, "", "engineer");
        var withdrawn = await author.PostAsync($"{file}/withdraw", why);
        await Service.ResendAsync($"{file}/withdraw", why);

        Assert.Equal("true", (await Service.ResendAsync(attach, Png)).Text("withdrawn"));
        (await Api.SendAsync("GET", $"{file}/file")).IsRefusal(404, "", why.reason);
        Assert.Empty((await Api.GetAsync($"lots/{lot}/attachments")).List());
        var listed = await Api.GetAsync($"lots/{lot}/attachments?withdrawn=true");
        Assert.Equal(why.reason, listed.Text("items.0.withdrawn.reason"));
        var history = await Api.GetAsync($"lots/{lot}/history");
        Assert.Equal("a.png was withdrawn. Reason: Of another lot.", history.Text("items.2.summary"));

        Assert.Equal(201, (await Api.SendAsync("POST", attach, Png, ("If-Match", withdrawn.Headers.ETag!.Tag))).Status);
        Assert.Equal("image/png", (await Api.GetAsync($"{file}/file")).ContentType);
    }

    [Theory]
    [InlineData("page.html", "\u0089PNG\r\n\u001a\n", "image/png", "page.html")]
    [InlineData("a", "\u00ff\u00d8\u00ff\u00e0", "image/jpeg", "a")]
    [InlineData("a", "GIF89a", "image/gif", "a")]
    [InlineData("a", "RIFF....WEBPVP8 ", "image/webp", "a")]
    [InlineData("a", "BM............(\0\0\0", "image/bmp", "a")]
    [InlineData("a.bmp", "BM-204 was sent to the lab", null, "a.bmp")]
    [InlineData("die.png", "<html><script>alert(1)</script>", null, "die.png")]
    [InlineData("die.svg", "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>", null, "die.svg")]
    [InlineData("C:\\FA\\../晶片 \"1\"; 100%.pdf", "%PDF-1.7", null, "晶片 \"1\"; 100%.pdf")]
    [InlineData("a\r\nSet-Cookie: b=c\0\u202Efdp.exe", "MZ", null, "a__Set-Cookie: b=c__fdp.exe")]
    public async Task Only_its_bytes_make_a_file_an_image_and_any_name_is_safe(
        string name,
        string content,
        string? image,
        string saved
    )
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        var bytes = Encoding.Latin1.GetBytes(content);
        var added = await Api.PostAsync($"lots/{lot}/attachments?fileName={Uri.EscapeDataString(name)}", bytes);

        using var file = await DownloadAsync(Service, added.Id);

        var headers = file.Content.Headers;
        Assert.Equal(bytes, await file.Content.ReadAsByteArrayAsync());
        Assert.Equal(image ?? "application/octet-stream", headers.ContentType!.MediaType);
        Assert.Equal(image is null ? "attachment" : "inline", headers.ContentDisposition!.DispositionType);
        Assert.Equal(saved, headers.ContentDisposition.FileNameStar);
        Assert.Equal(["nosniff"], file.Headers.GetValues("X-Content-Type-Options"));
        Assert.StartsWith("sandbox; default-src 'none'", file.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Fact]
    public async Task What_is_no_file_or_has_no_owner_is_refused()
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        Task<Reply> SendAsync(string path, byte[] bytes) => Service.UnrecordedAsync("POST", path, bytes);

        (await SendAsync($"lots/{lot}/attachments", Png)).IsRefusal(400, "fileName");
        (await SendAsync($"lots/{lot}/attachments?fileName={new string('a', 256)}", Png)).IsRefusal(400, "fileName");
        (await SendAsync($"lots/{lot}/attachments?fileName=a.txt", [])).IsRefusal(400, "", "a.txt is empty");
        (await SendAsync($"failures/{Guid.Parse(lot):N}-1/attachments?fileName=a", Png)).IsRefusal(404, "");
    }

    [Fact]
    public async Task A_file_of_many_pieces_survives_backup_and_rebuild_and_damage_to_it_is_found_and_mended()
    {
        await using var service = await TestService.StartAsync(settings => settings with { Limits = new(3) });
        var (api, database) = (service.Admin, service.Settings.ConnectionString);
        var attach = $"lots/{await api.LotAsync(await api.TechnologyAsync())}/attachments?fileName=log.stdf";
        var bytes = RandomNumberGenerator.GetBytes(2_500_000);
        var sent = await Task.WhenAll(api.PostAsync(attach, bytes), api.PostAsync(attach, bytes));
        var id = Assert.Single(sent, reply => reply.Status == 201).Id;
        var overLimit = await api.SendAsync("POST", attach, new byte[(3 << 20) + 1], ("Transfer-Encoding", "chunked"));
        overLimit.IsRefusal(413, "", "3 MB");

        var backup = Path.Combine(Path.GetTempPath(), $"{Lab.Unique("qmp")}.zip");
        var copy = await TestPostgres.CreateDatabaseAsync();
        await Command.RunAsync(0, "backup", backup, "--database", database);
        await Command.RunAsync(0, "restore", backup, "--database", copy);
        File.Delete(backup);
        await Command.RunAsync(0, "rebuild", "--database", copy);
        var stored = await Sql.RunAsync(
            copy,
            "select encode(sha256(string_agg(decode(data->>'bytes', 'base64'), '' order by id)), 'hex') from qmp.mt_doc_filechunk"
        );
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(bytes)), stored);
        await Command.RunAsync(0, "verify", "--database", copy);

        await Sql.RunAsync(
            database,
            "update qmp.mt_doc_filechunk set data = jsonb_set(data, '{bytes}', to_jsonb(translate(data->>'bytes', 'A', 'B'))) where id like '%-000004'"
        );
        Assert.Contains("log.stdf of lot", await Command.RunAsync(1, "verify", "--database", database));
        await Assert.ThrowsAsync<HttpRequestException>(() => DownloadAsync(service, id));
        await api.PostAsync(attach, bytes);
        using var mended = await DownloadAsync(service, id);
        Assert.Equal(bytes, await mended.Content.ReadAsByteArrayAsync());
    }

    private static async Task<HttpResponseMessage> DownloadAsync(TestService service, string id)
    {
        using var request = new HttpRequestMessage(
            HttpMethod.Get,
            new Uri(service.Url, $"/api/v1/attachments/{id}/file")
        );
        request.Headers.Authorization = new("Bearer", TestService.AdminKey);
        var response = await Http.SendAsync(request);
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        return response;
    }
}

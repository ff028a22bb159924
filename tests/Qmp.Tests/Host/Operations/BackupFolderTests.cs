using Qmp.Host.Operations;
using Qmp.Tests.Host.Database;
using Qmp.Work.Monitoring;

namespace Qmp.Tests.Host.Operations;

public sealed class BackupFolderTests : IDisposable
{
    private static readonly DateTimeOffset Noon = DateTimeOffset.Parse("2026-03-14T12:00:00Z");

    private readonly Scratch scratch = new();
    private readonly BackupFolder folder;

    public BackupFolderTests() => folder = new(scratch.Root, "0a0a0a0a");

    [Fact]
    public void Only_its_own_old_backups_are_removed()
    {
        var others = new BackupFolder(scratch.Root, "0b0b0b0b");
        Add(others, 1, BackupState.Good);
        string[] strangers = ["qmp-2026-03-01.zip", "notes.txt", folder.NameFor(9, Noon), "by-hand.zip.7.partial"];
        Array.ForEach(strangers, name => File.WriteAllText(scratch[name], "Not the service's."));
        var misleading = Add(folder, 8, BackupState.Failed);
        var note = $"{folder.PathOf(misleading)}.json";
        File.WriteAllText(note, File.ReadAllText(note).Replace(misleading.File, "notes.txt"));
        var before = Directory.GetFiles(scratch.Root);

        var first = Add(folder, 1, BackupState.Good);
        File.WriteAllText($"{folder.PathOf(first)}.7.partial", "");
        Add(folder, 2, BackupState.Failed);
        KeptBackup[] kept = [Add(folder, 3, BackupState.Good), Add(folder, 4, BackupState.Good)];
        folder.RemovePartialFiles();
        folder.Prune(keep: 2);

        var expected = kept.Select(folder.PathOf).SelectMany(path => new[] { path, $"{path}.json" }).Concat(before);
        Assert.Equal(expected.Order(), Directory.GetFiles(scratch.Root).Order());
    }

    [Fact]
    public void Neither_failures_nor_a_lost_file_push_out_the_last_good_one()
    {
        Add(folder, 1, BackupState.Good);
        File.Delete(folder.PathOf(Add(folder, 2, BackupState.Good)));
        Add(folder, 3, BackupState.Failed);
        Add(folder, 4, BackupState.Failed);
        File.Delete(folder.PathOf(Add(folder, 5, BackupState.Failed)));
        folder.Prune(keep: 1);
        Assert.Equal([5, 4, 1], folder.List().Select(each => each.Number));
    }

    [Theory]
    [InlineData(23, true, false, "")]
    [InlineData(25, true, true, "")]
    [InlineData(49, true, true, "is old")]
    [InlineData(-400 * 24, true, true, "age is not known")]
    [InlineData(0.5, false, false, "failed")]
    [InlineData(1.5, false, true, "failed")]
    public void A_backup_s_age_and_end_say_what_is_due_and_wrong(double hours, bool isGood, bool isDue, string trouble)
    {
        Add(folder, 1, isGood ? BackupState.Good : BackupState.Failed);
        var standing = new BackupStanding(new() { Folder = scratch.Root }, folder.List());
        var troubles = standing.Troubles(Noon.AddHours(hours), running: TimeSpan.Zero).ToList();
        Assert.Equal(isDue, standing.IsDue(Noon.AddHours(hours)));
        Assert.Equal(trouble == "" ? 0 : 1, troubles.Count);
        Assert.Contains(trouble, string.Concat(troubles));
    }

    [Fact]
    public void Having_none_is_a_trouble_only_once_a_schedule_has_had_its_time()
    {
        var scheduled = new BackupStanding(new() { Folder = scratch.Root }, []);
        var onRequest = scheduled with { Settings = scheduled.Settings with { Interval = TimeSpan.Zero } };
        Assert.Empty(scheduled.Troubles(Noon, TimeSpan.FromHours(1)));
        Assert.Contains("no good backup", Assert.Single(scheduled.Troubles(Noon, TimeSpan.FromDays(3))));
        Assert.Empty(onRequest.Troubles(Noon, TimeSpan.FromDays(3)));
        Assert.False(onRequest.IsDue(Noon));
    }

    public void Dispose() => scratch.Dispose();

    private static KeptBackup Add(BackupFolder into, int number, BackupState state)
    {
        var backup = new KeptBackup(number, into.NameFor(number, Noon), Noon, null, BackupCheck.Restore, state);
        File.WriteAllBytes(into.PathOf(backup), [1, 2, 3]);
        into.Note(backup with { Bytes = 3 });
        return backup;
    }
}

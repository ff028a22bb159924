using System.Text.Json;
using Qmp.Foundation.Input;
using Qmp.Host.Database;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <summary>
/// One database's backups in a folder, each with a note of how it went. The notes outlive
/// the database. A file without such a note is somebody else's, and is never touched.
/// </summary>
/// <param name="owner">Tells this database's backups from those of others in the same folder.</param>
internal sealed class BackupFolder(string path, string owner)
{
    private const string NoteEnding = ".json";

    /// <summary>The newest first.</summary>
    public List<KeptBackup> List()
    {
        var notes = Directory.Exists(path) ? Directory.GetFiles(path, $"qmp-*-{owner}-*.zip{NoteEnding}") : [];
        return [.. notes.Select(Read).OfType<KeptBackup>().Select(AsFound).OrderByDescending(each => each.Number)];
    }

    public string NameFor(int number, DateTimeOffset started) =>
        $"qmp-{started.UtcDateTime:yyyyMMdd-HHmmss}-{owner}-{number}.zip";

    public string PathOf(KeptBackup backup) => Path.Combine(path, backup.File);

    public long? FreeBytes() => Disk.FreeBytes(path);

    /// <summary>A reader finds the former note or this one, and never a part.</summary>
    public void Note(KeptBackup backup)
    {
        Create();
        var draft = $"{PathOf(backup)}.note.partial";
        using (var file = File.Create(draft))
        {
            JsonSerializer.Serialize(file, backup, Json.Options);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, PathOf(backup) + NoteEnding, overwrite: true);
    }

    /// <summary>Removes what attempts that were cut short have left. For the holder of the lock.</summary>
    public void RemovePartialFiles()
    {
        Create();
        Array.ForEach(Directory.GetFiles(path, $"qmp-*-{owner}-*.zip.*.partial"), File.Delete);
    }

    /// <summary>
    /// Keeps the newest good ones. Of the failures since the last of those it keeps the latest, and the latest that has
    /// a file, which may hold records that no good one does.
    /// </summary>
    public void Prune(int keep)
    {
        var all = List();
        var good = all.Where(each => each.State == BackupState.Good).Take(Math.Max(1, keep));
        var ended = all.FindAll(each => each.State != BackupState.Running);
        var since = ended.TakeWhile(each => each.State != BackupState.Good).ToList();
        var failed = since.Take(1).Concat(since.Where(each => each.Bytes is not null).Take(1));
        foreach (var old in ended.Except(good).Except(failed))
        {
            File.Delete(PathOf(old));
            File.Delete(PathOf(old) + NoteEnding);
        }
    }

    private static KeptBackup? Read(string note)
    {
        try
        {
            var backup = JsonSerializer.Deserialize<KeptBackup>(File.ReadAllBytes(note), Json.Options);
            return backup?.File + NoteEnding == Path.GetFileName(note) ? backup : null;
        }
        catch (Exception error) when (error is JsonException or FileNotFoundException)
        {
            return null;
        }
    }

    /// <summary>A backup is good only as long as its file is there.</summary>
    private KeptBackup AsFound(KeptBackup noted)
    {
        var file = new FileInfo(PathOf(noted));
        var found = noted with { Bytes = file.Exists ? file.Length : null };
        if (noted.State != BackupState.Good || found.Bytes == noted.Bytes)
        {
            return found;
        }

        return found.Lost("Its file has been removed or changed since it was checked.");
    }

    private void Create()
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
            return;
        }

        Directory.CreateDirectory(path, Cluster.OwnerOnly);
    }
}

using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;
using Wesl.WebGPU.Install;

namespace Wesl.WebGPU.Tests;

/// <summary>The package clients are stood in for, so these tests use no network.</summary>
public sealed class InstallerTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("wesl-install-").FullName;
    private readonly List<string> _calls = [];
    private readonly byte[] _tarball = Tarball();
    private bool _systemListsAreEmpty;
    private bool _driverIsMissing;

    private string[] Installed =>
        [.. Directory.GetFileSystemEntries(_folder).Select(p => Path.GetFileName(p)).Where(n => n != ".wesl-lock")];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [LinuxFact]
    public void It_installs_once()
    {
        Assert.True(Install());
        Assert.False(Install());

        Assert.Equal(["npm pack", "apt-get download", "dpkg-deb --extract"], _calls);
        Assert.Equal(DawnFiles.DriverFiles.Append(DawnFiles.Library).Order(), Installed.Order());
        Assert.Equal("dawn", File.ReadAllText(Path.Combine(_folder, DawnFiles.Library)));
    }

    [LinuxFact]
    public void A_wrong_checksum_installs_nothing()
    {
        var error = Assert.Throws<DeviceUnavailableException>(() => new Installation(_folder, Run, null, default).Run());

        Assert.Contains("SHA-256", error.Message);
        Assert.Empty(Installed);
    }

    [LinuxFact]
    public void Empty_apt_lists_are_updated_in_private()
    {
        _systemListsAreEmpty = true;

        Assert.True(Install());

        Assert.Equal(["npm pack", "apt-get download", "apt-get private update", "apt-get private download", "dpkg-deb --extract"], _calls);
    }

    [LinuxFact]
    public void A_failure_after_Dawn_arrived_leaves_the_folder_as_it_was()
    {
        File.WriteAllText(Path.Combine(_folder, "mine.txt"), "");
        _driverIsMissing = true;

        Assert.Contains("E: no such package", Assert.Throws<DeviceUnavailableException>(() => Install()).Message);

        Assert.Equal(["mine.txt"], Installed);
    }

    [LinuxFact]
    public void A_deleted_driver_is_fetched_again_without_Dawn()
    {
        Install();
        File.Delete(Path.Combine(_folder, DawnFiles.Driver));
        _calls.Clear();

        Assert.True(Install());

        Assert.Equal(["apt-get download", "dpkg-deb --extract"], _calls);
    }

    [LinuxFact]
    public async Task A_second_installer_waits_for_the_first_and_fetches_nothing()
    {
        using var waiting = new ManualResetEventSlim();
        Task<bool>? second = null;

        var first = Install(_ =>
        {
            second ??= Task.Run(() => Install(_ => waiting.Set()));
            Assert.True(waiting.Wait(TimeSpan.FromMinutes(1)));
        });

        Assert.Equal((true, false), (first, await second!));
        Assert.Single(_calls, "npm pack");
    }

    [LinuxFact]
    public void A_missing_client_is_named()
    {
        var error = Assert.Throws<DeviceUnavailableException>(() => PackageClients.Run("no-such-client", [], _folder, default));

        Assert.Contains("'no-such-client'", error.Message);
    }

    private bool Install(Action<string>? log = null) =>
        new Installation(_folder, Run, log, default) { DawnSha256 = Convert.ToHexStringLower(SHA256.HashData(_tarball)) }.Run();

    private string? Run(string program, string[] arguments, string staging, CancellationToken cancellationToken)
    {
        var isPrivate = arguments.Any(a => a.StartsWith("Dir::State::Lists=" + staging, StringComparison.Ordinal));
        var verb = arguments.First(a => a is "pack" or "update" or "download" or "--extract");
        _calls.Add($"{program} {(isPrivate ? "private " : "")}{verb}");
        if (verb == "download" && (_driverIsMissing || (_systemListsAreEmpty && !isPrivate)))
            return "E: no such package";
        if (verb is "pack" or "download")
            File.WriteAllBytes(Path.Combine(staging, verb == "pack" ? "dawn.tgz" : "driver.deb"), _tarball);
        foreach (var file in verb == "--extract" ? DawnFiles.DriverFiles : [])
            File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(arguments[2], "usr", "lib")).FullName, file), "");
        return null;
    }

    private static byte[] Tarball()
    {
        var entry = new PaxTarEntry(TarEntryType.RegularFile, "package/" + DawnFiles.Library);
        entry.DataStream = new MemoryStream([.. "dawn"u8]);
        using var bytes = new MemoryStream();
        using (var writer = new TarWriter(new GZipStream(bytes, CompressionLevel.Fastest)))
            writer.WriteEntry(entry);
        return bytes.ToArray();
    }
}

/// <summary>The installer runs only there.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}

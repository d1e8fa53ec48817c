using Wesl.Projects.Building;
using Wesl.Projects.Files;
using Wesl.Projects.Manifests;
using Wesl.Projects.Packages;

namespace Wesl.Projects;

/// <summary>
/// Shaders on disk: a root folder, its <c>wesl.toml</c> if it has one, the packages that it depends on, and <c>stdlib</c>.
/// A file is read when a link first reaches it, and kept until <see cref="Refresh"/>. Safe to share between threads.
/// </summary>
public sealed class ShaderProject : IModuleProvider
{
    private readonly List<Scope> _scopes;

    private ShaderProject(Scope scope, ProjectOptions options)
    {
        _scopes = [scope];
        Modules = new(scope, options);
        Linker.AddProvider(Modules);
    }

    /// <summary>A linker that takes its modules from this project.</summary>
    public Linker Linker { get; } = new();

    /// <summary>The full path of the folder that <c>package::</c> means.</summary>
    public string Root => Layout.Root;

    /// <summary>What <c>[link]</c> in <c>wesl.toml</c> sets.</summary>
    public LinkOptions Options => WithStrictness(Layout.Manifest?.Options ?? new());

    /// <summary>The names under <c>[variants]</c> in <c>wesl.toml</c>, in the order written.</summary>
    public IReadOnlyList<string> Variants => [.. Layout.Manifest?.Variants.Select(variant => variant.Name) ?? []];

    /// <summary>Warnings about <c>wesl.toml</c>.</summary>
    public IReadOnlyList<Diagnostic> Warnings => Layout.Manifest?.Warnings ?? [];

    internal ProjectModules Modules { get; }

    internal ProjectLayout Layout => Modules.Layout;

    /// <summary>Folders under the root that hold no sources, beside those that a build writes.</summary>
    internal List<string> SkippedFolders { get; } = [];

    /// <summary>Opens the project that a shader file or a folder is in.</summary>
    /// <exception cref="WeslException">The path does not exist, or <c>wesl.toml</c> is broken.</exception>
    public static ShaderProject Open(string path, ProjectOptions? options = null) => new(Scope.Of(path), Normalize(options));

    /// <summary>
    /// Opens each project that some files and folders are in, once. A folder that is not itself in a project
    /// brings in the projects below it.
    /// </summary>
    /// <exception cref="WeslException">A path does not exist, or a <c>wesl.toml</c> is broken.</exception>
    public static IReadOnlyList<ShaderProject> OpenAll(IEnumerable<string> paths, ProjectOptions? options = null)
    {
        var settings = Normalize(options);
        List<ShaderProject> projects = [];
        for (var pending = new Queue<Scope>(paths.Select(Scope.Of)); pending.TryDequeue(out var scope);)
        {
            var opened = new ShaderProject(scope, settings with { Root = scope.IsNested ? null : settings.Root });
            if (scope.IsFolder && opened.Layout.Manifest?.Root != opened.Root && opened.Walk() is { NestedProjects.Count: > 0 } walk)
            {
                walk.NestedProjects.ForEach(folder => pending.Enqueue(new(folder, true) { IsNested = true }));
                if (walk.Files.Count == 0)
                    continue;
            }
            var manifest = opened.Layout.Manifest?.File;
            if (projects.Find(other => other.Root == opened.Root && other.Layout.Manifest?.File == manifest) is { } same)
                same._scopes.Add(scope);
            else
                projects.Add(opened);
        }
        return projects;
    }

    /// <summary>Writes a small working project into a folder, and returns the full paths of its files.</summary>
    /// <exception cref="WeslException">One of the files exists already, or cannot be written. Nothing is written.</exception>
    public static IReadOnlyList<string> Create(string folder) => Starter.Write(Paths.Full(folder));

    /// <summary>The options of a named variant: <see cref="Options"/>, and what its table adds.</summary>
    /// <exception cref="WeslException">There is no such variant.</exception>
    public LinkOptions GetVariant(string name) => WithStrictness(FindVariant(name).Options);

    /// <summary>The module path of a file, for <see cref="Linker"/>. Any file can be a root, whatever its name and place.</summary>
    /// <exception cref="WeslException">There is no such file.</exception>
    public string GetModulePath(string file)
    {
        var full = Paths.Full(file);
        if (Layout.Disk.IsFolder(full))
            throw ProjectCodes.Error(ProjectCodes.UnreadableFile, $"'{Paths.Display(full)}' is a folder, not a shader file");
        return Layout.Disk.IsFile(full) ? Modules.PathOf(full) : throw Scope.NotFound(Layout.Disk, full);
    }

    /// <summary>
    /// The name that a build gives a root's C# class: <c>PostBlurShader</c> for <c>post/blur.wesl</c>,
    /// or <c>PostBlurLowShader</c> in the variant <c>low</c>.
    /// </summary>
    public string GetClassName(string file, string? variant = null) =>
        ClassNames.OfShader(BuildPlan.NameOf(Layout, Paths.Full(file)), variant);

    /// <summary>Links a file. Null options mean <see cref="Options"/>.</summary>
    /// <exception cref="WeslException">The input has errors.</exception>
    public LinkedShader LinkFile(string file, LinkOptions? options = null, CancellationToken cancellationToken = default) =>
        LinkModule(GetModulePath(file), options ?? Options, cancellationToken);

    /// <summary>Links the text in a stream, as if it were a file called <paramref name="name"/> in <see cref="Root"/>.</summary>
    /// <exception cref="WeslException">The input has errors.</exception>
    public LinkedShader LinkStream(Stream stream, string name, LinkOptions? options = null, CancellationToken cancellationToken = default)
    {
        try
        {
            return Modules.Lend(TextFile.Read(stream, name), Linker, path => LinkModule(path, options ?? Options, cancellationToken));
        }
        catch (Exception exception) when (Paths.IsFileError(exception))
        {
            throw ProjectCodes.Error(ProjectCodes.UnreadableFile, $"cannot read {name}: {Paths.Reason(exception)}");
        }
    }

    /// <summary>The module path of every shader file at or under the opened path.</summary>
    /// <exception cref="WeslException">A folder cannot be read.</exception>
    public IReadOnlyList<string> FindModules() => [.. Walk().Files.Select(Modules.PathOf)];

    /// <summary>
    /// Those of <see cref="FindModules"/> that <c>roots</c> in <c>wesl.toml</c> names or, without that field, that have an entry point.
    /// </summary>
    /// <exception cref="WeslException">A folder cannot be read.</exception>
    public IReadOnlyList<string> FindRoots() => [.. RootFiles.Select(this, Walk().Files, Layout.Manifest?.Roots).Select(Modules.PathOf)];

    /// <summary>
    /// Every error and warning in <see cref="FindModules"/>, reached or not, and in linking each root in each named variant.
    /// </summary>
    /// <param name="configure">Changes the options that <c>wesl.toml</c> gives.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    public IReadOnlyList<Diagnostic> Check(
        Func<LinkOptions, LinkOptions>? configure = null, CancellationToken cancellationToken = default) =>
        Checker.Run(this, configure, cancellationToken);

    /// <summary>Links every root in each variant, in parallel, and writes the files that differ. After any error it writes none.</summary>
    public BuildResult Build(BuildOptions? options = null, CancellationToken cancellationToken = default) =>
        new Builder(this, options ?? new()).Run(keepGoing: false, cancellationToken)!;

    /// <summary>
    /// Builds, and after each edit links again the roots that it touches, until cancelled.
    /// A root with errors keeps its last good output, and does not hold back the others.
    /// </summary>
    /// <param name="options">What to build, and where.</param>
    /// <param name="report">Called after each round that had work to do.</param>
    /// <param name="cancellationToken">Ends the watch.</param>
    public async Task BuildAndWatchAsync(BuildOptions? options, Action<BuildResult> report, CancellationToken cancellationToken)
    {
        var builder = new Builder(this, options ?? new());
        var edits = new EditDetector(this);
        while (true)
        {
            if (builder.Run(keepGoing: true, cancellationToken) is { } result)
                report(result);
            do
                await Task.Delay(edits.Pause, cancellationToken).ConfigureAwait(false);
            while (!edits.Poll());
        }
    }

    /// <summary>Looks at the disk again, so that later links see what has been edited. Unchanged modules stay parsed.</summary>
    /// <exception cref="WeslException"><c>wesl.toml</c> is now broken. The project stays as it was.</exception>
    public void Refresh()
    {
        Modules.Refresh(Linker);
        if (Modules.Fault is { } fault)
            throw fault;
    }

    ModuleSource? IModuleProvider.GetModule(string path) => Modules.GetModule(path);

    string? IModuleProvider.ResolvePackage(string fromPackage, string name) => Modules.ResolvePackage(fromPackage, name);

    string? IModuleProvider.ExplainMissing(string fromPackage, string path) => Modules.ExplainMissing(fromPackage, path);

    internal LinkedShader LinkModule(string path, LinkOptions options, CancellationToken cancellationToken) =>
        Linker.Link(path, OwnPackagePaths.Respell(options, path), cancellationToken);

    internal ShaderWalk Walk(string? output = null) => new(Layout, _scopes, BuildPlan.OutputFolders(this, output).Concat(SkippedFolders));

    internal WeslException NothingFound(string what, string? fix = null) => ProjectCodes.Error(ProjectCodes.NoShaders,
        $"there is no {what} in '{Paths.Display(Layout.Spans(_scopes[0]) ? Root : _scopes[0].Path)}'", fix: fix);

    internal Variant FindVariant(string name) => Layout.Manifest?.Variants.Find(variant => variant.Name == name)
        ?? throw ProjectCodes.Error(ProjectCodes.UnknownVariant, $"there is no variant '{name}'",
            fix: Variants is [] ? $"add [variants.{name}] to wesl.toml" : $"the variants are: {string.Join(", ", Variants)}");

    private LinkOptions WithStrictness(LinkOptions options) => Layout.IsStrict ? options with { Strict = true } : options;

    // The working folder may change later, so paths are made full now.
    private static ProjectOptions Normalize(ProjectOptions? options)
    {
        options ??= new();
        if (options.Packages.Keys.FirstOrDefault(name => !PackageNames.IsValid(name)) is { } bad)
            throw ProjectCodes.Error(Diagnostics.Codes.InvalidOption, $"'{bad}' is not a name that shaders can import a package by");
        return options with
        {
            Root = options.Root is null ? null : Paths.Full(options.Root),
            Packages = options.Packages.ToDictionary(pair => pair.Key, pair => Paths.Full(pair.Value)),
        };
    }
}

using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Resolution;

/// <summary>The wording of every way that a name can fail to resolve.</summary>
internal static class NameErrors
{
    /// <summary>Whether two things are surely there together. While checking, two unknown conditions may exclude each other.</summary>
    public static bool AreBothPresent(ModuleInstance module, int guard, int other) =>
        guard == other ? module.IsLive(guard) : module.IsCertain(guard) && module.IsCertain(other);

    public static Diagnostic Duplicate(string name, SourceLocation second, SourceLocation first) =>
        DiagnosticBag.Make(
            Codes.DuplicateName, $"'{name}' is declared twice", second, null, new DiagnosticNote("the first is here", first));

    public static Failure Duplicate(ModuleInstance module, Item first, Item second) => new(_ =>
    [
        first is Declaration && second is Declaration
            ? Duplicate(first.Name, module.Locate(second), module.Locate(first))
            : DiagnosticBag.Make(
                Codes.DuplicateName,
                second is Import ? $"two different things are imported as '{first.Name}'" : $"'{first.Name}' is both imported and declared",
                module.Locate(second),
                "import one 'as' another name",
                new DiagnosticNote("the other is here", module.Locate(first))),
    ]);

    /// <summary>The error for the next present declaration with the same name as <paramref name="declaration"/>, if there is one.</summary>
    public static Diagnostic? LaterDuplicate(ModuleInstance module, Declaration declaration)
    {
        for (var other = declaration.Namesake; other is not null; other = other.Namesake)
        {
            if (other is Declaration && AreBothPresent(module, declaration.Guard, other.Guard))
                return Duplicate(declaration.Name, module.Locate(other), module.Locate(declaration));
        }
        return null;
    }

    public static Failure Broken(Module module) => new(_ => module.Errors);

    public static Failure Undeclared(NameResolver resolver, ModuleInstance module, string name, Item? removed) => new(use =>
    {
        var notes = Removed(module, removed);
        if (use.Local >= 0)
            notes.Add(Traces.RemovedBy(module, module.Parsed.Locals[use.Local].Guard, name));

        IEnumerable<string> nearby = [.. module.Parsed.ItemsByName.Keys, .. LocalNames(module, use.Declaration), .. KnownWords.Predeclared];
        foreach (var wildcard in module.Parsed.Wildcards.Where(wildcard => module.IsLive(wildcard.Guard)))
        {
            var located = resolver.Paths.Locate(module, wildcard);
            if (located.Failure is { } failure)
                return failure.Describe(use);
            if (located.Module is not { } source)
                return [];
            nearby = nearby.Concat(source.Parsed.Declarations.Select(declaration => declaration.Name));
            if (source.FirstLive(source.Parsed.ItemsByName.GetValueOrDefault(name)) is { } hidden)
                notes.Add(new DiagnosticNote($"'{source.Path}' has it, but does not make it visible here", source.Locate(hidden)));
        }
        var fix = notes.Count == 0 ? Suggestions.DidYouMean(name, nearby) : null;
        return [DiagnosticBag.Make(Codes.UnknownName, $"'{name}' is not declared", use.At, fix, [.. notes])];
    })
    { IsUndeclared = true, IsMissing = true };

    public static Failure NoItem(
        NameResolver resolver, ModuleInstance? from, ModuleInstance owner, string name, Item? candidates, Import? blamed) => new(use =>
    {
        var notes = Removed(owner, candidates);
        var fix = notes.Count > 0 ? null : Suggestions.DidYouMean(name, owner.Parsed.ItemsByName.Keys);
        if (owner.FirstLive(candidates) is { } import)
        {
            notes.Add(new DiagnosticNote("it is only imported there", owner.Locate(import)));
            fix = "write 'public import' there to re-export it";
        }
        else if (from is not null && blamed is not null && resolver.Paths.NamesModule(from, blamed))
        {
            fix = ModuleUsedAsItem(blamed);
        }
        return [DiagnosticBag.Make(Codes.UnknownName, $"'{owner.Path}' has no '{name}'", Place(from, blamed, use), fix, [.. notes])];
    })
    { IsMissing = true };

    public static Failure NoModule(
        ModuleLoader loader, PathLocator paths, ModuleInstance from, WrittenPath path, string? full, Import? blamed) => new(use =>
    {
        var at = Place(from, blamed, use);
        if (path.Qualifier.Length > Limits.PathLength)
            return [DiagnosticBag.Make(Codes.LimitExceeded, $"this path is longer than {Limits.PathLength} characters", at)];
        if (blamed is { IsWildcard: false } && blamed.Path == path && paths.NamesModule(from, blamed))
            return [DiagnosticBag.Make(Codes.UnknownName, $"'{path}' is a module, not a declaration", at, ModuleUsedAsItem(blamed))];
        if (full is null && path.Supers > 0)
            return [DiagnosticBag.Make(Codes.UnknownModule, $"'{path}' goes above the top of the package from '{from.Module.Path}'", at)];

        var missing = full ?? (path.Qualifier.Length == 0 ? path.Name : path.Qualifier);
        return [NoModule(loader, from.Module.Package, missing, $"there is no module '{missing}' to take '{path.Name}' from", at)];
    })
    { IsMissing = true };

    public static Diagnostic NoModule(ModuleLoader loader, string fromPackage, string path, string message, SourceLocation? at)
    {
        var notes = loader.Modules.Providers.Select(provider => provider.ExplainMissing(fromPackage, path)).OfType<string>();
        var sibling = ModulePath.Join(ModulePath.Application, path);
        var fix = ModulePath.IsWellFormed(path) && !path.StartsWith("package", StringComparison.Ordinal)
            && loader.Modules.Find(ModulePath.Join(fromPackage, path)) is not null
                ? $"did you mean '{sibling}'?"
                : Suggestions.DidYouMean(path, loader.Modules.RegisteredPaths);
        return DiagnosticBag.Make(Codes.UnknownModule, message, at, fix, [.. notes.Select(note => new DiagnosticNote(note))]);
    }

    public static Failure NoHostModule(ModuleLoader loader, string path, string parent) =>
        new(use => [NoModule(
            loader, ModulePath.Application, parent.Length == 0 ? path : parent, $"'{path}' is not the full path of a declaration", use.At)])
        { IsMissing = true };

    public static Failure NoConstant(ModuleLoader loader, ModuleInstance from, string name, Import? blamed) => new(use =>
    {
        var fix = Suggestions.DidYouMean(name, loader.Options.Constants.Keys) ?? $"give it a value, as with '--const {name}=…'";
        return [DiagnosticBag.Make(Codes.UnknownName, $"the constant '{name}' is not set", Place(from, blamed, use), fix)];
    })
    { IsMissing = true };

    /// <summary>A path's first segment was taken for a package, perhaps because the import that would have given it is absent.</summary>
    public static Failure ImportRemoved(ModuleInstance module, Failure failure, Item? candidates) =>
        Amend(failure, diagnostic => diagnostic.Location, _ => Removed(module, candidates));

    /// <summary>A path failed in the module that an import stands for, so the import is what is wrong.</summary>
    public static Failure Through(ModuleInstance module, Failure failure, Import import) => import.Path.Segments == ModulePath.Constants
        ? failure
        : Amend(failure, _ => module.Tree.LocateToken(import.PathToken),
            diagnostic => [new DiagnosticNote("it is used here", diagnostic.Location)]);

    public static Failure Hidden(ModuleInstance from, ModuleInstance owner, Declaration declaration, Import? blamed) => new(use =>
    {
        var isPrivate = declaration.Visibility == Visibility.Private;
        var message = isPrivate
            ? $"'{declaration.Name}' is private to '{owner.Path}'"
            : $"'{declaration.Name}' is visible only inside the package '{owner.Module.Package}'";
        var fix = isPrivate ? null : "mark its declaration 'public'";
        return [DiagnosticBag.Make(Codes.NotVisible, message, Place(from, blamed, use), fix,
            new DiagnosticNote("it is declared here", owner.Locate(declaration)))];
    });

    public static Failure Widened(ModuleInstance from, Import import, ModuleInstance owner, Declaration declaration) => new(_ =>
    [
        DiagnosticBag.Make(
            Codes.InvalidVisibility,
            $"'{declaration.Name}' cannot be re-exported, because it is "
                + (declaration.Visibility == Visibility.Private ? "private" : "not public"),
            from.Tree.LocateToken(import.PathToken),
            "mark its declaration 'public'",
            new DiagnosticNote("it is declared here", owner.Locate(declaration))),
    ]);

    public static Failure ReexportCycle(ModuleInstance module, Import import) =>
        new(_ => [DiagnosticBag.Make(Codes.Cycle, $"the re-exports of '{import.Name}' lead back to each other", module.Locate(import))]);

    public static Failure Ambiguous(ModuleInstance module, string name, Import first, Import second) => new(use =>
    [
        DiagnosticBag.Make(
            Codes.AmbiguousName,
            $"two wildcards give different things called '{name}'",
            use.At,
            $"choose one, as with 'import {first.Path with { Name = name }};'",
            new DiagnosticNote("one is from here", module.Locate(first)),
            new DiagnosticNote("the other is from here", module.Locate(second))),
    ]);

    private static Failure Amend(Failure failure, Func<Diagnostic, SourceLocation?> place, Func<Diagnostic, List<DiagnosticNote>> notes) =>
        failure with
    {
        Describe = use =>
            [.. failure.Describe(use).Select(d => DiagnosticBag.Make(d.Code, d.Message, place(d), d.Fix, [.. d.Notes, .. notes(d)]))],
    };

    private static string ModuleUsedAsItem(Import import) =>
        $"'{import.Path}' is a module; name something in it, as in '{import.Name}::item'";

    private static SourceLocation? Place(ModuleInstance? from, Import? blamed, UseContext use) =>
        from is null || blamed is null ? use.At : from.Tree.LocateToken(blamed.PathToken);

    private static List<DiagnosticNote> Removed(ModuleInstance module, Item? candidates)
    {
        const int MostShown = 4;
        List<DiagnosticNote> notes = [];
        for (var item = candidates; item is not null && notes.Count < MostShown; item = item.Namesake)
        {
            if (!module.IsLive(item.Guard))
                notes.Add(Traces.RemovedBy(module, item.Guard, item.Name));
        }
        return notes;
    }

    private static IEnumerable<string> LocalNames(ModuleInstance module, Declaration? declaration) => declaration is null
        ? []
        : Enumerable.Range(declaration.FirstLocal, declaration.LocalCount)
            .Select(local => module.Tree.TokenText(module.Parsed.Locals[local].NameToken));
}

using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;

namespace Wesl.Resolution;

/// <summary>The errors for a name that leads to something, but to too many things or to one that it may not use.</summary>
internal static class NameErrors
{
    private const string MarkPublic = "mark its declaration 'public'";

    /// <summary>Whether two things are surely there together. While checking, two unknown conditions may exclude each other.</summary>
    public static bool AreBothPresent(ModuleInstance module, int guard, int other) =>
        guard == other ? module.IsLive(guard) : module.IsCertain(guard) && module.IsCertain(other);

    public static Diagnostic Duplicate(string name, SourceLocation second, SourceLocation first) =>
        DiagnosticBag.Make(
            Codes.DuplicateName, $"'{name}' is declared twice", second, null, new DiagnosticNote("the first is here", first));

    public static Failure Duplicate(ModuleInstance module, Item first, Item second) => Failure.Of(_ =>
    {
        if (first is Declaration && second is Declaration)
            return Duplicate(first.Name, module.Locate(second), module.Locate(first));
        var message = second is Import
            ? $"two different things are imported as '{first.Name}'"
            : $"'{first.Name}' is both imported and declared";
        var other = new DiagnosticNote("the other is here", module.Locate(first));
        return DiagnosticBag.Make(Codes.DuplicateName, message, module.Locate(second), "import one 'as' another name", other);
    });

    /// <summary>The error for the next present declaration that has the same name as this one, if there is one.</summary>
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

    public static Failure Hidden(ModuleInstance from, ModuleInstance owner, Declaration declaration, Import? blamed) => Failure.Of(use =>
    {
        var (message, fix) = declaration.Visibility == Visibility.Private
            ? ($"'{declaration.Name}' is private to '{owner.Path}'", null)
            : ($"'{declaration.Name}' is visible only inside the package '{owner.Module.Package}'", MarkPublic);
        return DiagnosticBag.Make(Codes.NotVisible, message, use.Blaming(from, blamed), fix, Declared(owner, declaration));
    });

    public static Failure Widened(ModuleInstance from, Import import, ModuleInstance owner, Declaration declaration) => Failure.Of(use =>
    {
        var reason = declaration.Visibility == Visibility.Private ? "private" : "not public";
        var message = $"'{declaration.Name}' cannot be re-exported, because it is {reason}";
        return DiagnosticBag.Make(Codes.InvalidVisibility, message, use.Blaming(from, import), MarkPublic, Declared(owner, declaration));
    });

    public static Failure ReexportCycle(ModuleInstance module, Import import) => Failure.Of(_ =>
        DiagnosticBag.Make(Codes.Cycle, $"the re-exports of '{import.Name}' lead back to each other", module.Locate(import)));

    public static Failure Ambiguous(ModuleInstance module, string name, Import first, Import second) => Failure.Of(use =>
        DiagnosticBag.Make(
            Codes.AmbiguousName,
            $"two wildcards give different things called '{name}'",
            use.At,
            $"choose one, as with 'import {first.Path with { Name = name }};'",
            new DiagnosticNote("one is from here", module.Locate(first)),
            new DiagnosticNote("the other is from here", module.Locate(second))));

    private static DiagnosticNote Declared(ModuleInstance owner, Item item) => new("it is declared here", owner.Locate(item));
}

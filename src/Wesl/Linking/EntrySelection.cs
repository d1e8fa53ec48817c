using Wesl.Diagnostics;
using Wesl.Modules;

namespace Wesl.Linking;

/// <summary>Keeps only the chosen entry points and what they reach. It runs after naming and numbering, so neither depends on it.</summary>
internal static class EntrySelection
{
    public static void Apply(LinkedProgram program)
    {
        var entryPoints = program.SymbolsWith(Traits.EntryPoint);
        List<Symbol> starts = [];
        foreach (var name in program.Options.EntryPoints)
        {
            if (entryPoints.Find(entry => entry.Name == name) is { } entry)
            {
                starts.Add(entry);
                continue;
            }
            var names = entryPoints.ConvertAll(other => other.Name);
            var fix = Suggestions.DidYouMean(name, names) ?? (names.Count == 0 ? "it has none" : $"it has {string.Join(", ", names)}");
            program.Diagnostics.Error(Codes.InvalidOption, $"'{program.Root.Path}' has no entry point '{name}'", null, fix);
        }

        // A module's assertions stay while any of its declarations does, and may bring in more.
        HashSet<Symbol> kept = [];
        HashSet<ModuleInstance> modules = [];
        for (var pending = new Stack<Symbol>(starts); pending.TryPop(out var symbol);)
        {
            if (!kept.Add(symbol))
                continue;
            var assertions = (symbol.Details?.ArgumentModules ?? []).Append(symbol.Module).Where(modules.Add)
                .SelectMany(module => module.Parsed.Assertions.Select(assertion => module.Symbols[assertion.Index]));
            foreach (var next in symbol.Targets.Concat(assertions))
            {
                if (next is not null)
                    pending.Push(next);
            }
        }
        program.KeepOnly(kept, modules);
    }
}

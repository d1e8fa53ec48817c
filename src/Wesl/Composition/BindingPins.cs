using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>Moves resources to the slots that the options pin them to.</summary>
internal sealed class BindingPins(LinkedProgram program, NameResolver resolver)
{
    private readonly List<Symbol> _resources = program.Symbols.FindAll(CanBePinned);

    public void Apply()
    {
        var byName = _resources.ToLookup(resource => resource.Name);
        var byDeclaredName = _resources.ToLookup(resource => resource.Declaration.Name);
        foreach (var (key, slot) in program.Options.Bindings.OrderBy(pin => pin.Key, StringComparer.Ordinal))
        {
            List<Symbol> matches = key.Contains(':') ? ByPath(key) : [.. byName.Contains(key) ? byName[key] : byDeclaredName[key]];
            if (slot.Group < 0 || slot.Binding < 0)
                Refuse($"'{key}' cannot be pinned to a negative group or binding", null);
            else if (matches is [var first, var second, ..])
                Refuse($"two resources are called '{key}'", first, $"pin one by its path, as in '{first.Path}'", Traces.Declared(second));
            else if (matches is [var resource])
                Pin(resource, key, slot);
            else
                WarnIfNearly(key);
        }
    }

    // A pin can also supply the attributes that a resource lacks.
    private static bool CanBePinned(Symbol symbol)
    {
        if (symbol is not { Origin: SymbolOrigin.Source, Kind: DeclarationKind.Variable } || symbol.Has(Traits.StageVariable))
            return false;
        var list = symbol.Tree.TemplateList(symbol.Declaration.Node);
        return symbol.Has(Traits.Resource) || list < 0 || symbol.Tree.TextOf(list + 1) is "uniform" or "storage";
    }

    private static void Write(Symbol resource, Word word, string name, int number)
    {
        if (resource.Attribute(word) is var attribute and >= 0)
            resource.Replace(attribute + 1, Snippet.Of($"{number}"));
        else
            resource.Insert(resource.Tree.StartOf(resource.Declaration.ItemNode), Snippet.Of($"@{name}({number}) "));
    }

    private List<Symbol> ByPath(string path) => resolver.ResolveHostPath(path).Symbol is { IsReached: true } symbol ? [symbol] : [];

    private void Pin(Symbol resource, string key, BindingSlot slot)
    {
        if (!CanBePinned(resource))
        {
            Refuse($"'{key}' cannot be pinned, because it is not a resource", resource);
        }
        else if (resource.Slot is null)
        {
            resource.Slot = slot;
            resource.Traits |= Traits.Resource;
            program.Traits |= Traits.Resource;
            Write(resource, Word.Group, "group", slot.Group);
            Write(resource, Word.Binding, "binding", slot.Binding);
        }
        else if (resource.Slot != slot)
        {
            Refuse($"'{key}' is pinned to two slots", resource);
        }
    }

    // One set of pins may serve many shaders, so a pin that matches nothing is worth a word only if it looks like a typo.
    private void WarnIfNearly(string key)
    {
        var unpinned = _resources
            .SelectMany(resource => new[] { resource.Name, resource.Path })
            .Where(name => !program.Options.Bindings.ContainsKey(name));
        if (Suggestions.DidYouMean(key, unpinned) is { } fix)
            program.Diagnostics.Warning(Codes.InvalidOption, $"'{key}' is pinned, but is not in this link", null, fix);
    }

    private void Refuse(string message, Symbol? at, string? fix = null, params DiagnosticNote[] notes) =>
        program.Diagnostics.Error(Codes.InvalidOption, message, at?.Location, fix, notes);
}

using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>Gives every resource its slot: the one that the options pin it to, the one that it declares, or the lowest that is free.</summary>
internal static class BindingNumbering
{
    public static void Apply(LinkedProgram program, NameResolver resolver)
    {
        if (program.Options.Bindings.Count > 0)
            PinAll(program, resolver, program.Symbols.FindAll(CanBePinned));

        var resources = program.SymbolsWith(Traits.Resource);
        foreach (var resource in resources)
        {
            if (resource.Slot is null && !resource.Has(Traits.AutoBinding))
                resource.Slot = Declared(program, resource);
        }
        if (program.Has(Traits.AutoBinding))
            NumberTheRest(program, resources);
    }

    private static BindingSlot? Declared(LinkedProgram program, Symbol resource)
    {
        try
        {
            return Group(program, resource) is { } group && program.Evaluator.Integer(resource, resource.Attribute(Word.Binding), "a binding") is { } binding
                ? new BindingSlot(group, binding)
                : null;
        }
        catch (WeslException failure)
        {
            // Only automatic bindings need to know it. Otherwise the device, or reflection, has the last word.
            if (program.Has(Traits.AutoBinding))
                program.Diagnostics.AddRange(failure.Diagnostics);
            return null;
        }
    }

    private static int? Group(LinkedProgram program, Symbol resource) => program.Evaluator.Integer(resource, resource.Attribute(Word.Group), "a group");

    private static void NumberTheRest(LinkedProgram program, List<Symbol> resources)
    {
        Dictionary<int, NumberPool<Symbol>> groups = [];
        foreach (var resource in resources)
        {
            if (resource.Slot is var (group, binding))
                Pool(group).Take(binding, resource);
        }

        foreach (var resource in DeclarationOrder.Sort(program, resources.Where(resource => resource.Slot is null && resource.Has(Traits.AutoBinding))))
        {
            program.Attempt(() =>
            {
                var attribute = resource.Attribute(Word.Binding);
                if (Group(program, resource) is not { } group)
                {
                    program.Error(resource, Codes.InvalidAttribute, $"'{resource.Name}' needs a '@group' for its automatic binding", resource.Tree.Locate(attribute));
                    return;
                }
                resource.Slot = new BindingSlot(group, Pool(group).TakeLowestFree(resource));
                resource.Replace(attribute + 1, Snippet.Of($"{resource.Slot.Value.Binding}"));
            });
        }

        NumberPool<Symbol> Pool(int group) => groups.TryGetValue(group, out var pool) ? pool : groups[group] = new NumberPool<Symbol>();
    }

    // A pin can also supply the attributes that a resource lacks.
    private static bool CanBePinned(Symbol symbol) => symbol.Has(Traits.Resource)
        || (symbol is { Origin: SymbolOrigin.Source, Kind: DeclarationKind.Variable } && !symbol.Has(Traits.StageVariable)
            && (symbol.Tree.TemplateList(symbol.Declaration.Node) is not (var list and >= 0) || symbol.Tree.TextOf(list + 1) is "uniform" or "storage"));

    private static void PinAll(LinkedProgram program, NameResolver resolver, List<Symbol> resources)
    {
        var (byName, byDeclaredName) = (resources.ToLookup(resource => resource.Name), resources.ToLookup(resource => resource.Declaration.Name));
        foreach (var (key, slot) in program.Options.Bindings.OrderBy(pin => pin.Key, StringComparer.Ordinal))
        {
            List<Symbol> matches = key.Contains(':')
                ? resolver.ResolveHostPath(key).Symbol is { IsReached: true } symbol ? [symbol] : []
                : [.. byName.Contains(key) ? byName[key] : byDeclaredName[key]];

            if (slot.Group < 0 || slot.Binding < 0)
                program.Diagnostics.Error(Codes.InvalidOption, $"'{key}' cannot be pinned to a negative group or binding", null);
            else if (matches is [var first, var second, ..])
                program.Diagnostics.Error(Codes.InvalidOption, $"two resources are called '{key}'", first.Location, $"pin one by its path, as in '{first.Path}'", Traces.Declared(second));
            else if (matches is [var resource])
                Pin(program, resource, key, slot);
            else if (Suggestions.DidYouMean(key, resources.SelectMany(resource => new[] { resource.Name, resource.Path }).Where(name => !program.Options.Bindings.ContainsKey(name))) is { } fix)
                program.Diagnostics.Warning(Codes.InvalidOption, $"'{key}' is pinned, but is not in this link", null, fix);
        }
    }

    private static void Pin(LinkedProgram program, Symbol resource, string key, BindingSlot slot)
    {
        if (!CanBePinned(resource) || (resource.Slot ?? slot) != slot)
        {
            var message = resource.Slot is null ? $"'{key}' cannot be pinned, because it is not a resource" : $"'{key}' is pinned to two slots";
            program.Diagnostics.Error(Codes.InvalidOption, message, resource.Location);
        }
        else if (resource.Slot is null)
        {
            resource.Slot = slot;
            resource.Traits |= Traits.Resource;
            program.Traits |= Traits.Resource;
            Set(Word.Group, "group", slot.Group);
            Set(Word.Binding, "binding", slot.Binding);
        }

        void Set(Word word, string name, int number)
        {
            if (resource.Attribute(word) is var attribute and >= 0)
                resource.Replace(attribute + 1, Snippet.Of($"{number}"));
            else
                resource.Insert(resource.Tree.StartOf(resource.Declaration.ItemNode), Snippet.Of($"@{name}({number}) "));
        }
    }
}

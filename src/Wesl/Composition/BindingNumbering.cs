using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>
/// Gives every resource its slot: the one that the options pin it to, the one that it declares, or the lowest that is free.
/// </summary>
internal static class BindingNumbering
{
    public static void Apply(LinkedProgram program, NameResolver resolver)
    {
        if (program.Options.Bindings.Count > 0)
            new BindingPins(program, resolver).Apply();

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
            var binding = program.Evaluator.Integer(resource, resource.Attribute(Word.Binding), "a binding");
            return binding is not null && Group(program, resource) is { } group ? new BindingSlot(group, binding.Value) : null;
        }
        catch (WeslException failure)
        {
            // Only automatic bindings need to know it. Otherwise the device, or reflection, has the last word.
            if (program.Has(Traits.AutoBinding))
                program.Diagnostics.AddRange(failure.Diagnostics);
            return null;
        }
    }

    private static int? Group(LinkedProgram program, Symbol resource) =>
        program.Evaluator.Integer(resource, resource.Attribute(Word.Group), "a group");

    private static void NumberTheRest(LinkedProgram program, List<Symbol> resources)
    {
        Dictionary<int, NumberPool<Symbol>> groups = [];
        foreach (var resource in resources)
        {
            if (resource.Slot is var (group, binding))
                Pool(group).Take(binding, resource);
        }

        var automatic = resources.Where(resource => resource.Slot is null && resource.Has(Traits.AutoBinding));
        foreach (var resource in DeclarationOrder.Sort(program, automatic))
            program.Attempt(() => Number(resource));

        void Number(Symbol resource)
        {
            var attribute = resource.Attribute(Word.Binding);
            if (Group(program, resource) is not { } group)
            {
                var message = $"'{resource.Name}' needs a '@group' for its automatic binding";
                program.Error(resource, Codes.InvalidAttribute, message, resource.Tree.Locate(attribute));
                return;
            }

            var binding = Pool(group).TakeLowestFree(resource);
            resource.Slot = new BindingSlot(group, binding);
            resource.Replace(attribute + 1, Snippet.Of($"{binding}"));
        }

        NumberPool<Symbol> Pool(int group) => groups.TryGetValue(group, out var pool) ? pool : groups[group] = new();
    }
}

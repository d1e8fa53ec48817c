using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;

namespace Wesl.Composition;

/// <summary>Refuses two resources in one slot of one entry point. Different entry points may use a slot for different things.</summary>
internal static class BindingConflicts
{
    public static void Check(LinkedProgram program)
    {
        if (!program.Has(Traits.Resource) || !AnySlotIsShared(program.Symbols))
            return;

        foreach (var entryPoint in program.SymbolsWith(Traits.EntryPoint))
        {
            Dictionary<BindingSlot, Symbol> used = [];
            foreach (var resource in program.ReachedFrom(entryPoint))
            {
                if (resource.Slot is not { } slot || used.TryAdd(slot, resource))
                    continue;
                var (other, place) = (used[slot], $"@group({slot.Group}) @binding({slot.Binding})");
                var message = $"'{entryPoint.Name}' uses both '{other.Declaration.Name}' and '{resource.Declaration.Name}' at {place}";
                const string Fix = "write '@binding(auto)' for one of them";
                program.Error(resource, Codes.BindingConflict, message, resource.Location, Fix, Traces.Declared(other));
            }
        }
    }

    private static bool AnySlotIsShared(List<Symbol> symbols)
    {
        HashSet<long> slots = new(64);
        foreach (var symbol in symbols)
        {
            if (symbol.Slot is var (group, binding) && !slots.Add(((long)group << 20) + binding))
                return true;
        }
        return false;
    }
}

using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>Gives a number to every `@location(auto)` and spliced slot.</summary>
internal sealed class LocationNumbering(LinkedProgram program, List<StageInterface> stages)
{
    private readonly Dictionary<StageSide, NumberPool<StageSlot>> _pools = [];

    public void Run()
    {
        // A fragment input takes its number from the vertex outputs' order, so those go first.
        var ordered = stages.OrderBy(stage => !stage.IsVertex).ToList();
        List<StageSide> sides = [.. ordered.SelectMany(stage => new[] { stage.Outputs, stage.Inputs })];
        var slots = sides.SelectMany(side => side.Slots).Distinct().ToList();
        sides.ForEach(side => _pools[side] = new NumberPool<StageSlot>());

        foreach (var slot in slots.OrderBy(slot => slot.IsSpliced))
        {
            // Both sources of dual-source blending are at location 0.
            if ((slot.IsAuto && slot.BlendSource is not null ? 0 : slot.Location) is { } number)
                Give(slot, number, mustBeFree: slot.IsSpliced);
        }

        var pairing = new StagePairing(program, slots, stages.Exists(stage => stage.IsVertex));
        foreach (var (group, number) in pairing.Pair())
            group.ForEach(slot => Give(slot, number, mustBeFree: true));

        foreach (var slot in slots.Where(slot => !slot.IsSpliced).Concat(SplicedInOrder(slots)))
        {
            if (slot is { IsAuto: true, Location: null })
                GiveLowestFree(pairing.GroupOf(slot));
        }

        foreach (var slot in slots.Where(slot => slot is { IsAuto: true, IsSpliced: false }))
            Print(slot);
        NumberTheRest();
    }

    /// <summary>The attributes after a location, for a slot whose interpolation the linker writes.</summary>
    public static Snippet Interpolation(StageSlot slot) => slot.Interpolation is null
        ? Snippet.Empty
        : Snippet.Of($" @interpolate({slot.Interpolation}{(slot.Sampling is null ? "" : ", " + slot.Sampling)})");

    private static void Print(StageSlot slot)
    {
        var (tree, attribute) = (slot.Owner.Tree, slot.Attribute(Word.Location));
        slot.Owner.Replace(attribute + 1, Snippet.Of($"{slot.Location.GetValueOrDefault()}"));
        if (slot.Interpolation is not null && slot.Attribute(Word.Interpolate) < 0)
            slot.Owner.Insert(tree.EndOf(attribute), Interpolation(slot));
    }

    private IEnumerable<StageSlot> SplicedInOrder(List<StageSlot> slots)
    {
        var byVariable = slots.Where(slot => slot.IsSpliced).ToLookup(slot => slot.Owner);
        return DeclarationOrder.Sort(program, byVariable.Select(group => group.Key)).SelectMany(variable => byVariable[variable]);
    }

    private void GiveLowestFree(List<StageSlot> group)
    {
        var number = NumberPool<StageSlot>.LowestFree([.. group.SelectMany(slot => slot.Sides).Distinct().Select(side => _pools[side])]);
        group.ForEach(slot => Give(slot, number, mustBeFree: true));
    }

    // Two explicit numbers that clash are the author's own, and the device reports them.
    private void Give(StageSlot slot, int number, bool mustBeFree)
    {
        slot.Location = number;
        foreach (var side in slot.Sides)
        {
            if (_pools[side].Take(number, slot) is not { } other || other == slot || !mustBeFree)
                continue;
            var message = $"'{slot.Name}' needs location {number} in '{side.Stage.EntryPoint.Name}', where '{other.Name}' has it";
            program.Error(
                slot.Owner, Codes.LocationConflict, message, slot.Place, null, new DiagnosticNote($"'{other.Name}' is here", other.Place));
        }
    }

    /// <summary>A struct that no entry point uses, or a function that is not one, is numbered on its own.</summary>
    private void NumberTheRest()
    {
        var sides = stages.SelectMany(stage => new[] { stage.Inputs, stage.Outputs });
        var numbered = sides.SelectMany(side => side.Structs).Select(use => use.Struct).ToHashSet();
        foreach (var symbol in program.SymbolsWith(Traits.AutoLocation))
        {
            if (!symbol.Has(Traits.EntryPoint | Traits.StageVariable) && !numbered.Contains(symbol))
                NumberAlone(symbol);
        }
    }

    private void NumberAlone(Symbol symbol)
    {
        var tree = symbol.Tree;
        List<int> automatic = [];
        var pool = new NumberPool<Symbol>();
        foreach (var node in symbol.Nodes)
        {
            if (tree.KindOf(node) != NodeKind.Attribute || tree.AttributeName(node) != Word.Location)
                continue;
            if (tree.IsAuto(node))
                automatic.Add(node);
            else
                pool.Take(program.Evaluator.Integer(symbol, node, "a location").GetValueOrDefault(), symbol);
        }
        foreach (var attribute in automatic)
            symbol.Replace(attribute + 1, Snippet.Of($"{pool.TakeLowestFree(symbol)}"));
    }
}

using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>Reads the inputs and outputs that entry points declare.</summary>
internal sealed class StageInterfaceReader(LinkedProgram program)
{
    private readonly Dictionary<Symbol, List<StageSlot>> _structs = [];

    public List<StageInterface> ReadAll() => program.SymbolsWith(Traits.EntryPoint).ConvertAll(Read);

    public static StageSlot ReadSlot(LinkedProgram program, Symbol owner, int node, string name, WgslType type)
    {
        var tree = owner.Tree;
        var (location, interpolate) = (tree.Attribute(node, Word.Location), tree.Attribute(node, Word.Interpolate));
        var isAuto = tree.IsAuto(location) || (location < 0 && owner.Has(Traits.StageVariable));
        return new StageSlot(owner, node, name, type)
        {
            IsAuto = isAuto,
            Location = isAuto ? null : program.Evaluator.Integer(owner, location, "a location"),
            Builtin = tree.WordArgument(tree.Attribute(node, Word.Builtin)),
            Interpolation = tree.WordArgument(interpolate),
            Sampling = tree.WordArgument(interpolate, 1),
            BlendSource = program.Evaluator.Integer(owner, tree.Attribute(node, Word.BlendSrc), "a blend source"),
        };
    }

    public static List<StageSlot> ReadMembers(LinkedProgram program, Symbol structure)
    {
        var tree = structure.Tree;
        return structure.Module.LiveChildren(structure.Declaration.Node, NodeKind.Member).ConvertAll(member =>
            ReadSlot(program, structure, member, tree.TokenText(tree.NameToken(member)),
                program.Evaluator.Type(structure, tree.Content(member))));
    }

    private StageInterface Read(Symbol entryPoint)
    {
        var (tree, function) = (entryPoint.Tree, entryPoint.Declaration.Node);
        var stage = new StageInterface(entryPoint);
        foreach (var parameter in entryPoint.Module.LiveChildren(function, NodeKind.Parameter))
            Add(stage.Inputs, parameter, tree.TokenText(tree.NameToken(parameter)));
        if (tree.Child(function, NodeKind.Result) is var result and >= 0)
            Add(stage.Outputs, result, "result");
        return stage;
    }

    private void Add(StageSide side, int node, string name)
    {
        var entryPoint = side.Stage.EntryPoint;
        var type = program.Evaluator.Type(entryPoint, entryPoint.Tree.Content(node));
        List<StageSlot>? slots;
        if (type is WgslStruct { Tag: Symbol structure })
        {
            side.Structs.Add((structure, node));
            if (!_structs.TryGetValue(structure, out slots))
                _structs[structure] = slots = ReadMembers(program, structure);
        }
        else
        {
            slots = [ReadSlot(program, entryPoint, node, name, type)];
        }

        side.Slots.AddRange(slots);
        slots.ForEach(slot => slot.Sides.Add(side));
    }
}

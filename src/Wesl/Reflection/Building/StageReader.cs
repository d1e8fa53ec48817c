using System.Text;
using Wesl.Composition;
using Wesl.Evaluation;
using Wesl.Linking;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Reflection;

/// <summary>Reflects an entry point's signature: inputs, outputs, vertex buffers and workgroup size.</summary>
internal static class StageReader
{
    public static List<StageVariable> Variables(StageSide side, TypeLayouts types)
    {
        List<StageVariable> variables = new(side.Slots.Count);
        foreach (var slot in side.Slots)
        {
            if (slot.Location is not { } location)
                continue;
            if (slot.Type is not (WgslScalar or WgslVector) || !slot.Type.IsHostShareable)
                throw Evaluator.Failure(slot.Owner, slot.Node, $"'{slot.Name}' has a location, so it must be a number or a vector");
            variables.Add(new()
            {
                Name = slot.Name,
                Location = location,
                Type = types.NameOf(slot.Type),
                Scalar = (ScalarType)slot.Type.Leaf!.Value,
                Interpolate = slot.Interpolation,
                Sampling = slot.Sampling,
                Path = slot.IsSpliced ? slot.Owner.Path : null,
                BlendSource = slot.BlendSource,
                Origin = slot.IsSpliced ? Origin.Of(slot.Owner) : Origin.Of(slot.Owner.Tree, slot.Node),
            });
        }
        return variables;
    }

    public static List<string> Builtins(StageInterface stage)
    {
        List<string> builtins = [];
        foreach (var slot in stage.Inputs.Slots.Concat(stage.Outputs.Slots))
        {
            if (slot.Builtin is { } builtin && !builtins.Contains(builtin))
                builtins.Add(builtin);
        }
        return builtins;
    }

    /// <summary>The inputs of each vertex buffer, in location order, with the buffers ordered by their lowest location.</summary>
    public static List<List<StageSlot>> Streams(StageInterface stage, VertexBufferMode mode)
    {
        var inputs = stage.Inputs.Slots.FindAll(static slot => slot.Location is not null);
        inputs.Sort(static (a, b) => a.Location!.Value.CompareTo(b.Location!.Value));
        var (streams, byName) = (new List<List<StageSlot>>(), new Dictionary<string, List<StageSlot>>());
        foreach (var input in inputs)
        {
            if (mode == VertexBufferMode.Separate || !byName.TryGetValue(input.Stream, out var stream))
                streams.Add(byName[input.Stream] = stream = []);
            stream.Add(input);
        }
        return streams;
    }

    public static List<VertexBufferInfo> VertexBuffers(StageInterface stage, VertexBufferMode mode) =>
        Streams(stage, mode).ConvertAll(stream => Pack(mode == VertexBufferMode.Separate ? stream[0].Name : stream[0].Stream, stream));

    private static VertexBufferInfo Pack(string name, List<StageSlot> stream)
    {
        var (attributes, end) = (new VertexAttributeInfo[stream.Count], 0);
        for (var i = 0; i < attributes.Length; i++)
        {
            var input = stream[i];
            var format = input.Format ?? VertexFormats.DefaultFor(input.Type.Leaf!.Value, input.Type.ScalarCount)
                ?? throw Evaluator.Failure(input.Owner, input.Node, $"no vertex format gives {input.Type}");
            attributes[i] = new(input.Name, input.Location!.Value, (int)MemoryLayout.RoundUp(end, VertexFormats.Align(format)), format);
            end = attributes[i].Offset + VertexFormats.Size(format);
        }
        return new(name, (int)MemoryLayout.RoundUp(end, 4), stream[0].IsPerInstance ? StepMode.Instance : StepMode.Vertex, attributes);
    }

    public static WorkgroupDimension[] WorkgroupSize(LinkedProgram program, Symbol entryPoint)
    {
        if (program.Options.Test is not null && !entryPoint.Declaration.Has(Modules.Traits.Compute))
            return [new(1), new(1), new(1)];
        if (entryPoint.Attribute(Word.WorkgroupSize) is not (>= 0 and var attribute))
            throw Evaluator.Failure(entryPoint, entryPoint.Declaration.Node, $"'{entryPoint.Name}' needs a '@workgroup_size'");
        WorkgroupDimension[] size = [new(1), new(1), new(1)];
        var arguments = entryPoint.Tree.Arguments(attribute);
        for (var i = 0; i < arguments.Count; i++)
        {
            var value = program.Evaluator.Value(entryPoint, arguments[i]);
            size[i] = value.IsKnown
                ? new(Evaluator.At(entryPoint, arguments[i], value, static known => known.ToInt32("a workgroup size", minimum: 1)))
                : new(null, Spell(entryPoint, arguments[i]));
        }
        return size;
    }

    /// <summary>An expression on one line, without comments, and with the names that reflection uses.</summary>
    private static string Spell(Symbol within, int expression)
    {
        var (tree, text, node) = (within.Tree, new StringBuilder(), expression);
        for (var token = tree.Nodes[expression].FirstToken; token < tree.Nodes[expression].EndToken; token++)
        {
            if (text.Length > 0 && tree.Tokens[token - 1].End < tree.Tokens[token].Start)
                text.Append(' ');
            while (node < tree.Nodes[expression].End && (tree.Nodes[node].FirstToken < token || tree.KindOf(node) != NodeKind.Reference))
                node++;
            if (node == tree.Nodes[expression].End || tree.Nodes[node].FirstToken > token)
            {
                text.Append(tree.TokenSpan(token));
            }
            else if (within.Resolve(node).Symbol is { } symbol)
            {
                text.Append(symbol.Name);
                token = tree.TemplateList(node) is >= 0 and var list ? tree.Nodes[list].EndToken - 1 : tree.LastSegment(node);
            }
            else
            {
                text.Append(within.PredeclaredName(node));
            }
        }
        return text.ToString();
    }
}

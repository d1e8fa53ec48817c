using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>Reads and checks `@step`, `@format` and `@stream` on vertex inputs.</summary>
internal static class VertexLayoutRules
{
    public static void Apply(LinkedProgram program, List<StageInterface> stages)
    {
        if (!program.Has(Traits.VertexLayout))
            return;
        foreach (var stage in stages.Where(stage => stage.IsVertex))
        {
            Dictionary<string, StageSlot> streams = [];
            foreach (var slot in stage.Inputs.Slots.Where(slot => slot.Builtin is null))
            {
                Read(program, slot);
                if (streams.TryAdd(slot.Stream, slot) || streams[slot.Stream] is var first && first.IsPerInstance == slot.IsPerInstance)
                    continue;
                var message = $"'{slot.Name}' and '{first.Name}' are both in the stream '{slot.Stream}', but only one steps by instance";
                program.Error(slot.Owner, Codes.InvalidVertexLayout, message, slot.Place, null,
                    new DiagnosticNote($"'{first.Name}' is here", first.Place));
            }
        }
    }

    private static void Read(LinkedProgram program, StageSlot slot)
    {
        var tree = slot.Owner.Tree;
        var (step, format) = (slot.Attribute(Word.Step), slot.Attribute(Word.Format));
        var mode = tree.WordArgument(step) ?? "vertex";
        if (mode is not ("vertex" or "instance"))
            Refuse(step, $"'{mode}' is not a step mode", "write 'vertex' or 'instance'");
        (slot.IsPerInstance, slot.Stream) = (mode == "instance", tree.WordArgument(slot.Attribute(Word.Stream)) ?? mode);

        if (tree.WordArgument(format) is not { } word)
            return;
        slot.Format = VertexFormats.Parse(word);
        if (slot.Format is not { } parsed)
            Refuse(format, $"'{word}' is not a vertex format", Suggestions.DidYouMean(word, VertexFormats.AttributeNames));
        else if (slot.Type.Leaf is not { } scalar || !VertexFormats.Fits(parsed, scalar))
            Refuse(format, $"the format '{word}' gives {VertexFormats.Scalar(parsed).Name()}, but '{slot.Name}' is {slot.Type}", null);

        void Refuse(int attribute, string message, string? fix) =>
            program.Error(slot.Owner, Codes.InvalidVertexLayout, message, tree.Locate(attribute + 1), fix);
    }
}

using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>Pairs vertex outputs with fragment inputs by name, wherever either is `auto`.</summary>
internal sealed class StagePairing
{
    private readonly LinkedProgram _program;
    private readonly bool _hasVertexStage;
    private readonly ILookup<string, StageSlot> _byName;

    public StagePairing(LinkedProgram program, List<StageSlot> slots, bool hasVertexStage)
    {
        (_program, _hasVertexStage) = (program, hasVertexStage);
        _byName = slots.Where(IsPaired).ToLookup(slot => slot.Name);
    }

    /// <summary>The automatic slots that must have the same number as this one, itself included.</summary>
    public List<StageSlot> GroupOf(StageSlot slot) => IsPaired(slot) ? [.. _byName[slot.Name].Where(other => other.IsAuto)] : [slot];

    /// <summary>Checks the pairs and settles their interpolation. Returns the groups whose number an explicit partner decides.</summary>
    public List<(List<StageSlot> Group, int Number)> Pair()
    {
        List<(List<StageSlot>, int)> decided = [];
        foreach (var namesakes in _byName.Where(group => group.Any(slot => slot.IsAuto)))
        {
            var (outputs, inputs) = (namesakes.Where(IsVertexOutput).ToList(), namesakes.Where(IsFragmentInput).ToList());
            inputs.ForEach(input => CheckSupplied(input, outputs));

            var (outputsByType, inputsByType) = (outputs.ToLookup(slot => slot.Type), inputs.ToLookup(slot => slot.Type));
            foreach (var type in namesakes.Select(slot => slot.Type).Distinct())
                SettleInterpolation([.. outputsByType[type]], [.. inputsByType[type]]);

            var (autoOutputs, autoInputs) = (AutoTypes(outputs), AutoTypes(inputs));
            var partners = outputs.Where(slot => autoInputs.Contains(slot.Type))
                .Concat(inputs.Where(slot => autoOutputs.Contains(slot.Type)))
                .Where(slot => !slot.IsAuto).DistinctBy(slot => slot.Location).ToList();
            var group = namesakes.Where(slot => slot.IsAuto).ToList();
            if (partners is [var first, var second, ..])
            {
                var (both, fix) = ($"both location {first.Location} and location {second.Location}",
                    "give them one number, or make them all 'auto'");
                RefuseTwoPartners(group.Find(IsFragmentInput) ?? group[0], Codes.LocationConflict, both, fix, first, second);
            }
            else if (partners is [{ Location: { } number }])
            {
                decided.Add((group, number));
            }
        }
        return decided;
    }

    private static bool IsPaired(StageSlot slot) =>
        !slot.IsSpliced && (slot.IsAuto || slot.Location is not null) && slot.Sides.Exists(side => side.IsBetweenStages);

    private static bool IsVertexOutput(StageSlot slot) => slot.Sides.Exists(side => side is { IsBetweenStages: true, IsOutput: true });

    private static bool IsFragmentInput(StageSlot slot) => slot.Sides.Exists(side => side is { IsBetweenStages: true, IsOutput: false });

    private static HashSet<WgslType> AutoTypes(List<StageSlot> slots) => [.. slots.Where(slot => slot.IsAuto).Select(slot => slot.Type)];

    /// <summary>A slot's interpolation, with WGSL's defaults written out.</summary>
    private static (string Type, string Sampling) Mode(StageSlot slot)
    {
        var type = slot.Interpolation ?? (slot.Type.Leaf?.IsInteger() == true ? "flat" : "perspective");
        return (type, slot.Sampling ?? (type == "flat" ? "first" : "center"));
    }

    private static bool IsOpen(StageSlot slot) =>
        slot is { IsAuto: true, Interpolation: null } && IsVertexOutput(slot) != IsFragmentInput(slot);

    /// <summary>WebGPU wants both ends alike. A member that is at both ends is its own partner, and takes nothing from others.</summary>
    private void SettleInterpolation(List<StageSlot> outputs, List<StageSlot> inputs)
    {
        // An output follows the inputs only if they all ask for one mode and no output has it, so that no pair could work otherwise.
        if (inputs is [{ Interpolation: not null } wanted, ..] && inputs.TrueForAll(input => !IsOpen(input) && Mode(input) == Mode(wanted))
            && !outputs.Exists(output => Mode(output) == Mode(wanted)))
        {
            foreach (var output in outputs.Where(IsOpen))
                (output.Interpolation, output.Sampling) = (wanted.Interpolation, wanted.Sampling);
        }

        var offered = outputs.DistinctBy(Mode).ToList();
        foreach (var input in inputs.Where(IsOpen))
        {
            if (offered is [var first, var second, ..])
                RefuseTwoPartners(
                    input, Codes.StageMismatch, "outputs that are interpolated differently", "give it an '@interpolate'", first, second);
            else if (offered is [var partner])
                (input.Interpolation, input.Sampling) = (partner.Interpolation, partner.Sampling);
        }

        foreach (var slot in outputs.Concat(inputs).Where(slot => slot.IsAuto && slot.Type.Leaf?.IsInteger() == true))
            slot.Interpolation ??= "flat";
    }

    private void CheckSupplied(StageSlot input, List<StageSlot> outputs)
    {
        if (outputs.Count == 0 && input.IsAuto && _hasVertexStage)
        {
            var fix = Suggestions.DidYouMean(input.Name, _byName.Where(group => group.Any(IsVertexOutput)).Select(group => group.Key));
            var vertex = _program.Interfaces.Find(stage => stage.IsVertex)!.EntryPoint;
            _program.Error(input.Owner, Codes.StageMismatch, $"no vertex entry point has an output called '{input.Name}'", input.Place, fix,
                Traces.Declared(vertex));
        }
        else if (!outputs.Exists(output => output.Type == input.Type)
            && outputs.Find(output => output.IsAuto || input.IsAuto) is { } output)
        {
            var message = $"the fragment input '{input.Name}' is {input.Type}, but the vertex output is {output.Type}";
            _program.Error(input.Owner, Codes.StageMismatch, message, input.Place, null,
                new DiagnosticNote("the vertex output is here", output.Place));
        }
    }

    private void RefuseTwoPartners(StageSlot slot, string code, string partners, string fix, StageSlot first, StageSlot second) =>
        _program.Error(
        slot.Owner,
        code,
        $"'{slot.Name}' is paired with {partners}",
        slot.Place,
        fix,
        new DiagnosticNote("one is here", first.Place),
        new DiagnosticNote("the other is here", second.Place));
}

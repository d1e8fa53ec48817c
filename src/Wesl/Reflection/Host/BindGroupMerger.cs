namespace Wesl.Reflection;

/// <summary>Merges bind groups slot by slot, as WebGPU's default pipeline layout does across stages.</summary>
/// <param name="sameResourceOnly">Whether resources with neither name nor path in common conflict even when their layouts agree.</param>
internal sealed class BindGroupMerger(bool sameResourceOnly)
{
    private readonly Dictionary<long, BindingInfo> _slots = [];
    private readonly List<(BindingInfo First, BindingInfo Second)> _conflicts = [];

    /// <summary>Sorts entries, no two of which share a slot, into groups.</summary>
    public static BindGroupInfo[] Group(BindingInfo[] entries)
    {
        Array.Sort(entries, static (a, b) => Slot(a).CompareTo(Slot(b)));
        var groups = new List<BindGroupInfo>();
        for (int start = 0, end = 0; start < entries.Length; start = end)
        {
            while (end < entries.Length && entries[end].Group == entries[start].Group)
                end++;
            groups.Add(new(entries[start].Group, entries[start..end]));
        }
        return [.. groups];
    }

    public void Add(IReadOnlyList<BindGroupInfo> groups)
    {
        foreach (var group in groups)
        {
            foreach (var entry in group.Entries)
                Add(entry);
        }
    }

    /// <summary>The merged groups, or null after a conflict.</summary>
    public BindGroupInfo[]? Build() => _conflicts.Count == 0 ? Group([.. _slots.Values]) : null;

    public BindGroupInfo[] BuildOrThrow() => Build()
        ?? throw new WeslException([.. _conflicts.DistinctBy(c => c.Second.Resources[0]).Select(c => Conflict(c.First, c.Second))]);

    private static long Slot(BindingInfo entry) => ((long)entry.Group << 32) | (uint)entry.Binding;

    private void Add(BindingInfo entry)
    {
        if (!_slots.TryGetValue(Slot(entry), out var old))
            _slots.Add(Slot(entry), entry);
        else if ((!sameResourceOnly || SameResource(old, entry)) && Merge(old.Layout, entry.Layout) is { } layout)
            _slots[Slot(entry)] = new(Union(old.Resources, entry.Resources), old.Visibility | entry.Visibility, layout);
        else
            _conflicts.Add((old, entry));
    }

    private static IReadOnlyList<ResourceInfo> Union(IReadOnlyList<ResourceInfo> a, IReadOnlyList<ResourceInfo> b) =>
        b.Count == 1 && a[0] == b[0] ? a : [.. a.Union(b)];

    private static bool SameResource(BindingInfo a, BindingInfo b) =>
        a.Resources[0] == b.Resources[0] || b.Resources.Any(r => a.IsCalled(r.Name) || a.IsCalled(r.Path));

    private static BindingLayout? Merge(BindingLayout a, BindingLayout b)
    {
        if (a.IsArray && b.IsArray && (a.Count is null || b.Count is null))
            (a, b) = (a with { Count = a.Count ?? b.Count }, b with { Count = a.Count ?? b.Count });
        if (a.IsArray != b.IsArray || a.Count != b.Count)
            return null;
        return (a, b) switch
        {
            _ when a == b => a,
            (BufferBinding x, BufferBinding y) when x.Kind == y.Kind => x with
            {
                MinBindingSize = Math.Max(x.MinBindingSize, y.MinBindingSize),
                HasDynamicOffset = x.HasDynamicOffset || y.HasDynamicOffset,
            },
            (SamplerBinding { Kind: not SamplerKind.Comparison } x, SamplerBinding { Kind: not SamplerKind.Comparison }) =>
                x with { Kind = SamplerKind.NonFiltering },
            (TextureBinding x, TextureBinding y) when AsFloat(x) == AsFloat(y) => AsFloat(x),
            _ => null,
        };

        static TextureBinding AsFloat(TextureBinding texture) =>
            texture.SampleKind == SampleKind.UnfilterableFloat ? texture with { SampleKind = SampleKind.Float } : texture;
    }

    private static Diagnostic Conflict(BindingInfo first, BindingInfo second)
    {
        var message = $"group {first.Group}, binding {first.Binding} holds both {Describe(first)} and {Describe(second)}";
        return new(DiagnosticSeverity.Error, ReflectionCodes.LayoutConflict, message, second.Resources[0].Origin?.Location)
        {
            Notes = [new($"'{first.Name}' is declared here", first.Resources[0].Origin?.Location)],
            Fix = "give one of them another slot, in the source or with LinkOptions.Bindings",
        };

        static string Describe(BindingInfo entry) => $"'{entry.Resources[0].Path}' ({WebGpuNames.Describe(entry.Layout)})";
    }
}

using System.Globalization;
using System.Text;
using Wesl.Types;

namespace Wesl.Reflection;

/// <summary>Writes the reflection as tables for people.</summary>
internal static class ReflectionTable
{
    private const string Padding = "(padding)";

    public static string Write(ShaderReflection reflection)
    {
        var text = new StringBuilder();
        Table(text, "Entry points", ["name", "stage", "workgroup size", "immediate bytes", "overrides"], reflection.EntryPoints.Select(e =>
            Row(e.Name, WebGpuNames.Of(e.Stage), string.Join(", ", e.WorkgroupSize), e.ImmediateSize > 0 ? e.ImmediateSize : null,
                string.Join(", ", e.Overrides.Select(o => o.Name)))));
        Table(text, "Bindings", ["group", "binding", "name", "type", "layout", "used by"], Bindings(reflection));
        Table(text, "Overrides", ["name", "id", "type", "default"],
            reflection.Overrides.Select(o => Row(o.Name, o.Id, WebGpuNames.Of(o.Type), Default(o))));
        foreach (var entryPoint in reflection.EntryPoints)
        {
            for (var slot = 0; slot < entryPoint.VertexBuffers.Count; slot++)
            {
                var buffer = entryPoint.VertexBuffers[slot];
                var facts = $"{buffer.Name}, stride {buffer.ArrayStride}, per {WebGpuNames.Of(buffer.StepMode)}";
                Table(text, $"Vertex buffer {slot} of {entryPoint.Name}: {facts}",
                    ["offset", "size", "name", "format", "location"], Attributes(buffer));
            }
        }
        foreach (var type in reflection.Types.Where(t => t.Kind == TypeLayoutKind.Struct))
            Table(text, $"struct {type.Name}: size {type.Size}, align {type.Align}", ["offset", "size", "name", "type", "notes"],
                Members(type));
        Table(text, "Device features", ["name"], reflection.Features.Select(f => Row(f)));
        return text.Length > 0 ? text.ToString() : "No entry points, bindings, overrides or structs.\n";
    }

    private static string Default(OverrideInfo constant) => constant switch
    {
        { HasDefault: false } => "(required)",
        { Default: not { } } => "(from other overrides)",
        { Type: ScalarType.Bool } => constant.Default != 0 ? "true" : "false",
        _ => constant.Default.Value.ToString(CultureInfo.InvariantCulture),
    };

    private static IEnumerable<string[]> Bindings(ShaderReflection reflection)
    {
        var uses = reflection.EntryPoints
            .SelectMany(e => e.BindGroups.SelectMany(g => g.Entries).Select(binding => (e.Name, Binding: binding)))
            .ToLookup(use => use.Binding.Resources[0]);
        foreach (var resource in reflection.Resources.OrderBy(r => r.Group).ThenBy(r => r.Binding))
        {
            if (!uses.Contains(resource))
                yield return Row(resource.Group, resource.Binding, resource.Name, resource.Type, null, "(unused)");
            foreach (var same in uses[resource].GroupBy(use => use.Binding.Layout, use => use.Name))
                yield return Row(resource.Group, resource.Binding, resource.Name, resource.Type, WebGpuNames.Describe(same.Key),
                    string.Join(", ", same));
        }
    }

    private static IEnumerable<string[]> Attributes(VertexBufferInfo buffer) =>
        WithPadding(buffer.ArrayStride, buffer.Attributes.Select(a =>
            (a.Offset, VertexFormats.Size(a.Format), Row(a.Name, VertexFormats.Name(a.Format), a.ShaderLocation))));

    private static IEnumerable<string[]> Members(TypeLayout type) => WithPadding(type.Size, type.Members.Select(m =>
        (m.Offset, m.Type.Size, Row(m.Name, m.Type.Name, Notes(m.Type)))));

    private static string? Notes(TypeLayout type)
    {
        if (type is not { Kind: TypeLayoutKind.Array or TypeLayoutKind.Matrix, Element: { } element })
            return null;
        var part = type.Kind == TypeLayoutKind.Array ? "element" : "column";
        var padding = type.Stride > element.Size ? $", {type.Stride - element.Size} bytes of padding after each {part}" : "";
        return type.Kind == TypeLayoutKind.Array || padding.Length > 0 ? $"stride {type.Stride}{padding}" : null;
    }

    private static IEnumerable<string[]> WithPadding(int total, IEnumerable<(int Offset, int Size, string[] Cells)> fields)
    {
        var end = 0;
        foreach (var (offset, size, cells) in fields)
        {
            if (offset > end)
                yield return Row(end, offset - end, Padding, null, null);
            yield return [.. Row(offset, size), .. cells];
            end = offset + size;
        }
        if (total > end)
            yield return Row(end, total - end, Padding, null, null);
    }

    private static string[] Row(params object?[] cells) => [.. cells.Select(c => Convert.ToString(c, CultureInfo.InvariantCulture) ?? "")];

    /// <summary>Appends a table, without its empty columns. A table with no rows is left out.</summary>
    private static void Table(StringBuilder text, string title, string[] heads, IEnumerable<string[]> body)
    {
        var rows = body.ToList();
        if (rows.Count == 0)
            return;
        var columns = Enumerable.Range(0, heads.Length).Where(c => rows.Any(r => r[c].Length > 0))
            .Select(c => (Index: c, Width: Math.Max(heads[c].Length, rows.Max(r => r[c].Length)))).ToList();
        text.Append(text.Length > 0 ? "\n" : "").Append(title).Append('\n');
        foreach (var row in rows.Prepend(heads))
            text.Append("  ").Append(string.Join("  ", columns.Select(c => row[c.Index].PadRight(c.Width))).TrimEnd()).Append('\n');
    }
}

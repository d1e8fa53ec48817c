using System.Globalization;

namespace Wesl.Reflection;

/// <summary>Resolves member paths such as <c>lights[2].color.x</c>, without allocating.</summary>
internal static class FieldPath
{
    public static BufferField Resolve(string path, int offset, TypeLayout type)
    {
        ArgumentNullException.ThrowIfNull(path);
        var field = new BufferField(path, offset, type);
        for (var rest = path.AsSpan(); !rest.IsEmpty;)
        {
            if (rest[0] == '[')
            {
                var close = rest.IndexOf(']');
                if (close < 0 || !int.TryParse(rest[1..close], NumberStyles.None, CultureInfo.InvariantCulture, out var index))
                    throw Malformed(path, field.Type);
                field = field[index];
                rest = rest[(close + 1)..];
                continue;
            }
            if (rest.Length < path.Length)
                rest = rest[0] == '.' ? rest[1..] : throw Malformed(path, field.Type);
            var name = rest.IndexOfAny('.', '[') is >= 0 and var end ? rest[..end] : rest;
            field = name.IsEmpty ? throw Malformed(path, field.Type) : Member(path, field, name);
            rest = rest[name.Length..];
        }
        return field;
    }

    /// <summary>A sentence to add to a message about a struct, or nothing for another type.</summary>
    public static string MemberNames(TypeLayout type) =>
        type.Members.Count == 0 ? "" : $" The members of {type.Name} are {string.Join(", ", type.Members.Select(m => m.Name))}.";

    private static BufferField Member(string path, BufferField parent, ReadOnlySpan<char> name)
    {
        var type = parent.Type;
        for (var i = 0; i < type.Members.Count; i++)
        {
            if (name.SequenceEqual(type.Members[i].Name))
                return new(path, (long)parent.Offset + type.Members[i].Offset, type.Members[i].Type);
        }
        var component = name.Length == 1 ? "xyzwrgba".IndexOf(name[0]) % 4 : -1;
        if (type.Kind == TypeLayoutKind.Vector && component >= 0 && component < type.Count)
            return parent[component];
        var choices = type.Kind switch
        {
            TypeLayoutKind.Struct => HostErrors.Choices(name.ToString(), type.Members.Select(m => m.Name)),
            TypeLayoutKind.Vector => HostErrors.Choices("", "xyzw"[..type.Count!.Value].Select(c => c.ToString())),
            TypeLayoutKind.Scalar => "It has no members.",
            _ => "It takes an index, such as [0].",
        };
        throw new ArgumentException($"In '{path}', {type.Name} has no member '{name}'. {choices}");
    }

    private static ArgumentException Malformed(string path, TypeLayout type) =>
        new($"'{path}' is not a path such as 'lights[2].color'.{MemberNames(type)}");
}

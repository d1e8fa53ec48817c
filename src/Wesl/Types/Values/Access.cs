using Wesl.Diagnostics;

namespace Wesl.Types;

/// <summary>Takes composite values apart.</summary>
internal static class Access
{
    /// <summary><c>value[index]</c>.</summary>
    public static ConstValue Index(ConstValue value, ConstValue index)
    {
        if (value.Type is not (WgslVector or WgslMatrix or WgslArray))
            throw new EvaluationException($"{value.Type} cannot be indexed");
        if (index.Type is not WgslScalar || !index.Kind.IsInteger())
            throw new EvaluationException($"an index must be an integer, not {index.Type}");
        if (!index.IsKnown)
            return ConstValue.Unknown(value[0].Type);
        return index.Integer >= 0 && index.Integer < value.Count
            ? value[(int)index.Integer]
            : throw new EvaluationException($"index {index} is out of bounds for {value.Type}");
    }

    /// <summary><c>value.name</c>: a struct's member or a vector's swizzle.</summary>
    public static ConstValue Member(ConstValue value, string name)
    {
        if (value.Type is WgslStruct type)
        {
            if (type.IndexOf(name) is >= 0 and var index)
                return value[index];
            var near = Suggestions.DidYouMean(name, type.Members.ToArray().Select(m => m.Name));
            throw new EvaluationException($"{type} has no member '{name}'{(near is null ? "" : "; " + near)}");
        }
        if (value.Type is WgslVector && name.Length is >= 1 and <= 4)
        {
            var letters = ("xyzw".Contains(name[0]) ? "xyzw" : "rgba")[..value.Count];
            if (!name.AsSpan().ContainsAnyExcept(letters))
                return Componentwise.Join(Componentwise.Build(name.Length, i => value[letters.IndexOf(name[i])]));
        }
        throw new EvaluationException($"{value.Type} has no member '{name}'");
    }
}

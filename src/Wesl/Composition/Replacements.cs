using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Resolution;

namespace Wesl.Composition;

/// <summary>Marks the declarations whose references the options send elsewhere. Binding does the sending.</summary>
internal static class Replacements
{
    public static void Apply(LinkedProgram program, NameResolver resolver)
    {
        foreach (var (originalPath, replacementPath) in program.Options.Replacements.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            var (original, replacement) = (Find(originalPath), Find(replacementPath));
            if (original is null || replacement is null || original == replacement)
                continue;

            var problem = Role(original) != Role(replacement)
                ? $"'{replacementPath}' is {Role(replacement)}, so it cannot replace {Role(original)}"
                : original.Details?.Replacement is { } earlier && earlier != replacement
                    ? $"'{original.Path}' is already replaced by '{earlier.Path}'"
                : null;
            if (problem is null)
                original.EnsureDetails().Replacement = replacement;
            else
                program.Diagnostics.Error(Codes.InvalidOption, problem, replacement.Location, null, Traces.Declared(original));
        }

        Symbol? Find(string path)
        {
            var lookup = resolver.ResolveHostPath(path);
            foreach (var reason in lookup.Failure?.Describe(default) ?? [])
            {
                program.Diagnostics.Add(reason.Location is null
                    ? DiagnosticBag.Make(
                        Codes.InvalidOption, $"cannot use '{path}' in a replacement: {reason.Message}", null, reason.Fix, [.. reason.Notes])
                    : reason);
            }
            return lookup.Symbol;
        }
    }

    private static string Role(Symbol symbol) => symbol.Kind switch
    {
        DeclarationKind.Function => "a function",
        DeclarationKind.Struct or DeclarationKind.Alias => "a type",
        _ => "a value",
    };
}

using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Programs;
using Wesl.Semantics;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Validation;

/// <summary>The rules for `var`, `let`, `const` and `override`.</summary>
internal static class VariableRules
{
    private const string Code = ValidationCodes.InvalidAddressSpace;

    public static void AtModuleScope(Review review)
    {
        var variable = review.Symbol.Declaration.Variable;
        if (variable.Node.Kind == NodeKind.TypeAlias || TypeOf(review, variable) is not { } type)
            return;
        if (variable.Node.Kind == NodeKind.Constant)
            Constant(review, variable, type);
        else if (variable.Node.Kind == NodeKind.Overridable)
            Override(review, variable, type);
        else if (!review.Symbol.Has(Traits.StageVariable))
            ModuleVariable(review, variable, type);
    }

    public static void InFunction(Review review, VariableSyntax variable)
    {
        if (TypeOf(review, variable) is not { } type)
            return;
        if (variable.Node.Kind == NodeKind.Constant)
        {
            Constant(review, variable, type);
            return;
        }

        var isVar = variable.Node.Kind == NodeKind.Variable;
        if (isVar && variable.TemplateList is { } list && SpaceOf(review, list) is var (space, _) && space != AddressSpace.Function)
            review.Error(Code, "a variable in a function can be only in 'function'", list.Node.Location, "declare it at module scope");
        else if (!type.IsConstructible && !type.IsOpaque && (isVar || !(type is WgslPointer || type.IsHandle)))
            review.Tolerate(TypeCodes.InvalidType, $"a '{variable.Keyword}' in a function cannot hold {type}", variable.NameToken.Location);
        else if (isVar && StoreTypes.TooLong(type) is { } reason)
            review.Tolerate(TypeCodes.InvalidType, reason, variable.NameToken.Location);
    }

    /// <summary>That a resource has its numbers is known only once the host's pins are applied.</summary>
    public static void RequireNumbers(LinkedProgram program)
    {
        foreach (var resource in program.SymbolsWith(Traits.Resource | Traits.Bindable))
        {
            if (HostInterface.MissingBinding(resource) is { } error)
                program.Diagnostics.Add(error);
        }
    }

    /// <summary>The declared or inferred type. Null, after an error, if it has neither.</summary>
    private static WgslType? TypeOf(Review review, VariableSyntax variable)
    {
        if (variable.Type is { } written)
            return review.Typed.TypeOf(written);
        if (variable.Initializer is { } initializer)
            return review.Typed.OperandOf(initializer.Node).Type ?? WgslOpaque.Unknown;
        review.Error(TypeCodes.InvalidType, $"'{variable.NameToken}' needs a type or an initializer", variable.NameToken.Location);
        return null;
    }

    private static void Constant(Review review, VariableSyntax constant, WgslType type)
    {
        var initializer = constant.Initializer!.Value;
        var operand = review.Typed.OperandOf(initializer.Node);
        if (operand.Phase != Phase.Const)
        {
            var reason = operand.Phase == Phase.Override ? "depends on an override" : "is known only when the shader runs";
            var keyword = review.Symbol.Kind == DeclarationKind.Function ? "let" : "override";
            var message = $"'{constant.NameToken}' is a const, but this {reason}";
            review.Error(TypeCodes.NotConstant, message, initializer.Node.Location, $"declare it with '{keyword}'");
        }
        else if (!type.IsConstructible && !type.IsOpaque && operand.IsValue)
        {
            review.Error(TypeCodes.InvalidType, $"a const cannot be {type}", constant.NameToken.Location);
        }
    }

    private static void Override(Review review, VariableSyntax constant, WgslType type)
    {
        if (type is not WgslScalar && !type.IsOpaque)
            review.Error(TypeCodes.InvalidType, $"an override must be a scalar, not {type}", constant.NameToken.Location);
        else if (constant.Initializer is { } initializer)
            review.IsKnownBy(Phase.Override, initializer, "the initializer of an override");
    }

    private static void ModuleVariable(Review review, VariableSyntax variable, WgslType type)
    {
        var name = variable.NameToken;
        var isHandle = type.IsHandle || type is WgslBindingArray { Element.IsHandle: true };
        if (isHandle && variable.TemplateList is not null)
        {
            review.Error(Code, $"{type} takes no address space", name.Location, $"write 'var {name}'");
            return;
        }
        if (!isHandle && variable.TemplateList is null)
        {
            if (!type.IsOpaque)
                review.Error(
                    Code, $"'{name}' needs an address space", name.Location, "write 'var<private>' or 'var<uniform>', for example");
            return;
        }
        var place = variable.TemplateList is { } list ? SpaceOf(review, list) : (AddressSpace.Handle, AccessMode.Read);
        if (place is not var (space, access))
            return;

        if (space == AddressSpace.Function)
            review.Error(Code, "a module-scope variable cannot be in 'function'", name.Location, "write 'var<private>'");
        else if (type is WgslPointer)
            review.Error(TypeCodes.InvalidType, "a variable cannot hold a pointer", name.Location);
        else if (!isHandle && StoreTypes.InVariable(space, access, type) is { } reason)
            RefuseStoreType(review, variable, reason, space.IsShared() && HostLayouts.Unshareable(type) is not null);
        else if (variable.Initializer is { } initializer)
            Initializer(review, initializer, space);
        RefuseNumbers(review, space);
    }

    private static void RefuseStoreType(Review review, VariableSyntax variable, string reason, bool holdsBool)
    {
        var at = variable.Type?.Node.Location ?? variable.NameToken.Location;
        if (holdsBool)
            review.Error(Code, reason, at, "use a u32");
        else
            review.Tolerate(Code, reason, at);
    }

    private static void Initializer(Review review, ExpressionSyntax initializer, AddressSpace space)
    {
        if (space == AddressSpace.Private)
            review.IsKnownBy(Phase.Override, initializer, "the initializer of a module-scope variable");
        else
            review.Error(Code, "of the module-scope variables, only one in 'private' can have an initializer", initializer.Node.Location);
    }

    private static void RefuseNumbers(Review review, AddressSpace space)
    {
        if (space is AddressSpace.Uniform or AddressSpace.Storage or AddressSpace.Handle or AddressSpace.Other)
            return;
        if ((review.Symbol.Attribute(Word.Group) ?? review.Symbol.Attribute(Word.Binding)) is { } attribute)
            review.Tolerate(
                Codes.InvalidAttribute, $"'@{attribute.NameToken}' goes only on a buffer, texture or sampler", attribute.Node.Location);
    }

    /// <summary>What a template list says. Null if that is unknown, or has been reported.</summary>
    private static (AddressSpace Space, AccessMode Access)? SpaceOf(Review review, TemplateListSyntax list)
    {
        var arguments = list.Arguments.ToList();
        var operands = arguments.ConvertAll(argument => review.Typed.OperandOf(argument.Node));
        if (operands.Exists(operand => operand.Kind == OperandKind.Unknown || operand.Type is WgslOpaque))
            return null;

        var words = operands.ConvertAll(operand => operand.Kind == OperandKind.Enumerant ? (string)operand.Subject! : "");
        var access = words.Count > 1 ? AddressSpaces.ParseAccess(words[1]) : null;
        if (AddressSpaces.Parse(words[0]) is not { } space)
            review.Error(Code, $"'{arguments[0].Node}' is not an address space", arguments[0].Node.Location);
        else if (words.Count > 2)
            review.Error(Code, "a variable takes at most an address space and an access mode", arguments[2].Node.Location);
        else if (words.Count > 1 && access is null)
            review.Error(Code, $"'{arguments[1].Node}' is not an access mode", arguments[1].Node.Location);
        else if (StoreTypes.OfAccess(space, access) is { } reason)
            review.Tolerate(Code, reason, arguments[1].Node.Location);
        else
            return (space, access ?? space.DefaultAccess());
        return null;
    }
}

namespace Wesl.Syntax;

/// <summary>The binary operators met so far in one expression, for WGSL's rules on which may go together without parentheses.</summary>
internal record struct OperatorMix(int Bits)
{
    private const int Arithmetic = 1, Shift = 2, Comparison = 4, AndAnd = 8, OrOr = 16, And = 32, Or = 64, Xor = 128;
    private const int Logical = AndAnd | OrOr, Bitwise = And | Or | Xor;

    public bool TryAdd(TokenKind op)
    {
        // An operator ends the operands that bind tighter than it does, so only the looser ones are kept.
        var (added, forbidden, kept) = op switch
        {
            <= TokenKind.Percent => (Arithmetic, Bitwise | Shift, ~0),
            <= TokenKind.ShiftRight => (Shift, Bitwise | Shift | Arithmetic, ~0),
            <= TokenKind.BangEqual => (Comparison, Bitwise | Comparison, Logical),
            TokenKind.AndAnd => (AndAnd, Bitwise | OrOr, 0),
            TokenKind.OrOr => (OrOr, Bitwise | AndAnd, 0),
            TokenKind.And => (And, ~And, 0),
            TokenKind.Or => (Or, ~Or, 0),
            _ => (Xor, ~Xor, 0),
        };
        var allowed = (Bits & forbidden) == 0;
        Bits = (Bits & kept) | added;
        return allowed;
    }
}

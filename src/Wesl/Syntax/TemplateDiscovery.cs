namespace Wesl.Syntax;

/// <summary>WGSL's template list discovery: tells which `&lt;` and `&gt;` are brackets, as the lexer meets them.</summary>
internal sealed class TemplateDiscovery
{
    private (int Token, int Depth)[] _pending = new (int, int)[16];
    private int _count;
    private int _depth;

    /// <summary>Depths are only compared with a candidate's, so while there is none, brackets need not be told of.</summary>
    public bool HasCandidates => _count > 0;

    public void AddCandidate(int token)
    {
        if (_count == _pending.Length)
            Array.Resize(ref _pending, _count * 2);
        _pending[_count++] = (token, _depth);
    }

    /// <summary>At a `&gt;`: the `&lt;` token that it closes, or -1.</summary>
    public int Close() => _count > 0 && _pending[_count - 1].Depth == _depth ? _pending[--_count].Token : -1;

    public void EnterBrackets() => _depth++;

    public void LeaveBrackets()
    {
        DropCandidatesAtThisDepth();
        _depth = Math.Max(0, _depth - 1);
    }

    public void DropCandidatesAtThisDepth()
    {
        while (_count > 0 && _pending[_count - 1].Depth >= _depth)
            _count--;
    }

    /// <summary>At a token that no expression can hold.</summary>
    public void Reset() => _count = _depth = 0;
}

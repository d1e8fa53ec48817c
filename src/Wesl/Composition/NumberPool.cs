namespace Wesl.Composition;

/// <summary>The locations of one side of a stage, or the bindings of one group, and who has each.</summary>
internal sealed class NumberPool<TOwner>
    where TOwner : class
{
    private readonly Dictionary<int, TOwner> _owners = [];
    private int _lowestFree;

    /// <summary>The lowest number that is free in all of some pools.</summary>
    public static int LowestFree(List<NumberPool<TOwner>> pools)
    {
        var number = pools.Max(pool => pool._lowestFree);
        while (pools.Exists(pool => pool._owners.ContainsKey(number)))
            number++;
        return number;
    }

    /// <summary>Takes a number, or returns who has it already.</summary>
    public TOwner? Take(int number, TOwner owner)
    {
        if (!_owners.TryAdd(number, owner))
            return _owners[number];
        while (_owners.ContainsKey(_lowestFree))
            _lowestFree++;
        return null;
    }

    public int TakeLowestFree(TOwner owner)
    {
        var number = _lowestFree;
        Take(number, owner);
        return number;
    }
}

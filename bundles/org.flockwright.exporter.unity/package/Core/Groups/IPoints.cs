namespace Flockwright.Core
{
    /// <summary>A way as points that are a short piece apart, for a member to follow.</summary>
    internal interface IPoints
    {
        int Last { get; }

        Position this[int point] { get; }
    }
}

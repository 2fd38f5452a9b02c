namespace Flockwright.Core
{
    internal enum Operator
    {
        Constant,
        Variable,
        Add,
        Subtract,
        Multiply,
        Divide,
        Negate,
        Min,
        Max,
        Abs,
        Less,
        AtMost,
        More,
        AtLeast,
        Equal,
        Unequal,
        And,
        Or,
        Not,
        Time,
        Speed,
        Height,
        Neighbors,
        Distance,
        Nearby,
        FreeSpots,
        Inside,
        MarkerInside,
        InState,
        AtTarget,
        AtSpot,
        OnGround,
        Mean
    }

    /// <summary>
    /// A compiled guard, or a part of one. Every value is a finite number, and a truth is 1 or 0.
    /// </summary>
    internal sealed class Term
    {
        /// <summary>Its place among the terms of its machine.</summary>
        public int Index;
        public Operator Operator;
        public float Number;

        /// <summary>The variables, states, markers, zones or flocks that it asks about.</summary>
        public Element[] Subjects;
        public Term[] Operands;
    }
}
